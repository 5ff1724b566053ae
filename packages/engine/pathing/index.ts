export type { CornerRule, Finder, FinderBoard, MoveOptions, Path, PathOptions, ReachedTile } from './options.js';
export { pathfindingPlugin } from './pathfinding-plugin.js';
