export * from '../pathing/index.js';
export type { Cost, Mover } from './cost.js';
export { directionOf, FACINGS, facingOf, type Facing } from './facing.js';
export { createGrid, type Grid, type GridName, type GridSpec } from './grid.js';
export type { TileLayer } from './layer.js';
export { MAX_MAP_SIDE, MAX_MOVER_SIDE } from './limits.js';
export { Playground, type PlaygroundOptions, type RowsOptions } from './playground.js';
export { isometric, type Projection } from './projection.js';
export type { Point, Size, Tile } from './tile.js';
