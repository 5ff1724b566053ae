import { KEPT_TICKS } from './tick-clock.js';

const slotOf = (tick: number): number => (tick & (KEPT_TICKS - 1)) * 2;

/** Where an actor was at each of the last ticks. */
export class Trail {
  /** What `seek` found. Fields, since thousands of these are read in each frame. */
  x = 0;
  y = 0;
  /** The tick of its last move. */
  end = -Infinity;
  private endX = 0;
  private endY = 0;
  /** Not a typed array, whose memory would lie far from the rest. */
  private readonly places = new Array<number>(KEPT_TICKS * 2).fill(NaN);

  /** As if it had always been there. */
  reset(x: number, y: number): void {
    this.x = this.endX = x;
    this.y = this.endY = y;
    this.end = -Infinity;
  }

  distanceTo(x: number, y: number): number {
    return Math.abs(x - this.endX) + Math.abs(y - this.endY);
  }

  /** It stood at its last place until the tick `from`, and went straight to this one by the tick `to`. */
  extend(x: number, y: number, from: number, to: number): void {
    const { places, endX, endY } = this;
    for (let tick = Math.max(Math.min(this.end + 1, to), to - KEPT_TICKS + 1); tick <= to; tick++) {
      const share = tick === to ? 1 : tick <= from ? 0 : (tick - from) / (to - from);
      places[slotOf(tick)] = endX + (x - endX) * share;
      places[slotOf(tick) + 1] = endY + (y - endY) * share;
    }
    this.endX = x;
    this.endY = y;
    this.end = to;
  }

  seek(moment: number): void {
    if (moment >= this.end) {
      this.x = this.endX;
      this.y = this.endY;
      return;
    }
    const { places } = this;
    const tick = Math.floor(moment);
    const from = slotOf(tick);
    const to = slotOf(tick + 1);
    this.x = places[from] + (places[to] - places[from]) * (moment - tick);
    this.y = places[from + 1] + (places[to + 1] - places[from + 1]) * (moment - tick);
  }
}
