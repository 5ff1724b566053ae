import type { ActorView, View } from 'tilewright/engine';
import { spotOf } from '../../scene/effects.js';
import type { Scene, Shot } from '../../scene/scene.js';
import type { Box } from '../camera/box.js';
import type { Scenery } from '../pictures/scenery.js';
import { Figure } from './figure.js';
import { TickClock } from './tick-clock.js';

/** With more newcomers than this, the order of the last frame is no help in sorting. */
const MOST_INSERTED = 32;
const AT_EASE = { lift: 0, rotation: 0, opacity: 1, pose: 'idle' } as const;

/** A figure for each actor, and for those that have gone until the screen has caught up with their going. */
export class Cast {
  /** In the order of the view's actors. */
  figures: Figure[] = [];
  /** Those on screen in the last frame, from the back to the front. */
  readonly visible: Figure[] = [];
  private readonly byId = new Map<number, Figure>();
  private readonly byDepth: Figure[] = [];
  private readonly clock: TickClock;
  private actors: readonly ActorView[] = [];
  private selected: ReadonlySet<number> = new Set();
  private led: Figure | undefined;
  private misplaced = 0;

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
    if (this.byDepth.length > 2 * this.figures.length + MOST_INSERTED) this.dropLeavers();
  }

  /** Moves every figure on to this frame. Says whether any wants another frame. */
  advance(now: number, ms: number, isCalm: boolean): boolean {
    const { byDepth, clock } = this;
    clock.advance(now);
    const moment = clock.shown;
    if (byDepth.length > this.figures.length) this.dropLeavers();
    let isMoving = byDepth.length > this.figures.length;
    // In the order in which they were made, which is about their order in memory.
    for (const figure of this.byId.values())
      if (figure.advance(moment, ms, isCalm) || moment < figure.enters) isMoving = true;
    this.sort();
    return isMoving;
  }

  /** In place of `advance`, for a frame of a cutscene. */
  hold({ stances, ms }: Shot): void {
    this.dropLeavers();
    for (const figure of this.figures) {
      const { id, facing } = figure.actor;
      figure.hold(stances.get(id) ?? { ...spotOf(figure.actor), facing, ...AT_EASE }, ms);
    }
    this.byDepth.sort((a, b) => a.depth - b.depth || a.id - b.id);
  }

  /** Finds the `visible` figures. */
  cull(area: Box): void {
    const { byDepth, visible } = this;
    const moment = this.clock.shown;
    let count = 0;
    for (const figure of byDepth) {
      const { x, y } = figure;
      const { box } = figure.outfit;
      const isInside =
        x + box.right >= area.left &&
        x + box.left <= area.right &&
        y + box.bottom >= area.top &&
        y + box.top <= area.bottom;
      if (isInside && moment >= figure.enters && figure.fade < 1) visible[count++] = figure;
    }
    visible.length = count;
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
    if (glideFrom === undefined) {
      for (const figure of this.byDepth) if (figure.leaves < Infinity) figure.leaves = -Infinity;
      this.misplaced = Infinity;
    }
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
    const figure = new Figure(actor, this.scenery);
    // Else it would hang in the air until the screen has caught up with its first move.
    if (figure.role === 'missile') figure.enters = tick;
    this.byId.set(actor.id, figure);
    this.byDepth.push(figure);
    this.misplaced++;
    return figure;
  }

  private dropLeavers(): void {
    const { byDepth, byId, clock } = this;
    let count = 0;
    for (const figure of byDepth) {
      if (clock.shown < figure.leaves || figure.isBorrowed) byDepth[count++] = figure;
      else if (byId.get(figure.id) === figure) byId.delete(figure.id);
    }
    byDepth.length = count;
  }

  private select(isSelected: boolean): void {
    for (const id of this.selected) {
      const figure = this.byId.get(id);
      if (figure) figure.isSelected = isSelected;
    }
  }

  /** By insertion: from one frame to the next, few change places. */
  private sort(): void {
    const { byDepth } = this;
    if (this.misplaced > MOST_INSERTED) byDepth.sort((a, b) => a.depth - b.depth);
    this.misplaced = 0;
    for (let end = 1; end < byDepth.length; end++) {
      const figure = byDepth[end];
      let place = end;
      for (; place > 0 && byDepth[place - 1].depth > figure.depth; place--) byDepth[place] = byDepth[place - 1];
      byDepth[place] = figure;
    }
  }
}
