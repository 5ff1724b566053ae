import { isMotionReduced } from '../motion/reduced-motion.js';

/** So that a map's quickest animation cannot take every frame. */
const LEAST_MS = 50;

/** Wakes whatever shows animated tiles when one is due. With reduced motion, time stands still. */
export class Alarm {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly wake: () => void,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => clearTimeout(this.timer));
  }

  timeOf(now: number): number {
    return isMotionReduced() ? 0 : now;
  }

  set(ms: number): void {
    clearTimeout(this.timer);
    if (ms === Infinity || isMotionReduced() || this.signal.aborted) return;
    // A hidden tab gets no frames, and so sleeps.
    this.timer = setTimeout(() => requestAnimationFrame(this.wake), Math.min(Math.max(LEAST_MS, ms), 2 ** 30));
  }
}
