import { spotU, spotV, type Layout } from '../playground/layout.js';
import type { Tile } from '../playground/tile.js';
import { lesser } from './estimate.js';
import { END, RECORD, type JumpGraph } from './jump-graph.js';
import type { MoveGraph } from './move-graph.js';
import type { Path } from './options.js';
import { claimScratch } from './scratch.js';

const BUCKETS_PER_STEP = 128;
/** Lengths this close differ only by rounding. */
const ROUNDING = 1e-9;
/** Each node is tested against each goal, which stops paying beyond this many. */
const MAX_GOALS = 32;

export function canJump({ layout, corners, diagonalCost, costRange }: MoveGraph, goalCount: number): boolean {
  const eightWay = layout.directions === 0xff && corners === 'strict' && diagonalCost > 1 && diagonalCost < 2;
  return eightWay && costRange.least === costRange.most && goalCount <= MAX_GOALS;
}

/** A* over jump points, from one spot to the nearest of some others, on a graph that passes `canJump`. */
export function jumpSearch(graph: MoveGraph, start: number, goals: readonly number[], limit: number): Path | null {
  const { jumpGraph: jumps, layout } = graph;
  const { marks, costs: lengths, trail, queue, stamp } = claimScratch(layout.cellCount);
  const extra = graph.diagonalCost - 1;
  const stepCost = graph.costRange.least;
  const longest = limit / stepCost;
  const runs = clearRunsAround(jumps, goals);
  const firstGoal = goals[0];
  const startNode = jumps.nodeAt(start);
  const firstEstimate = leastSpan(start, goals, extra);
  marks[startNode] = stamp;
  lengths[startNode] = 0;
  trail[startNode] = END;
  queue.reset();

  let best = Infinity;
  let bestNode = END;
  let bestGoal = END;
  for (let node = startNode; node !== END; node = queue.pop()) {
    if (marks[node] !== stamp) continue;
    marks[node] = stamp + 1;
    const spot = jumps.records[node * RECORD];
    const length = lengths[node];

    // Goals are no part of the graph, so each node looks for a last jump to them.
    for (let index = 0; index < goals.length; index++) {
      if (!jumpsToGoal(graph, spot, goals[index], runs, index * 4)) continue;
      const total = length + span(spot, goals[index], extra);
      if (total >= best || total > longest) continue;
      best = total;
      bestNode = node;
      bestGoal = goals[index];
    }
    if (bestNode !== END && best <= length + leastSpan(spot, goals, extra) + ROUNDING) break;

    // A node's trail is the node before it times 4, plus the direction it was entered in.
    let at = node === startNode ? jumps.jumpsFromStart(spot) : jumps.jumpsAfter(node, trail[node] & 3);
    const { lists, records } = jumps;
    for (let arrival = lists[at]; arrival !== END; arrival = lists[++at]) {
      const next = arrival >> 2;
      const mark = marks[next];
      if (mark > stamp) continue;
      const nextSpot = records[next * RECORD];
      const nextLength = length + span(spot, nextSpot, extra);
      if (mark === stamp && nextLength > lengths[next] - ROUNDING) continue;
      marks[next] = stamp;
      lengths[next] = nextLength;
      trail[next] = node * 4 + (arrival & 3);
      const estimate = goals.length === 1 ? span(nextSpot, firstGoal, extra) : leastSpan(nextSpot, goals, extra);
      if (nextLength + estimate > longest) continue;
      queue.push(next, (nextLength + estimate - firstEstimate) * BUCKETS_PER_STEP);
    }
  }
  if (bestNode === END) return null;

  const turns = [bestGoal];
  for (let node = bestNode; node !== END; node = trail[node] >> 2) turns.push(jumps.records[node * RECORD]);
  return { tiles: tilesAlong(layout, turns), cost: best * stepCost };
}

/** The length of a shortest way over open ground, where a diagonal is `extra` longer than a straight step. */
function span(from: number, to: number, extra: number): number {
  const du = Math.abs(spotU(to) - spotU(from));
  const dv = Math.abs(spotV(to) - spotV(from));
  const shorter = lesser(du, dv);
  return du + dv - shorter + extra * shorter;
}

function leastSpan(from: number, goals: readonly number[], extra: number): number {
  let least = Infinity;
  for (const goal of goals) least = Math.min(least, span(from, goal, extra));
  return least;
}

/** Four numbers for each goal: from how far away it can be entered in each straight direction. */
function clearRunsAround(jumps: JumpGraph, goals: readonly number[]): number[] {
  const runs: number[] = [];
  for (const goal of goals) {
    // One more than the open cells, as a start may be blocked.
    for (let direction = 0; direction < 4; direction++) runs.push(jumps.clearRun(goal, direction ^ 2) + 1);
  }
  return runs;
}

/** Whether nothing blocks the way that runs diagonally and then straight. */
function jumpsToGoal(graph: MoveGraph, from: number, goal: number, runs: readonly number[], firstRun: number): boolean {
  const du = spotU(goal) - spotU(from);
  const dv = spotV(goal) - spotV(from);
  const lead = Math.abs(du) - Math.abs(dv);
  if (Math.abs(lead) > runs[firstRun + straightToward(du, dv)]) return false;
  const diagonal = diagonalToward(du, dv);
  const step = graph.layout.cellSteps[diagonal];
  let cell = graph.layout.cellAt(from);
  for (let left = Math.min(Math.abs(du), Math.abs(dv)); left > 0; left--, cell += step) {
    if (!(graph.exits[cell] & (1 << diagonal))) return false;
  }
  return true;
}

const straightToward = (du: number, dv: number): number =>
  Math.abs(du) >= Math.abs(dv) ? (du >>> 31) << 1 : 1 | ((dv >>> 31) << 1);

const diagonalToward = (du: number, dv: number): number => (dv < 0 ? 7 - (du >>> 31) : 4 + (du >>> 31));

/** Every tile of the jumps between turning points, which are given last first. */
function tilesAlong(layout: Layout, turns: readonly number[]): Tile[] {
  let count = 1;
  for (let turn = 1; turn < turns.length; turn++) count += span(turns[turn], turns[turn - 1], 0);
  const tiles = new Array<Tile>(count);
  let spot = turns[turns.length - 1];
  let filled = 0;
  tiles[filled++] = layout.tileAt(spot);
  for (let turn = turns.length - 2; turn >= 0; turn--) {
    const end = turns[turn];
    const du = spotU(end) - spotU(spot);
    const dv = spotV(end) - spotV(spot);
    const diagonal = layout.spotSteps[diagonalToward(du, dv)];
    const straight = layout.spotSteps[straightToward(du, dv)];
    for (let diagonals = Math.min(Math.abs(du), Math.abs(dv)); spot !== end; diagonals--) {
      spot += diagonals > 0 ? diagonal : straight;
      tiles[filled++] = layout.tileAt(spot);
    }
  }
  return tiles;
}
