import { STEP_U, STEP_V } from '../playground/lattice.js';
import type { Size, Tile } from '../playground/tile.js';
import type { FinderPlugin, Path } from './options.js';
import type { Trip } from './trip.js';

/** What a plugged-in finder sees of a square grid. */
export interface FinderBoard extends Size {
  /** Whether the mover can stand there. */
  isOpen(tile: Tile): boolean;
}

/** Gives the tiles of a route, or just its turning points, ending at `to`; null when it finds none. */
export type Finder = (board: FinderBoard, from: Tile, to: Tile) => readonly Tile[] | null;

/** Makes an algorithm of your own usable as the `finder` option of `findPath`. */
export function finderPlugin(finder: Finder): FinderPlugin {
  return { route: (trip, to) => walkRoute(finder, trip, to) };
}

/** Asks the finder for a route, then walks it by the playground's own rules and costs. */
function walkRoute(finder: Finder, { graph, start, limit, occupied }: Trip, to: Tile): Path | null {
  const { layout } = graph;
  const isFree = (cell: number): boolean => graph.open[cell] === 1 && !occupied?.(cell);
  const isOpen = (tile: Tile): boolean => layout.contains(tile) && isFree(layout.cellOf(tile));
  let here = layout.tileAt(start);
  const waypoints = finder({ width: layout.width, height: layout.height, isOpen }, here, to);
  if (!waypoints) return null;

  const path = { tiles: [here], cost: 0 };
  const tryStep = (dx: number, dy: number): boolean => {
    const direction = STEP_U.findIndex((du, index) => du === dx && STEP_V[index] === dy);
    const next = { x: here.x + dx, y: here.y + dy };
    if (direction < 0 || !(graph.exits[layout.cellOf(here)] & (1 << direction)) || !isOpen(next)) return false;
    path.cost += graph.costs[graph.kinds[layout.cellOf(next)]] * graph.stepLengths[direction];
    path.tiles.push((here = next));
    return true;
  };
  for (const waypoint of waypoints) {
    layout.check(waypoint);
    while (here.x !== waypoint.x || here.y !== waypoint.y) {
      const dx = Math.sign(waypoint.x - here.x);
      const dy = Math.sign(waypoint.y - here.y);
      // A diagonal that the rules forbid becomes two straight steps round the corner.
      if (tryStep(dx, dy) || (tryStep(dx, 0) && tryStep(0, dy)) || (tryStep(0, dy) && tryStep(dx, 0))) continue;
      throw new Error(`The finder's step from (${here.x}, ${here.y}) is blocked; match its diagonal rule to corners.`);
    }
  }
  if (here.x !== to.x || here.y !== to.y) throw new Error(`The finder's route does not end at (${to.x}, ${to.y}).`);
  return path.cost <= limit ? path : null;
}
