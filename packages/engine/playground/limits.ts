/** The most tiles a playground may have along either side. */
export const MAX_MAP_SIDE = 2048;
