import { spotU, spotV } from '../playground/layout.js';
import type { MoveGraph } from './move-graph.js';

/** More groups than this share one box, to keep an estimate cheap. */
const MAX_BOXES = 8;

/** Math.min for integers, without a branch that the processor would guess wrong half the time. */
function lesser(a: number, b: number): number {
  return b + ((a - b) & ((a - b) >> 31));
}

/** A lower bound on the length of the way to any goal: the way over open ground to the box around a group of them. */
export class Estimate {
  readonly #leftU: number = 0xffff;
  readonly #rightU: number = 0;
  readonly #topV: number = 0xffff;
  readonly #bottomV: number = 0;
  /** What a step along the shorter axis adds, when both axes run the same way and when they do not. */
  readonly #extras = [0.5, 0.5];
  readonly #others: Estimate | undefined;

  constructor(graph: MoveGraph, groups: readonly (readonly number[])[]) {
    graph.keptAlive[1] = this;
    const { directions } = graph.layout;
    const extra = Math.min(graph.diagonalCost, 2) - 1;
    this.#extras[0] = directions & (1 << 4) ? extra : 1;
    this.#extras[1] = directions & (1 << 5) ? extra : 1;
    const oneBox = groups.length > MAX_BOXES;
    for (const spot of oneBox ? groups.flat() : groups[0]) {
      this.#leftU = Math.min(this.#leftU, spotU(spot));
      this.#rightU = Math.max(this.#rightU, spotU(spot));
      this.#topV = Math.min(this.#topV, spotV(spot));
      this.#bottomV = Math.max(this.#bottomV, spotV(spot));
    }
    this.#others = oneBox || groups.length === 1 ? undefined : new Estimate(graph, groups.slice(1));
  }

  from(spot: number): number {
    // Unpacked by hand: calls here would use up what V8 is willing to inline into a search.
    const u = spot & 0xffff;
    const v = spot >> 16;
    const du = lesser(this.#rightU - u, 0) - lesser(u - this.#leftU, 0);
    const dv = lesser(this.#bottomV - v, 0) - lesser(v - this.#topV, 0);
    const shorter = lesser(Math.abs(du), Math.abs(dv));
    const length = Math.abs(du) + Math.abs(dv) - shorter + this.#extras[(du ^ dv) >>> 31] * shorter;
    return this.#others ? Math.min(length, this.#others.from(spot)) : length;
  }
}
