import { facingOf, type Tile } from 'tilewright/engine';
import type { BoardEffect } from '../../scene/scene.js';
import {
  ACT_MS,
  BURST_LEAD_MS,
  COLLECT_LIFT,
  COLLECT_MS,
  FLINCH_MS,
  LEAP_LIFT,
  LEAP_MS,
  MISSILE_MS,
  STEP_LIFT,
  STEP_MS,
  VANISH_MS,
} from '../motion/timing.js';
import type { Scenery } from '../pictures/scenery.js';
import type { ActorElements } from './actor-elements.js';
import type { ArtSheet } from './art-sheet.js';
import { createPart } from './elements.js';
import type { Layout } from './layout.js';

/** A burst plays by its CSS animation, which a stylesheet may make this long. */
const BURST_LIFE_MS = 900;
const POSES = {
  walk: 'walking',
  leap: 'jumping',
  act: 'acting',
  flinch: 'hit',
  vanish: 'hit',
  collect: 'idle',
} as const;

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

  async play(effect: BoardEffect, speed: number): Promise<void> {
    if (effect.kind === 'burst') {
      const burst = this.addEffect('burst', effect.name, effect.at);
      burst.animate([], BURST_LIFE_MS).onfinish = () => burst.remove();
      return this.animate(burst, [], BURST_LEAD_MS / speed);
    }
    if (effect.kind === 'jump' || effect.kind === 'ping') return;
    if (effect.kind === 'missile') return this.shoot(effect, speed);

    const element = this.actors.borrow(effect.actor);
    if (!element) return;
    if (effect.kind === 'walk' || effect.kind === 'leap') {
      const [from, to] = [
        { x: Number(element.dataset.x), y: Number(element.dataset.y) },
        effect.kind === 'walk' ? effect.path[effect.path.length - 1] : effect.to,
      ];
      const [start, end] = [this.layout.centre(from), this.layout.centre(to)];
      if (end.x !== start.x || end.y !== start.y)
        element.dataset.facing = facingOf({ x: end.x - start.x, y: end.y - start.y });
    }
    this.actors.pose(effect.actor, POSES[effect.kind]);
    await this.move(element, effect, speed);
    this.actors.pose(effect.actor, 'idle');
  }

  private async move(
    element: HTMLElement,
    effect: Extract<BoardEffect, { kind: keyof typeof POSES }>,
    speed: number,
  ): Promise<void> {
    const from = { x: Number(element.dataset.x), y: Number(element.dataset.y) };
    if (effect.kind === 'walk')
      return this.travel(element, effect.path, STEP_LIFT, (STEP_MS * (effect.path.length - 1)) / speed);
    if (effect.kind === 'leap') return this.travel(element, [from, effect.to], LEAP_LIFT, LEAP_MS / speed);
    if (effect.kind === 'act' || effect.kind === 'flinch')
      return this.animate(element, [], (effect.kind === 'act' ? ACT_MS : FLINCH_MS) / speed);
    const isCollected = effect.kind === 'collect';
    const end = isCollected ? { translate: offset(0, -COLLECT_LIFT) } : { scale: '0.6', translate: '0 20%' };
    element.classList.toggle('is-collected', isCollected);
    await this.animate(
      element,
      [{ opacity: 1 }, { opacity: 0, ...end }],
      (isCollected ? COLLECT_MS : VANISH_MS) / speed,
    );
    element.classList.remove('is-collected');
    element.hidden = true;
  }

  skip(): void {
    for (const animation of this.playing) animation.finish();
  }

  /** Moves an actor along tiles, with a hop of `lift` tiles on each step. */
  private async travel(element: HTMLElement, tiles: readonly Tile[], lift: number, ms: number): Promise<void> {
    const points = tiles.map((tile) => this.layout.centre(tile));
    const [start] = points;
    const frames = points.flatMap((point, step) => {
      const next = points[step + 1];
      return next ? [point, { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 - lift }] : [point];
    });
    element.style.setProperty('--depth', String(Math.max(...tiles.map((tile) => this.layout.depth(tile)))));
    await this.animate(
      element,
      frames.map(({ x, y }) => ({ translate: offset(x - start.x, y - start.y) })),
      ms,
    );
    this.actors.put(element, tiles[tiles.length - 1]);
  }

  private async shoot({ name, from, to }: Extract<BoardEffect, { kind: 'missile' }>, speed: number): Promise<void> {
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
