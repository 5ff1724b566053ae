/** Something under way. Awaiting it gives true if it reached its end, and false if it was cancelled. */
export class Tween implements PromiseLike<boolean> {
  private result: boolean | null = null;
  private readonly listeners: ((isFinished: boolean) => void)[] = [];

  /** @param skip Puts things as they would be at the end. */
  constructor(private readonly skip: () => void = () => undefined) {}

  get isRunning(): boolean {
    return this.result === null;
  }

  /** Stops where it is. */
  cancel(): void {
    this.end(false);
  }

  /** Jumps to its end. */
  finish(): void {
    if (this.isRunning) this.skip();
    this.end(true);
  }

  /** Unlike `then`, calls back at the very moment. */
  onEnd(listener: (isFinished: boolean) => void): this {
    if (this.result === null) this.listeners.push(listener);
    else listener(this.result);
    return this;
  }

  then<A = boolean, B = never>(
    onEnded?: ((isFinished: boolean) => A | PromiseLike<A>) | null,
    onFailed?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return new Promise<boolean>((resolve) => void this.onEnd(resolve)).then(onEnded, onFailed);
  }

  private end(result: boolean): void {
    if (!this.isRunning) return;
    this.result = result;
    for (const listener of this.listeners.splice(0)) listener(result);
  }
}

/** Finishes when all have. If one is cancelled, so are the rest. */
export function all(...tweens: Tween[]): Tween {
  const whole = new Tween(() => tweens.forEach((tween) => tween.finish()));
  whole.onEnd(() => tweens.forEach((tween) => tween.cancel()));
  let left = tweens.length;
  for (const tween of tweens) {
    tween.onEnd((isFinished) => {
      if (!isFinished) whole.cancel();
      else if (--left === 0) whole.finish();
    });
  }
  if (tweens.length === 0) whole.finish();
  return whole;
}

/** Finishes when the first does, and cancels the others. */
export function race(...tweens: Tween[]): Tween {
  let winner: Tween | undefined;
  const whole = new Tween(() => (winner ?? tweens.find((tween) => tween.isRunning))?.finish());
  whole.onEnd(() => tweens.forEach((tween) => tween.cancel()));
  let left = tweens.length;
  for (const tween of tweens) {
    tween.onEnd((isFinished) => {
      if (isFinished) {
        winner = tween;
        whole.finish();
      } else if (--left === 0) whole.cancel();
    });
  }
  if (tweens.length === 0) whole.finish();
  return whole;
}

/** Starts each step when the one before has finished. A step that returns no tween takes no time. */
export function chain(...steps: (() => unknown)[]): Tween {
  let current: Tween | undefined;
  const whole = new Tween(() => {
    while (current?.isRunning) current.finish();
  });
  const next = (): void => {
    const step = steps.shift();
    if (!step || !whole.isRunning) return whole.finish();
    const result = step();
    if (!(result instanceof Tween)) return next();
    if (!whole.isRunning) result.cancel();
    current = result;
    result.onEnd((isFinished) => (isFinished ? next() : whole.cancel()));
  };
  next();
  return whole.onEnd(() => current?.cancel());
}
