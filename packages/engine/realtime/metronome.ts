/** As multiples of a game's own rate. */
export const SPEEDS: readonly number[] = [0.5, 1, 2, 4, 8];

/** After a hiccup, so many ticks are made up for. Any more are given up, which slows the match down. */
const MOST_OWED = 3;

/** Says when the ticks of a fixed rate are due. It is told the time, in milliseconds, and has no clock or timer. */
export class Metronome {
  speed = 1;
  /** Undefined while it is paused. */
  private dueAt: number | undefined;

  constructor(private readonly ticksPerSecond: number) {}

  get isPaused(): boolean {
    return this.dueAt === undefined;
  }

  get tickMs(): number {
    return 1000 / this.ticksPerSecond / this.speed;
  }

  pause(): void {
    this.dueAt = undefined;
  }

  resume(now: number): void {
    this.dueAt ??= now + this.tickMs;
  }

  /** How long it is until the next tick; Infinity while paused. */
  waitMs(now: number): number {
    return Math.max(0, (this.dueAt ?? Infinity) - now);
  }

  /** Whether a tick is due. If so, it counts as run. */
  take(now: number): boolean {
    if (this.dueAt === undefined || now < this.dueAt) return false;
    this.dueAt = Math.max(this.dueAt, now - MOST_OWED * this.tickMs) + this.tickMs;
    return true;
  }
}
