import { directionOf, type Facing, type Point } from 'tilewright/engine';
import type { Whereabouts } from '../scene/scene.js';

/** It runs no farther ahead of a host that does not answer. */
const LONGEST_LEAD_MS = 1000;
const STEP_MS = 20;
/** Of a wrong guess, a third is left after this long. */
const MEND_MS = 90;
/** In tiles: an error that is too small to see, and one that is no error but a move of another kind. */
const [UNSEEN, LEAP] = [0.004, 2.5];

/** How a hero moves by itself. Lengths are in tiles. */
interface Gait {
  readonly radius: number;
  /** Tiles a millisecond; 0 while the match stands still. */
  speed(): number;
  /** Infinity where it cannot go. */
  costAt(tile: Point): number;
}

interface Turn {
  readonly at: number;
  readonly heading: Facing | null;
  /** How long the host took to answer. */
  delay?: number;
}

/**
 * Where a hero is by the keys that have been pressed: the host's last word, and from there the walk that the host had not
 * yet heard of. When the host says otherwise, the difference fades. It changes no view, so the rules never see it.
 */
export class Reckoning {
  /** Rises with each turn. */
  turnCount = 0;
  private turns: Turn[] = [];
  private known: { readonly point: Point; readonly at: number; readonly isFree: boolean } | undefined;
  private error = { x: 0, y: 0 };
  private last: { readonly shown: Point; readonly at: number; readonly wasLed: boolean } | undefined;

  constructor(private readonly gait: Gait) {}

  /** Returns what to call once the host has answered. */
  turn(heading: Facing | null, now: number): (answeredAt: number) => void {
    const turn: Turn = { at: now, heading };
    this.turns.push(turn);
    this.turnCount++;
    return (answeredAt) =>
      this.revise(answeredAt, () => {
        turn.delay = answeredAt - now;
        this.turns = this.turns.slice(Math.max(0, this.turns.indexOf(turn)));
      });
  }

  /** `isFree` is false while the host moves it by an order. */
  hear(point: Point, isFree: boolean, now: number): void {
    this.revise(now, () => (this.known = { point, at: now, isFree }));
  }

  /** `glided` is where it would be shown without any of this. */
  place(glided: Point, now: number): Whereabouts {
    const reckoned = this.reckon(now);
    const base = reckoned ?? glided;
    const { last } = this;
    if (last && last.wasLed !== (reckoned !== undefined))
      this.error = { x: last.shown.x - base.x, y: last.shown.y - base.y };
    const size = Math.hypot(this.error.x, this.error.y);
    const left = size < UNSEEN || size > LEAP ? 0 : Math.exp(-Math.max(0, now - (last?.at ?? now)) / MEND_MS);
    this.error = { x: this.error.x * left, y: this.error.y * left };
    const shown = { x: base.x + this.error.x, y: base.y + this.error.y };
    this.last = { shown, at: now, wasLed: reckoned !== undefined };
    const heading = (reckoned && this.turns.at(-1)?.heading) ?? undefined;
    return { ...shown, heading, isSettled: !reckoned && left === 0 };
  }

  /** What is shown does not jump when what is known changes. */
  private revise(now: number, change: () => unknown): void {
    const before = this.reckon(now);
    change();
    const after = this.reckon(now);
    if (before && after && this.last?.wasLed)
      this.error = { x: this.error.x + before.x - after.x, y: this.error.y + before.y - after.y };
  }

  private reckon(now: number): Point | undefined {
    const { known, turns, gait } = this;
    const [first] = turns;
    if (!known?.isFree || !first || gait.speed() === 0) return undefined;
    const unanswered = turns.find(({ delay }) => delay === undefined);
    // Long enough after it has stopped for what is glided to have caught up.
    if (!unanswered && first.heading === null && now - first.at > (first.delay ?? 0) + 2 * MEND_MS) return undefined;
    const from = Math.min(unanswered?.at ?? Infinity, Math.max(first.at, known.at - (first.delay ?? 0)));
    const until = Math.min(now, from + LONGEST_LEAD_MS);
    let { point } = known;
    turns.forEach(({ at, heading }, index) => {
      const end = Math.min(until, turns[index + 1]?.at ?? until);
      for (let time = Math.max(from, at); heading && time < end; time += STEP_MS)
        point = this.step(point, heading, Math.min(STEP_MS, end - time));
    });
    return point;
  }

  private step(from: Point, heading: Facing, ms: number): Point {
    const { gait } = this;
    const { radius } = gait;
    const { x, y } = directionOf(heading);
    const costAt = (across: number, down: number): number =>
      gait.costAt({ x: Math.floor(across), y: Math.floor(down) });
    const length = (gait.speed() * ms) / costAt(from.x, from.y) / Math.hypot(x, y);
    const reach = radius - UNSEEN;
    const fits = (to: Point): boolean =>
      [-reach, reach].every((dx) => [-reach, reach].every((dy) => costAt(to.x + dx, to.y + dy) < Infinity));
    const slide = (start: Point, axis: 'x' | 'y', way: number): Point => {
      const free = { ...start, [axis]: start[axis] + way * length };
      if (way === 0 || fits(free)) return free;
      const wall = Math.floor(start[axis]) + (way > 0 ? 1 - radius : radius);
      return (wall - start[axis]) * way > 0 ? { ...start, [axis]: wall } : start;
    };
    return slide(slide(from, 'x', x), 'y', y);
  }
}
