import { checkAtLeast } from '../checks.js';
import { easingOf, type Ease } from './easing.js';
import { mixerOf, type Goal } from './mix.js';
import { Tween } from './tween.js';

/** Ways to cancel a tween: a signal, or a name, which a later tween of that name takes over. */
interface RunOptions {
  /** Starting a tween cancels the one of the same name. */
  readonly name?: string;
  readonly signal?: AbortSignal;
}

/** The timing of `tweens.to`, in milliseconds. Default: 300, easing out. */
export interface TweenOptions extends RunOptions {
  /** In milliseconds. Default 300, or as long as a spring takes. */
  readonly duration?: number;
  readonly delay?: number;
  /** Default 'outQuad'. */
  readonly ease?: Ease;
  /** How many more times it runs; may be Infinity. */
  readonly repeat?: number;
  /** Every other run goes backwards. */
  readonly yoyo?: boolean;
}

/** How quickly `tweens.follow` closes on its goal. */
interface FollowOptions extends RunOptions {
  /** Milliseconds in which it makes up half the distance. Default 100. */
  readonly halfLife?: number;
}

export interface TweensOptions {
  /** Cancels all, and whatever is started later. */
  readonly signal?: AbortSignal;
  readonly isMotionReduced?: () => boolean;
  readonly onStart?: () => void;
}

/** Tweens that share a time, which passes only by `advance`. */
export class Tweens {
  private readonly running = new Map<Tween, { name?: string; step: (ms: number) => boolean }>();

  /** @internal */
  constructor(private readonly options: TweensOptions = {}) {
    options.signal?.addEventListener('abort', () => this.cancel(), { once: true });
  }

  /** Whether any is running. */
  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Moves the target's values to the goal's over time. */
  to<T extends object>(target: T, goal: NoInfer<Goal<T>>, options: TweenOptions = {}): Tween {
    const easing = easingOf(options.ease ?? 'outQuad');
    const { duration = easing.duration ?? 300, delay = 0, repeat = 0, yoyo = false } = options;
    checkAtLeast('A duration', duration, 0);
    checkAtLeast('A delay', delay, 0);
    if (repeat !== Infinity) checkAtLeast('"repeat"', repeat, 0);
    let mix = mixerOf(target, goal);
    let time = -delay;
    const step = (ms: number): boolean => {
      const wasWaiting = time < 0;
      time += ms;
      if (time < 0) return false;
      if (wasWaiting) mix = mixerOf(target, goal);
      const runs = duration === 0 || this.options.isMotionReduced?.() ? Infinity : time / duration;
      if (runs >= repeat + 1) return true;
      mix(easing.curve(yoyo && Math.floor(runs) % 2 === 1 ? 1 - (runs % 1) : runs % 1));
      return false;
    };
    return this.run(step, () => mix(yoyo && repeat % 2 !== 0 ? 0 : 1), options);
  }

  /** Takes its time under reduced motion too. */
  wait(ms: number, options: RunOptions = {}): Tween {
    checkAtLeast('A wait', ms, 0);
    let left = ms;
    return this.run((passed) => (left -= passed) <= 0, undefined, options);
  }

  /** Keeps closing on a goal that moves, until it is cancelled. */
  follow<T extends object>(target: T, goal: () => NoInfer<Goal<T>>, options: FollowOptions = {}): Tween {
    const { halfLife = 100 } = options;
    checkAtLeast('A half-life', halfLife, 0);
    const close = (share: number): void => mixerOf(target, goal())(share);
    const step = (ms: number): boolean => {
      close(halfLife === 0 || this.options.isMotionReduced?.() ? 1 : 1 - 0.5 ** (ms / halfLife));
      return false;
    };
    return this.run(step, () => close(1), options);
  }

  /** The running tween of that name. */
  get(name: string): Tween | undefined {
    return [...this.running].find(([, entry]) => entry.name === name)?.[0];
  }

  /** Without a name: all of them. */
  cancel(name?: string): void {
    for (const [tween, entry] of [...this.running]) if (name === undefined || entry.name === name) tween.cancel();
  }

  /** Lets so many milliseconds pass for all of them. */
  advance(ms: number): void {
    for (const [tween, { step }] of [...this.running]) {
      try {
        if (tween.isRunning && step(ms)) tween.finish();
      } catch (error) {
        // Or it would throw again in every frame.
        tween.cancel();
        throw error;
      }
    }
  }

  private run(step: (ms: number) => boolean, skip: (() => void) | undefined, { name, signal }: RunOptions): Tween {
    const tween = new Tween(skip);
    const cancel = (): void => tween.cancel();
    if (signal?.aborted || this.options.signal?.aborted) cancel();
    else if (name !== undefined) this.cancel(name);
    if (tween.isRunning && step(0)) tween.finish();
    if (!tween.isRunning) return tween;
    this.running.set(tween, { name, step });
    signal?.addEventListener('abort', cancel);
    this.options.onStart?.();
    return tween.onEnd(() => {
      this.running.delete(tween);
      signal?.removeEventListener('abort', cancel);
    });
  }
}
