import { finderPlugin } from './finder-plugin.js';
import type { FinderPlugin } from './options.js';

interface PackageFinder<PackageGrid> {
  findPath(fromX: number, fromY: number, toX: number, toY: number, grid: PackageGrid): number[][];
}

/**
 * Adapts a finder of the `pathfinding` package: `pathfindingPlugin(PF.Grid, new PF.BiAStarFinder())`.
 * Those finders spoil the grid they search, so each search builds them a new one.
 */
export function pathfindingPlugin<PackageGrid>(
  Grid: new (blocked: number[][]) => PackageGrid,
  finder: PackageFinder<PackageGrid>,
): FinderPlugin {
  return finderPlugin((board, from, to) => {
    const blocked = Array.from({ length: board.height }, (_row, y) =>
      Array.from({ length: board.width }, (_tile, x) => Number(!board.isOpen({ x, y }))),
    );
    blocked[from.y][from.x] = 0;
    const points = finder.findPath(from.x, from.y, to.x, to.y, new Grid(blocked));
    return points.length > 0 ? points.map(([x, y]) => ({ x, y })) : null;
  });
}
