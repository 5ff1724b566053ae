import { isMotionReduced } from '../renderers/motion/reduced-motion.js';
import { Tweens } from './animation/tweens.js';
import { Library } from './assets/library.js';
import type { Assets } from './assets/load-assets.js';
import { showProgress } from './assets/show-progress.js';
import { checkOneOf, checkPositive } from './checks.js';
import { Display } from './display.js';
import type { Size } from './geometry.js';
import type { Camera, ViewBox } from './layout/screen.js';
import { group } from './nodes/groups.js';
import { links, type StageNode } from './nodes/node.js';
import { Sprite } from './nodes/sprite.js';
import { observe } from './observe.js';
import { Loop, type LoopHooks, type StageLoop } from './scenes/loop.js';
import type { Scene, Transition } from './scenes/scene.js';
import { Scenes } from './scenes/scenes.js';

/** How a stage is drawn, scaled and timed. */
export interface StageOptions {
  /** Default 'dom'. */
  readonly renderer?: 'dom' | 'canvas';
  /** Without one, the stage's unit is the host's pixel. */
  readonly viewBox?: ViewBox;
  /** No smoothing, and a view box scales by whole numbers. */
  readonly pixelArt?: boolean;
  readonly assets?: Assets;
  /** Milliseconds between a scene's updates. Default 1000 / 60. */
  readonly step?: number;
  /** Default: as the system prefers. */
  readonly reducedMotion?: boolean;
  /** Destroys the stage. */
  readonly signal?: AbortSignal;
}

/** Covers the host with a stage. It rejects if the canvas is asked for and there is no WebGL 2. */
export function createStage(host: HTMLElement, options: StageOptions = {}): Promise<Stage> {
  return Stage.open(host, options);
}

/** A tree of nodes in an element, with a clock, tweens and scenes. `createStage` makes one. */
export class Stage {
  readonly element: HTMLElement = Object.assign(document.createElement('div'), { className: 'tw-stage' });
  /** Holds what `add` adds, which lies over the scene. */
  readonly root = group();
  readonly loop: StageLoop;
  readonly tweens: Tweens;

  private readonly life = new AbortController();
  private readonly clock: Loop;
  private readonly library = new Library(() => this.redraw(), this.life.signal);
  private readonly scenes: Scenes;
  private readonly tree: StageNode;
  private readonly display: Display;
  private readonly lens: Camera = observe({ x: 0, y: 0, zoom: 1 }, () => this.redraw());
  private sprites: Sprite[] = [];
  private isStale = true;

  /** @internal */
  static async open(host: HTMLElement, options: StageOptions): Promise<Stage> {
    const { renderer = 'dom', viewBox } = options;
    if (!(host instanceof HTMLElement)) throw new Error(`A stage needs an element as its host, not ${String(host)}.`);
    checkOneOf('renderer', renderer, ['dom', 'canvas']);
    if (viewBox) {
      checkPositive("The view box's width", viewBox.width);
      checkPositive("The view box's height", viewBox.height);
      checkOneOf('mode', viewBox.mode ?? 'fit', ['fit', 'fill']);
    }
    const stage = new Stage(host, options);
    if (renderer === 'dom' || stage.signal.aborted) return stage;
    try {
      await stage.display.openCanvas();
      return stage;
    } catch (error) {
      stage.destroy();
      throw error;
    }
  }

  private constructor(
    host: HTMLElement,
    private readonly options: StageOptions,
  ) {
    const { element, library, signal } = this;
    const { renderer = 'dom', viewBox, pixelArt = false, assets } = options;
    this.loop = this.clock = new Loop(this.hooks(), options.step);
    const timing = {
      signal,
      isMotionReduced: () => options.reducedMotion ?? isMotionReduced(),
      onStart: () => this.clock.wake(),
    };
    this.tweens = new Tweens(timing);
    this.scenes = new Scenes({ ...timing, library, showProgress: () => showProgress(element) });
    this.tree = group({}, [this.scenes.root, this.root]);
    links.set(this.tree, { library, redraw: () => this.redraw() });
    if (assets) library.add(assets);
    this.display = new Display(host, element, { renderer, viewBox, pixelArt, signal, redraw: () => this.redraw() });
    options.signal?.addEventListener('abort', () => this.destroy(), { signal });
    if (options.signal?.aborted) this.destroy();
    this.redraw();
  }

  /** Aborts when the stage is destroyed. */
  get signal(): AbortSignal {
    return this.life.signal;
  }

  /** Set it whole or by its fields, or tween it. */
  get camera(): Camera {
    return this.lens;
  }

  set camera({ x, y, zoom }: Camera) {
    Object.assign(this.lens, { x, y, zoom });
  }

  /** Of the window, in the stage's units. */
  get size(): Size {
    const { host, scale } = this.display.screen;
    return { width: host.width / scale, height: host.height / scale };
  }

  get scene(): Scene | null {
    return this.scenes.scene;
  }

  /** A sentence for each asset, image, frame or animation that was missing. */
  get problems(): readonly string[] {
    return this.library.problems;
  }

  /** Puts a node over the scene, where it stays when the scene changes. */
  add<Child extends StageNode>(node: Child): Child {
    return this.root.add(node);
  }

  /** True once the scene is fully shown; false if another `go`, or the stage's end, came first. */
  go<State>(scene: Scene<State> | null, transition?: Transition): Promise<boolean> {
    return this.scenes.go(scene, transition);
  }

  /** Starts the present scene afresh. */
  restart(transition?: Transition): Promise<boolean> {
    return this.scenes.restart(transition);
  }

  /** Takes it off the page, and stops its clock, tweens and scenes. */
  destroy(): void {
    if (this.signal.aborted) return;
    this.clock.stop();
    this.life.abort();
    this.sprites = [];
    this.root.clear();
    this.scenes.close();
  }

  private redraw(): void {
    this.isStale = true;
    this.clock.wake();
  }

  private hooks(): LoopHooks {
    return {
      update: (stepMs) => this.scenes.update(stepMs),
      frame: ({ ms, realMs, blend }) => {
        this.scenes.transitions.advance(realMs);
        this.tweens.advance(ms);
        this.scenes.frame(ms, blend);
        for (const sprite of this.sprites) sprite.advance(ms);
        if (this.isStale && !this.signal.aborted) this.draw();
      },
      isBusy: (isTimePassing) =>
        this.isStale ||
        this.scenes.transitions.isBusy ||
        (isTimePassing &&
          (this.tweens.isBusy || this.scenes.isBusy || this.sprites.some(({ animation }) => animation))),
    };
  }

  private draw(): void {
    this.isStale = false;
    this.sprites = this.display.draw(this.tree, this.camera, this.library).filter((node) => node instanceof Sprite);
  }
}
