import type { Tile } from '../playground/tile.js';
import { Estimate } from './estimate.js';
import type { Path, ReachedTile } from './options.js';
import { isEvenAround, NO_STEP, ONWARD, onwardOnEvenGround } from './pruning.js';
import { claimScratch, type Scratch } from './scratch.js';
import type { Trip } from './trip.js';

const BUCKETS_PER_STEP = 128;
/** Costs this close, as a share of the least on the board, differ only by rounding. */
const ROUNDING = 1e-10;
const NONE = -1;

/** The cheapest path to any of the goals: spots, in groups that lie close together. */
export function weightedSearch(trip: Trip, groups: readonly (readonly number[])[]): Path | null {
  const { layout } = trip.graph;
  const scratch = claimScratch(layout.cellCount);
  const goals = new Set<number>();
  for (const group of groups) for (const goal of group) goals.add(goal);
  const end = explore(trip, scratch, new Estimate(trip.graph, groups), (spot) => goals.has(spot));
  if (end === NONE) return null;

  const tiles: Tile[] = [];
  for (let spot = end; spot !== trip.start; spot -= layout.spotSteps[scratch.trail[layout.cellAt(spot)]]) {
    tiles.push(layout.tileAt(spot));
  }
  tiles.push(layout.tileAt(trip.start));
  return { tiles: tiles.reverse(), cost: scratch.costs[layout.cellAt(end)] };
}

/** Every tile within the trip's limit, cheapest first. */
export function flood(trip: Trip): ReachedTile[] {
  const { layout } = trip.graph;
  const scratch = claimScratch(layout.cellCount);
  const reached: ReachedTile[] = [];
  explore(trip, scratch, undefined, (spot) => {
    const { x, y } = layout.tileAt(spot);
    reached.push({ x, y, cost: scratch.costs[layout.cellAt(spot)] });
    return false;
  });
  return reached;
}

/**
 * A*, or Dijkstra's search when there is no estimate. It offers `accept` each spot whose estimate is 0, cheapest
 * first, and returns the one accepted. The scratch then holds each cell's cost and the direction it was entered in.
 */
function explore(
  trip: Trip,
  scratch: Scratch,
  estimate: Estimate | undefined,
  accept: (spot: number) => boolean,
): number {
  const { graph, start, limit, occupied } = trip;
  const { layout, exits, kinds, costs: kindCosts, stepLengths } = graph;
  const { cellSteps, spotSteps } = layout;
  const { marks, costs, trail, queue, stamp } = scratch;
  const { least, most } = graph.costRange;
  const evenOnward = onwardOnEvenGround();
  const mayPrune = !occupied && graph.diagonalCost < 2;
  const allEven = mayPrune && least === most;
  // The last step queued wins a tie. A diagonal gets there sooner, but zigzags if it costs no more than a straight step.
  const straightsLast = graph.diagonalCost === 1;
  const rounding = least * ROUNDING;
  const bucketsPerCost = Math.min(BUCKETS_PER_STEP / least, Number.MAX_VALUE);
  const firstLength = estimate ? estimate.from(start) : 0;
  const firstTotal = firstLength * least;
  const startCell = layout.cellAt(start);
  marks[startCell] = stamp;
  costs[startCell] = 0;
  trail[startCell] = NO_STEP;
  // An item is a spot, doubled, plus 1 if its estimate is 0.
  queue.restart(start * 2 + Number(firstLength === 0));

  for (let item = queue.pop(); item !== NONE; item = queue.pop()) {
    const spot = item >> 1;
    const cell = layout.cellAt(spot);
    if (marks[cell] !== stamp) continue;
    marks[cell] = stamp + 1;
    if (item & 1 && accept(spot)) return spot;

    const cost = costs[cell];
    const entered = trail[cell];
    const even = allEven || (mayPrune && isEvenAround(graph, cell));
    let untried =
      exits[cell] & (even ? evenOnward[(entered << 8) | exits[cell - cellSteps[entered & 7]]] : ONWARD[entered]);
    while (untried !== 0) {
      const direction = 31 - Math.clz32(straightsLast ? untried : untried & -untried);
      untried ^= 1 << direction;
      const next = cell + cellSteps[direction];
      const nextCost = cost + kindCosts[kinds[next]] * stepLengths[direction];
      if (marks[next] >= stamp && (nextCost >= costs[next] - rounding || marks[next] > stamp)) continue;
      const nextSpot = spot + spotSteps[direction];
      const length = estimate ? estimate.from(nextSpot) : 0;
      const total = nextCost + length * least;
      if (total > limit) continue;
      if (occupied) {
        const blocked = occupied(next);
        if (scratch.stamp !== stamp) throw new Error('An avoid function must not search or edit.');
        if (blocked) continue;
      }
      marks[next] = stamp;
      costs[next] = nextCost;
      trail[next] = direction;
      const deadEnd = allEven && length !== 0 && !(exits[next] & evenOnward[(direction << 8) | exits[cell]]);
      if (!deadEnd) queue.push(nextSpot * 2 + Number(length === 0), (total - firstTotal) * bucketsPerCost);
    }
  }
  return NONE;
}
