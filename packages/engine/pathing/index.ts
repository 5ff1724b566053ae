export type { CornerRule } from './corners.js';
export { finderPlugin, type Finder, type FinderBoard } from './finder-plugin.js';
export type { FinderPlugin, MoveOptions, Path, PathOptions, ReachedTile } from './options.js';
export { pathfindingPlugin } from './pathfinding-plugin.js';
