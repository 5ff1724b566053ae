import { clamp } from '../camera/box.js';

/** How many ticks back an actor's places are kept. A power of two. */
export const KEPT_TICKS = 16;
/** After a longer step than this, as of a tab in the background or a seek, nothing glides. */
const LONGEST_GLIDE = 10;
/** In ticks: the lag on a steady connection, and the most that an unsteady one adds. */
const LEAST_LAG = 1.3;
const MOST_JITTER = 4;
/** For each tick that the lag is off by, the clock runs this much faster or slower. */
const CATCH_UP = 0.12;
/** What is left of a late tick's effect on the lag after each punctual one. */
const JITTER_FADE = 0.99;

/** The moment that is on screen, in ticks and fractions. It runs evenly, a little behind ticks that come unevenly. */
export class TickClock {
  shown: number;
  private tickMs = 50;
  private jitter = 0;
  private readAt = 0;
  private heardAt = 0;

  constructor(public newest: number) {
    this.shown = newest;
  }

  /** Says whether the way from the last tick to this one is to be glided. */
  hear(tick: number, tickMs: number, now: number): boolean {
    this.advance(now);
    this.tickMs = tickMs;
    const step = tick - this.newest;
    if (step === 0) return true;
    const late = (now - this.heardAt) / tickMs - 1;
    // A far longer silence was a pause, which says nothing about the connection.
    if (late < LONGEST_GLIDE) this.jitter = clamp(late, this.jitter * JITTER_FADE, MOST_JITTER);
    this.heardAt = now;
    this.newest = tick;
    const isGlided = step > 0 && step <= LONGEST_GLIDE;
    this.shown = isGlided ? Math.max(this.shown, tick - LONGEST_GLIDE) : tick;
    return isGlided;
  }

  advance(now: number): void {
    const ticks = Math.max(0, now - this.readAt) / this.tickMs;
    const rate = clamp(1 + (this.newest - this.shown - LEAST_LAG - this.jitter) * CATCH_UP, 0.6, 2);
    this.readAt = Math.max(now, this.readAt);
    this.shown = Math.min(this.newest, this.shown + ticks * rate);
  }
}
