const MOST_STEPS = 200;

/** A value with the ones before and after it. */
export class History<T> {
  private readonly past: T[] = [];
  private future: T[] = [];
  private lastRun: unknown;

  constructor(public now: T) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row that name the same `run`, such as those of a stroke, are one step. */
  record(value: T, run?: unknown): void {
    if (run === undefined || run !== this.lastRun) this.past.push(this.now);
    if (this.past.length > MOST_STEPS) this.past.shift();
    [this.now, this.future, this.lastRun] = [value, [], run];
  }

  /** Takes back a run, if it is the last step, and leaves nothing to redo. */
  revoke(run: unknown): void {
    if (run !== this.lastRun) return;
    this.undo();
    this.future = [];
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: T[], to: T[]): void {
    if (from.length === 0) return;
    to.push(this.now);
    [this.now] = from.splice(-1);
    this.lastRun = undefined;
  }
}
