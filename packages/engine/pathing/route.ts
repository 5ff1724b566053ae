import type { Grid } from '../playground/grid.js';
import type { Size, Tile } from '../playground/tile.js';
import { canJump, JumpSearch } from './jump-search.js';
import type { Path, PathOptions } from './options.js';
import type { Trip } from './trip.js';
import { flood, weightedSearch } from './weighted-search.js';

/** Works out where a trip may end, and picks the search that gets it there. */
export function route(grid: Grid, trip: Trip, from: Tile, goals: readonly Tile[], options: PathOptions): Path | null {
  const { within = 0, nearest, search } = options;
  if (goals.length === 0) return null;
  const { size } = trip.graph;
  const startGap = gapTo(grid, from, size, goals);

  for (let radius = within; ; radius++) {
    if (radius >= startGap) return { tiles: [{ x: from.x, y: from.y }], cost: 0 };
    const groups = endsAround(grid, trip, goals, radius);
    const path = groups.length > 0 ? cheapest(trip, groups, search !== 'weighted') : null;
    if (path || !nearest) return path;
    if (groups.length > 0) break;
  }

  // Occupants or the limit stand in the way, which regions know nothing of.
  let end = from;
  let endGap = startGap;
  for (const tile of flood(trip)) {
    const gap = gapTo(grid, tile, size, goals);
    if (gap < endGap) [end, endGap] = [tile, gap];
  }
  return weightedSearch(trip, [[trip.graph.layout.spotOf(end)]]);
}

/** The steps from a footprint's nearest tile to the nearest goal; 0 only when its top left tile is on one. */
function gapTo(grid: Grid, tile: Tile, size: Size, goals: readonly Tile[]): number {
  let gap = Infinity;
  for (const goal of goals) {
    if (goal.x === tile.x && goal.y === tile.y) return 0;
    const x = Math.max(tile.x, Math.min(goal.x, tile.x + size.width - 1));
    const y = Math.max(tile.y, Math.min(goal.y, tile.y + size.height - 1));
    gap = Math.min(gap, Math.max(1, grid.distance({ x, y }, goal)));
  }
  return gap;
}

/**
 * For each goal that has some, the free spots in the start's region that are `radius` steps from it.
 * Nearer spots need no listing, as a path from outside comes to one of these first.
 */
function endsAround(grid: Grid, { graph, start, occupied }: Trip, goals: readonly Tile[], radius: number): number[][] {
  const { layout } = graph;
  const { width, height } = radius === 0 ? { width: 1, height: 1 } : graph.size;
  const startCell = layout.cellAt(start);
  const groups: number[][] = [];
  for (const goal of goals) {
    const ends: number[] = [];
    for (const { x, y } of grid.ring(goal, radius)) {
      for (let part = 0; part < width * height; part++) {
        const end = { x: x - (part % width), y: y - Math.floor(part / width) };
        if (!layout.contains(end)) continue;
        const cell = layout.cellOf(end);
        if (graph.joins(startCell, cell) && !occupied?.(cell)) ends.push(layout.spotOf(end));
      }
    }
    if (ends.length > 0) groups.push(width * height > 1 ? [...new Set(ends)] : ends);
  }
  return groups;
}

function cheapest(trip: Trip, groups: readonly number[][], mayJump: boolean): Path | null {
  const { graph, occupied } = trip;
  const ends = groups.length === 1 ? groups[0] : groups.flat();
  if (mayJump && canJump(graph, ends.length)) {
    // Jump points know only terrain. Their path stands if no occupant happens to be on it.
    const path = new JumpSearch(graph, trip.start, ends, trip.limit).run();
    if (!path || !occupied || !path.tiles.some((tile, step) => step > 0 && occupied(graph.layout.cellOf(tile)))) {
      return path;
    }
  }
  return weightedSearch(trip, groups);
}
