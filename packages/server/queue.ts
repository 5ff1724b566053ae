/** Runs tasks one after another. One that fails does not hold up the rest. */
export class Queue {
  private tail: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(private readonly afterEach?: () => void) {}

  get isIdle(): boolean {
    return this.waiting === 0;
  }

  run<T>(task: () => T | Promise<T>): Promise<T> {
    this.waiting++;
    const result = this.tail.then(task);
    this.tail = result.then(this.finish, this.finish);
    return result;
  }

  async drained(): Promise<void> {
    while (!this.isIdle) await this.tail;
  }

  private readonly finish = (): void => {
    this.waiting--;
    this.afterEach?.();
  };
}
