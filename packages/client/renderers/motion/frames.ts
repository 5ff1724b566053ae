import { clamp } from '../camera/box.js';

/** What the first frame after a rest counts as. */
const USUAL_FRAME_MS = 16;
const LONGEST_FRAME_MS = 100;

/** Runs a frame when asked, and further ones for as long as each says that it wants another. */
export class Frames {
  private pending: number | undefined;
  private due = Infinity;
  private last: number | undefined;

  constructor(
    private readonly run: (now: number, ms: number) => boolean,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.pending !== undefined && cancelAnimationFrame(this.pending));
  }

  readonly request = (): void => this.requestAt(-Infinity);

  /** Asks for a frame at a time of the screen's clock, and lets those before it pass. A film stops that clock, but no timer. */
  requestAt(time: number): void {
    if (this.signal.aborted || time === Infinity) return;
    this.due = Math.min(this.due, time);
    this.pending ??= requestAnimationFrame((now) => this.frame(now));
  }

  private frame(now: number): void {
    this.pending = undefined;
    if (now < this.due) {
      this.last = undefined;
      return this.requestAt(this.due);
    }
    this.due = Infinity;
    // Two frames can have the same time, and one in which nothing moves would be taken for the last.
    const ms = this.last === undefined ? USUAL_FRAME_MS : clamp(now - this.last, 1, LONGEST_FRAME_MS);
    if (this.run(now, ms)) this.request();
    this.last = this.pending === undefined ? undefined : now;
  }
}
