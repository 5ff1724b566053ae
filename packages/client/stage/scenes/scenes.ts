import { all } from '../animation/tween.js';
import { Tweens, type TweensOptions } from '../animation/tweens.js';
import type { Library } from '../assets/library.js';
import { loadAssets } from '../assets/load-assets.js';
import type { ProgressBar } from '../assets/show-progress.js';
import { checkAtLeast, checkOneOf } from '../checks.js';
import type { Point } from '../geometry.js';
import { group } from '../nodes/groups.js';
import { rectangle } from '../nodes/shapes.js';
import type { Scene, SceneContext, Transition } from './scene.js';

const SLIDES: Readonly<Record<string, Point | undefined>> = {
  'slide-left': { x: -1, y: 0 },
  'slide-right': { x: 1, y: 0 },
  'slide-up': { x: 0, y: -1 },
  'slide-down': { x: 0, y: 1 },
};

interface SceneServices extends Required<TweensOptions> {
  readonly library: Library;
  showProgress(): ProgressBar;
}

interface Showing {
  readonly scene: Scene;
  readonly context: SceneContext;
  readonly life: AbortController;
  /** Null until it is set up. */
  ready: { state: unknown } | null;
  /** Takes away its picture and its assets, which outlast it until the next scene covers them. */
  drop(): void;
}

/** Shows one scene at a time. */
export class Scenes {
  private readonly curtain = rectangle({ name: 'curtain', pin: 'window', opacity: 0, visible: false });
  private readonly holder = group();
  readonly root = group({}, [this.holder, this.curtain]);
  /** These run on real time: a paused game can still be left. */
  readonly transitions: Tweens;
  private current: Showing | null = null;
  private readonly left: Showing[] = [];
  private wanted: Scene | null = null;
  private turn = 0;

  constructor(private readonly services: SceneServices) {
    this.transitions = new Tweens(services);
  }

  get scene(): Scene | null {
    return this.current?.scene ?? null;
  }

  get isBusy(): boolean {
    const { scene, context, ready } = this.current ?? {};
    return Boolean(context?.tweens.isBusy || (ready && (scene?.update || scene?.render)));
  }

  async go(
    scene: Scene | null,
    { transition = 'cut', duration = 500, colour = '#000' }: Transition = {},
  ): Promise<boolean> {
    checkOneOf('transition', transition, ['cut', 'fade', ...Object.keys(SLIDES)]);
    checkAtLeast('A duration', duration, 0);
    if (typeof scene !== 'object') throw new Error(`A scene is an object, or null for none, not ${typeof scene}.`);
    const { curtain, transitions } = this;
    const turn = ++this.turn;
    const isOvertaken = (): boolean => turn !== this.turn || this.services.signal.aborted;
    if (isOvertaken()) return false;
    this.wanted = scene;
    transitions.cancel();
    const fades = transition === 'fade' && !this.services.isMotionReduced();
    const half = { duration: duration / 2, ease: 'linear' } as const;
    Object.assign(curtain, fades ? { visible: true, fill: colour } : { visible: false, opacity: 0 });
    try {
      if (fades) await transitions.to(curtain, { opacity: 1 }, this.current ? half : { duration: 0 });
      if (isOvertaken()) return false;
      this.leave();
      const next = (this.current = scene && this.open(scene));
      if (next) {
        const state = await next.scene.setUp?.(next.context);
        // Left during its set-up, it has not been torn down.
        if (next.life.signal.aborted) next.scene.tearDown?.(next.context, state);
        else next.ready = { state };
        if (isOvertaken()) return false;
        next.context.root.visible = true;
        next.scene.start?.(next.context, state);
        if (isOvertaken()) return false;
      }
      const way = SLIDES[transition];
      if (way) await this.slide(way, duration);
      if (isOvertaken()) return false;
      this.dropLeft();
      if (fades) await transitions.to(curtain, { opacity: 0 }, half);
      return !isOvertaken();
    } catch (error) {
      if (!isOvertaken()) this.close();
      throw error;
    } finally {
      if (!isOvertaken()) Object.assign(curtain, { visible: false, opacity: 0 });
    }
  }

  async restart(transition?: Transition): Promise<boolean> {
    if (!this.wanted) throw new Error('There is no scene to restart.');
    return this.go(this.wanted, transition);
  }

  update(stepMs: number): void {
    if (this.current?.ready) this.current.scene.update?.(this.current.context, this.current.ready.state, stepMs);
  }

  frame(ms: number, blend: number): void {
    this.current?.context.tweens.advance(ms);
    if (this.current?.ready) this.current.scene.render?.(this.current.context, this.current.ready.state, blend);
  }

  close(): void {
    try {
      this.leave();
    } finally {
      this.dropLeft();
    }
  }

  private open(scene: Scene): Showing {
    const { services } = this;
    const life = new AbortController();
    const { signal } = life;
    const root = this.holder.add(group({ visible: false }));
    const releases: (() => void)[] = [];
    const load: SceneContext['load'] = async (manifest) => {
      const bar = services.showProgress();
      const assets = await loadAssets(manifest, { signal, onProgress: bar.set }).finally(bar.remove);
      if (!signal.aborted) releases.push(services.library.add(assets));
      return assets;
    };
    const drop = (): void => {
      root.remove();
      for (const release of releases) release();
    };
    const tweens = new Tweens({ ...services, signal });
    return { scene, life, drop, ready: null, context: { root, tweens, signal, load, add: (node) => root.add(node) } };
  }

  private leave(): void {
    const showing = this.current;
    if (!showing) return;
    this.current = null;
    this.left.push(showing);
    showing.context.root.inert = true;
    showing.life.abort();
    if (showing.ready) showing.scene.tearDown?.(showing.context, showing.ready.state);
  }

  private slide({ x, y }: Point, duration: number): PromiseLike<boolean> {
    const options = { duration, ease: 'inOutCubic' } as const;
    const moves = this.left.map(({ context }) => this.transitions.to(context.root, { slide: { x, y } }, options));
    const root = this.current?.context.root;
    if (root) {
      root.slide = { x: -x, y: -y };
      moves.push(this.transitions.to(root, { slide: { x: 0, y: 0 } }, options));
    }
    return all(...moves);
  }

  private dropLeft(): void {
    for (const showing of this.left.splice(0)) showing.drop();
  }
}
