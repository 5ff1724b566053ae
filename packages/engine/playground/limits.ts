/** The most tiles a playground may have along either side. */
export const MAX_MAP_SIDE = 2048;

/** The most tiles a mover's footprint may have along either side. */
export const MAX_MOVER_SIDE = 32;
