/** The first frame after a rest counts as this long, and none as longer than the second. */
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
    const ms = this.last === undefined ? USUAL_FRAME_MS : Math.min(now - this.last, LONGEST_FRAME_MS);
    this.pending = undefined;
    if (this.run(now, ms)) this.request();
    this.last = this.pending === undefined ? undefined : now;
  }
}
