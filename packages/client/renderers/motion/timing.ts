// How long effects take at the usual speed, in every renderer.
export const STEP_MS = 190;
export const LEAP_MS = 280;
export const VANISH_MS = 240;
export const COLLECT_MS = 420;
export const ACT_MS = 260;
export const FLINCH_MS = 180;
export const MISSILE_MS = 260;
export const BURST_MS = 600;
/** How long the next effect waits for a burst, which plays on. */
export const BURST_LEAD_MS = 130;

/** How high an actor hops on a step and on a leap, in tiles. */
export const STEP_LIFT = 0.14;
export const LEAP_LIFT = 0.5;
/** And an item as it is collected. */
export const COLLECT_LIFT = 0.9;
