import type { Tile } from 'tilewright/engine';
import type { Effect } from '../../scene/scene.js';
import { BURST_LEAD_MS, LEAP_LIFT, LEAP_MS, MISSILE_MS, STEP_LIFT, STEP_MS, VANISH_MS } from '../motion/timing.js';
import type { Scenery } from '../pictures/scenery.js';
import type { ActorElements } from './actor-elements.js';
import type { ArtSheet } from './art-sheet.js';
import { createPart } from './elements.js';
import type { Layout } from './layout.js';

/** A burst plays by its CSS animation, which a stylesheet may make this long. */
const BURST_LIFE_MS = 900;

/** Plays effects with the browser's own animations. */
export class EffectPlayer {
  private readonly playing = new Set<Animation>();
  private readonly layer: HTMLElement;

  constructor(
    board: HTMLElement,
    private readonly layout: Layout,
    private readonly actors: ActorElements,
    private readonly scenery: Scenery,
    private readonly sheet: ArtSheet,
  ) {
    this.layer = createPart('tw-effects', board);
    this.layer.ariaHidden = 'true';
  }

  async play(effect: Effect, speed: number): Promise<void> {
    if (effect.kind === 'burst') {
      const burst = this.addEffect('burst', effect.name, effect.at);
      burst.animate([], BURST_LIFE_MS).onfinish = () => burst.remove();
      return this.animate(burst, [], BURST_LEAD_MS / speed);
    }
    if (effect.kind === 'act' || effect.kind === 'ping') return;
    if (effect.kind === 'missile') return this.shoot(effect, speed);

    const element = this.actors.borrow(effect.actor);
    if (!element) return;
    if (effect.kind === 'vanish') {
      element.classList.add('is-hit');
      await this.animate(
        element,
        [{ opacity: 1 }, { opacity: 0, scale: '0.6', translate: '0 20%' }],
        VANISH_MS / speed,
      );
      element.classList.remove('is-hit');
      element.hidden = true;
      return;
    }
    const from = { x: Number(element.dataset.x), y: Number(element.dataset.y) };
    if (effect.kind === 'walk')
      return this.travel(element, effect.path, STEP_LIFT, (STEP_MS * (effect.path.length - 1)) / speed);
    return this.travel(element, [from, effect.to], LEAP_LIFT, LEAP_MS / speed);
  }

  skip(): void {
    for (const animation of this.playing) animation.finish();
  }

  /** Moves an actor along tiles, with a hop of `lift` tiles on each step. */
  private async travel(element: HTMLElement, tiles: readonly Tile[], lift: number, ms: number): Promise<void> {
    const points = tiles.map((tile) => this.layout.centre(tile));
    const [start, end] = [points[0], points[points.length - 1]];
    const frames = points.flatMap((point, step) => {
      const next = points[step + 1];
      return next ? [point, { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 - lift }] : [point];
    });
    if (end.x !== start.x) element.dataset.facing = end.x > start.x ? 'e' : 'w';
    element.classList.add('is-walking');
    element.style.setProperty('--depth', String(Math.max(...tiles.map((tile) => this.layout.depth(tile)))));
    await this.animate(
      element,
      frames.map(({ x, y }) => ({ translate: offset(x - start.x, y - start.y) })),
      ms,
    );
    element.classList.remove('is-walking');
    this.actors.put(element, tiles[tiles.length - 1]);
  }

  private async shoot({ name, from, to }: Extract<Effect, { kind: 'missile' }>, speed: number): Promise<void> {
    const missile = this.addEffect('missile', name, from);
    const [start, end] = [this.layout.centre(from), this.layout.centre(to)];
    const [across, down] = [end.x - start.x, end.y - start.y];
    missile.style.setProperty('--angle', `${Math.atan2(down * missile.offsetHeight, across * missile.offsetWidth)}rad`);
    await this.animate(missile, [{ translate: offset(0, 0) }, { translate: offset(across, down) }], MISSILE_MS / speed);
    missile.remove();
  }

  private addEffect(kind: 'burst' | 'missile', name: string, at: Tile): HTMLElement {
    const element = createPart(`tw-${kind}`, this.layer);
    element.dataset.effect = name;
    this.layout.place(element, { x: Math.round(at.x), y: Math.round(at.y) });
    if (this.scenery.art?.effects?.[name]) {
      element.classList.add('has-art');
      this.sheet.dress(element, [this.scenery.wardrobe.effect(kind, name)]);
    }
    return element;
  }

  private animate(element: HTMLElement, frames: Keyframe[], duration: number): Promise<void> {
    const animation = element.animate(frames, { duration });
    this.playing.add(animation);
    const done = (): void => void this.playing.delete(animation);
    return animation.finished.then(done, done);
  }
}

function offset(tilesAcross: number, tilesDown: number): string {
  return `calc(var(--tile-width) * ${tilesAcross}) calc(var(--tile-height) * ${tilesDown})`;
}
