/** A token bucket: `burst` at once, refilled at `perSecond`. */
export class Allowance {
  private left: number;
  private checkedAt = performance.now();

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {
    this.left = burst;
  }

  get isFull(): boolean {
    return this.refill() === this.burst;
  }

  /** Takes one. Returns 0, or else the milliseconds until there is one to take. */
  take(): number {
    if (this.refill() < 1) return Math.ceil(((1 - this.left) * 1000) / this.perSecond);
    this.left--;
    return 0;
  }

  private refill(): number {
    const now = performance.now();
    this.left = Math.min(this.burst, this.left + ((now - this.checkedAt) * this.perSecond) / 1000);
    this.checkedAt = now;
    return this.left;
  }
}
