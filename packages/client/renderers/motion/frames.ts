import { clamp } from '../camera/box.js';

/** What the first frame after a rest counts as. */
const USUAL_FRAME_MS = 16;
const LONGEST_FRAME_MS = 100;

/** Runs a frame when asked, and further ones for as long as each says that it wants another. */
export class Frames {
  private pending: number | undefined;
  private last: number | undefined;

  constructor(
    private readonly run: (now: number, ms: number) => boolean,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.pending !== undefined && cancelAnimationFrame(this.pending));
  }

  readonly request = (): void => {
    if (!this.signal.aborted) this.pending ??= requestAnimationFrame((now) => this.frame(now));
  };

  private frame(now: number): void {
    // Two frames can have the same time, and one in which nothing moves would be taken for the last.
    const ms = this.last === undefined ? USUAL_FRAME_MS : clamp(now - this.last, 1, LONGEST_FRAME_MS);
    this.pending = undefined;
    if (this.run(now, ms)) this.request();
    this.last = this.pending === undefined ? undefined : now;
  }
}
