import { KEPT_TICKS } from './tick-clock.js';

const FIRST_CAPACITY = 64;

const rowOf = (tick: number): number => tick & (KEPT_TICKS - 1);

function doubled(numbers: Float64Array): Float64Array {
  const longer = new Float64Array(2 * numbers.length);
  longer.set(numbers);
  return longer;
}

/**
 * Where each actor was at each of the last ticks. A trail is a number. The places are kept by tick, since a frame
 * reads the same two ticks of every trail, and would otherwise spend most of its time waiting for memory.
 */
export class Trails {
  /** What `seek` found. Fields, since thousands of these are read in each frame. */
  x = 0;
  y = 0;
  /** Of each trail: the tick of its last move, and where that ended. */
  private endTicks: Float64Array = new Float64Array(FIRST_CAPACITY);
  private ends: Float64Array = new Float64Array(2 * FIRST_CAPACITY);
  private rows: Float64Array[] = Array.from({ length: KEPT_TICKS }, () => new Float64Array(2 * FIRST_CAPACITY));
  private readonly spare: number[] = [];
  private count = 0;

  /** A new trail, which has to be `reset`. */
  claim(): number {
    const trail = this.spare.pop() ?? this.count++;
    if (trail === this.endTicks.length) {
      this.endTicks = doubled(this.endTicks);
      this.ends = doubled(this.ends);
      this.rows = this.rows.map(doubled);
    }
    return trail;
  }

  release(trail: number): void {
    this.spare.push(trail);
  }

  /** As if it had always been there. */
  reset(trail: number, x: number, y: number): void {
    this.ends[2 * trail] = x;
    this.ends[2 * trail + 1] = y;
    this.endTicks[trail] = -Infinity;
  }

  distanceTo(trail: number, x: number, y: number): number {
    return Math.abs(x - this.ends[2 * trail]) + Math.abs(y - this.ends[2 * trail + 1]);
  }

  /** It stood at its last place until the tick `from`, and went straight to this one by the tick `to`. */
  extend(trail: number, x: number, y: number, from: number, to: number): void {
    const { ends, endTicks } = this;
    const at = 2 * trail;
    for (let tick = Math.max(Math.min(endTicks[trail] + 1, to), to - KEPT_TICKS + 1); tick <= to; tick++) {
      const share = tick === to ? 1 : tick <= from ? 0 : (tick - from) / (to - from);
      const row = this.rows[rowOf(tick)];
      row[at] = ends[at] + (x - ends[at]) * share;
      row[at + 1] = ends[at + 1] + (y - ends[at + 1]) * share;
    }
    ends[at] = x;
    ends[at + 1] = y;
    endTicks[trail] = to;
  }

  /** Sets `x` and `y` to its place at a moment in ticks. Says whether it goes on from there. */
  seek(trail: number, moment: number): boolean {
    const at = 2 * trail;
    if (moment >= this.endTicks[trail]) {
      this.x = this.ends[at];
      this.y = this.ends[at + 1];
      return false;
    }
    const tick = Math.floor(moment);
    const from = this.rows[rowOf(tick)];
    const to = this.rows[rowOf(tick + 1)];
    this.x = from[at] + (to[at] - from[at]) * (moment - tick);
    this.y = from[at + 1] + (to[at + 1] - from[at + 1]) * (moment - tick);
    return true;
  }
}
