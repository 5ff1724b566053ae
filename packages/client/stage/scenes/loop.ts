import { checkAtLeast, checkPositive } from '../checks.js';

/** A longer gap between frames, as in a hidden tab, counts as this many milliseconds. */
const MAX_FRAME_MS = 250;
/** Updates in one frame. Time that needs more is dropped, so that slow updates cannot pile up. */
export const MAX_UPDATES = 16;

export interface LoopHooks {
  update(stepMs: number): void;
  /** @param blend How far the time is between the last update and the next, from 0 to 1. */
  frame(time: { ms: number; realMs: number; blend: number }): void;
  /** Whether another frame is needed. */
  isBusy(isTimePassing: boolean): boolean;
}

interface Frames {
  request(callback: (now: number) => void): number;
  cancel(id: number): void;
}

const SCREEN_FRAMES: Frames = {
  request: (callback) => requestAnimationFrame(callback),
  cancel: (id) => cancelAnimationFrame(id),
};

/** The time of a stage's updates, tweens and sprites. */
export interface StageLoop {
  /** 1 is real time. */
  speed: number;
  paused: boolean;
  /** Milliseconds between updates. */
  readonly step: number;
}

export class Loop implements StageLoop {
  private request: number | null = null;
  private last: number | null = null;
  private owed = 0;
  private rate = 1;
  private isHeld = false;
  private isStopped = false;

  constructor(
    private readonly hooks: LoopHooks,
    readonly step = 1000 / 60,
    private readonly frames = SCREEN_FRAMES,
  ) {
    checkPositive("The loop's step", step);
  }

  get speed(): number {
    return this.rate;
  }

  set speed(speed: number) {
    checkAtLeast("The loop's speed", speed, 0);
    this.rate = speed;
    this.wake();
  }

  get paused(): boolean {
    return this.isHeld;
  }

  set paused(paused: boolean) {
    this.isHeld = paused;
    this.wake();
  }

  /** Asks for a frame. */
  wake(): void {
    if (!this.isStopped) this.request ??= this.frames.request((now) => this.run(now));
  }

  /** For good. */
  stop(): void {
    this.isStopped = true;
    if (this.request !== null) this.frames.cancel(this.request);
  }

  private run(now: number): void {
    const realMs = Math.min(MAX_FRAME_MS, now - (this.last ?? now));
    const ms = this.isHeld ? 0 : realMs * this.rate;
    this.last = null;
    try {
      const updates = Math.floor((this.owed + ms) / this.step);
      this.owed += ms - updates * this.step;
      for (let count = Math.min(updates, MAX_UPDATES); count > 0 && !this.isHeld && !this.isStopped; count--) {
        this.hooks.update(this.step);
      }
      if (!this.isStopped) this.hooks.frame({ ms, realMs, blend: this.owed / this.step });
    } finally {
      this.request = null;
    }
    if (!this.hooks.isBusy(!this.isHeld && this.rate > 0)) return;
    this.last = now;
    this.wake();
  }
}
