let preference: MediaQueryList | undefined;

/** Whether the player has asked the system for less motion. */
export const isMotionReduced = (): boolean => (preference ??= matchMedia('(prefers-reduced-motion: reduce)')).matches;
