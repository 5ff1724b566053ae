import type { ActorView, View } from 'tilewright/engine';
import { spotOf } from '../../scene/effects.js';
import type { Scene, Shot } from '../../scene/scene.js';
import type { Box } from '../camera/box.js';
import type { Scenery } from '../pictures/scenery.js';
import { DepthOrder } from './depth-order.js';
import { Figure } from './figure.js';
import { TickClock } from './tick-clock.js';
import { Trails } from './trails.js';

/** In tile widths: how far off screen a figure can stand and still reach into it. */
const TALLEST = 8;
/** Without frames, so many that have gone are kept beyond the number of the others. */
const SPARE_LEAVERS = 32;
const AT_EASE = { lift: 0, rotation: 0, opacity: 1, pose: 'idle' } as const;

/** A figure for each actor, and for those that have gone until the screen has caught up with their going. */
export class Cast {
  /** In the order of the view's actors. */
  figures: Figure[] = [];
  /** Those on screen in the last frame, from the back to the front. */
  readonly visible: Figure[] = [];
  /** When one of those shows the next frame of a sprite sheet. */
  nextFrameAt = Infinity;
  private readonly byId = new Map<number, Figure>();
  /** With those that have gone. */
  private readonly all: Figure[] = [];
  private readonly order = new DepthOrder<Figure>();
  private readonly trails = new Trails();
  private readonly clock: TickClock;
  private actors: readonly ActorView[] = [];
  private selected: ReadonlySet<number> = new Set();
  private led: Figure | undefined;

  constructor(
    view: View,
    private readonly scenery: Scenery,
  ) {
    this.clock = new TickClock(view.turn.tick ?? 0);
    this.recast(view.actors, undefined);
  }

  find(id: number): Figure | undefined {
    return this.byId.get(id);
  }

  follow({ view, live, selected }: Scene, now: number): void {
    const from = this.clock.newest;
    const isGlided = view.turn.tick !== undefined && this.clock.hear(view.turn.tick, live?.tickMs ?? 50, now);
    this.select(false);
    if (view.actors !== this.actors || !isGlided) this.recast(view.actors, isGlided ? from : undefined);
    this.selected = selected;
    this.select(true);
    if (this.led) this.led.lead = undefined;
    this.led = live?.lead && this.byId.get(live.lead.actor);
    if (this.led) this.led.lead = live?.lead;
    // A tab in the background gets no frames in which to drop those that have gone.
    if (this.all.length > 2 * this.figures.length + SPARE_LEAVERS) this.dropLeavers();
  }

  /** Moves every figure on to this frame. Says whether any wants the very next one. */
  advance(now: number, ms: number, isCalm: boolean): boolean {
    const { all, clock } = this;
    clock.advance(now);
    const time = { now, ms, moment: clock.shown, isCalm };
    if (all.length > this.figures.length) this.dropLeavers();
    let isMoving = all.length > this.figures.length;
    for (const figure of all) if (figure.advance(time) || time.moment < figure.enters) isMoving = true;
    return isMoving;
  }

  /** In place of `advance`, for a frame of a cutscene. */
  hold({ stances, ms }: Shot): void {
    this.dropLeavers();
    for (const figure of this.figures) {
      const { id, facing } = figure.actor;
      figure.hold(stances.get(id) ?? { ...spotOf(figure.actor), facing, ...AT_EASE }, ms);
    }
    this.all.sort((a, b) => a.id - b.id);
  }

  /** False before it has come, and once it has faded. */
  shows(figure: Figure): boolean {
    return this.clock.shown >= figure.enters && figure.fade < 1;
  }

  /** Finds the `visible` figures. */
  cull(area: Box): void {
    const { order } = this;
    const { left, top, right, bottom } = area;
    let nextFrameAt = Infinity;
    order.begin(top - TALLEST, bottom + TALLEST);
    for (const figure of this.all) {
      const { x, y } = figure;
      const { box, isAnimated } = figure.outfit;
      const isInside = x + box.right >= left && x + box.left <= right && y + box.bottom >= top && y + box.top <= bottom;
      if (!isInside || !this.shows(figure)) continue;
      order.add(figure);
      if (isAnimated) nextFrameAt = Math.min(nextFrameAt, figure.nextFrameAt);
    }
    order.end(this.visible);
    this.nextFrameAt = nextFrameAt;
  }

  /** Walks the old and the new actors side by side, since both are in the order of their ids. */
  private recast(actors: readonly ActorView[], glideFrom: number | undefined): void {
    const old = this.figures;
    const tick = this.clock.newest;
    const leaves = glideFrom === undefined ? -Infinity : tick;
    let next = 0;
    this.figures = actors.map((actor) => {
      while (next < old.length && old[next].id < actor.id) old[next++].leaves = leaves;
      if (next === old.length || old[next].id !== actor.id) return this.add(actor, leaves);
      const figure = old[next++];
      if (figure.actor.kind !== actor.kind) return this.add(actor, -Infinity);
      const hasChanged = figure.actor !== actor;
      if (hasChanged) figure.become(actor);
      if (glideFrom === undefined) this.putRight(figure);
      else if (hasChanged) figure.glide(glideFrom, tick);
      return figure;
    });
    while (next < old.length) old[next++].leaves = leaves;
    if (glideFrom === undefined) for (const figure of this.all) if (figure.leaves < Infinity) figure.leaves = -Infinity;
    this.actors = actors;
  }

  private putRight(figure: Figure): void {
    if (figure.isBorrowed) return;
    figure.isCollected = false;
    figure.jump();
    figure.fade = 0;
    figure.enters = -Infinity;
  }

  private add(actor: ActorView, tick: number): Figure {
    const earlier = this.byId.get(actor.id);
    if (earlier) earlier.leaves = -Infinity;
    const figure = new Figure(actor, this.scenery, this.trails);
    // Else it would hang in the air until the screen has caught up with its first move.
    if (figure.role === 'missile') figure.enters = tick;
    this.byId.set(actor.id, figure);
    this.all.push(figure);
    return figure;
  }

  private dropLeavers(): void {
    const { all, byId, clock } = this;
    let count = 0;
    for (const figure of all) {
      if (clock.shown < figure.leaves || figure.isBorrowed) all[count++] = figure;
      else {
        this.trails.release(figure.trail);
        if (byId.get(figure.id) === figure) byId.delete(figure.id);
      }
    }
    all.length = count;
  }

  private select(isSelected: boolean): void {
    for (const id of this.selected) {
      const figure = this.byId.get(id);
      if (figure) figure.isSelected = isSelected;
    }
  }
}
