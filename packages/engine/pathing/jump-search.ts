import { spotU, spotV } from '../playground/layout.js';
import { JumpGoal, tilesAlong } from './jump-ends.js';
import type { JumpGraph } from './jump-graph.js';
import type { MoveGraph } from './move-graph.js';
import type { Path } from './options.js';
import { claimScratch, type Scratch } from './scratch.js';

const BUCKETS_PER_STEP = 128;
/** Lengths this close differ only by rounding. */
const ROUNDING = 1e-9;
/** Each node is tested against each goal, which stops paying beyond this many. */
const MAX_GOALS = 32;
const NONE = -1;

export function canJump({ layout, corners, diagonalCost, costRange }: MoveGraph, goalCount: number): boolean {
  const eightWay = layout.directions === 0xff && corners === 'strict' && diagonalCost < 2;
  return eightWay && costRange.least === costRange.most && goalCount <= MAX_GOALS;
}

/**
 * One run of A* over jump points, from a spot to the nearest of some others, on a graph that passes `canJump`.
 * It counts lengths in straight steps. A node's trail is the node before it times 4, plus the direction it was
 * entered in.
 */
export class JumpSearch {
  readonly #graph: MoveGraph;
  readonly #jumps: JumpGraph;
  readonly #scratch: Scratch;
  readonly #goals: JumpGoal[] = [];
  readonly #extra: number;
  readonly #firstEstimate: number;
  /** The shortest way found so far, or the limit until there is one. */
  #best: number;
  #lastNode = NONE;
  #lastSpot = NONE;

  constructor(graph: MoveGraph, start: number, goals: readonly number[], limit: number) {
    graph.keptAlive[0] = this;
    this.#graph = graph;
    this.#jumps = graph.jumpGraph;
    this.#extra = graph.diagonalCost - 1;
    this.#best = limit / graph.costRange.least;
    for (const goal of goals) this.#goals.push(new JumpGoal(graph, goal));
    this.#firstEstimate = this.#estimate(spotU(start), spotV(start));
    const { marks, costs, trail, queue, stamp } = (this.#scratch = claimScratch(graph.layout.cellCount));
    const node = this.#jumps.nodeAt(start);
    marks[node] = stamp;
    costs[node] = 0;
    trail[node] = NONE;
    queue.restart(node);
  }

  run(): Path | null {
    while (this.#expandNext());
    if (this.#lastNode === NONE) return null;
    const turns = [this.#lastSpot];
    let steps = 0;
    for (let node = this.#lastNode; node !== NONE; node = this.#scratch.trail[node] >> 2) {
      const spot = this.#jumps.spotOf(node);
      const next = turns[turns.length - 1];
      steps += Math.max(Math.abs(spotU(next) - spotU(spot)), Math.abs(spotV(next) - spotV(spot)));
      turns.push(spot);
    }
    return { tiles: tilesAlong(this.#graph.layout, turns, steps), cost: this.#best * this.#graph.costRange.least };
  }

  /** Takes one node from the queue; false when the search is over. Apart from the loop so that it is optimised early. */
  #expandNext(): boolean {
    const jumps = this.#jumps;
    const goals = this.#goals;
    const { marks, costs: lengths, trail, queue, stamp } = this.#scratch;
    let node = queue.pop();
    while (node !== NONE && marks[node] !== stamp) node = queue.pop();
    if (node === NONE) return false;
    marks[node] = stamp + 1;
    const spot = jumps.spotOf(node);
    const u = spotU(spot);
    const v = spotV(spot);
    const goal = goals[0];
    const single = goals.length === 1;
    const inLine = Math.abs(Math.abs(goal.u - u) - Math.abs(goal.v - v)) <= goal.longestRun;
    if ((inLine || !single) && this.#finishesAt(node, spot)) return false;

    const before = trail[node];
    let at = before === NONE ? jumps.jumpsFromStart(spot) : jumps.jumpsAfter(node, before & 3);
    const { lists } = jumps;
    const length = lengths[node];
    const extra = this.#extra;
    for (let arrival = lists[at]; arrival >= 0; arrival = lists[++at]) {
      const next = arrival >> 2;
      const mark = marks[next];
      if (mark > stamp) continue;
      const nextSpot = jumps.spotOf(next);
      const nextU = spotU(nextSpot);
      const nextV = spotV(nextSpot);
      const nextLength = length + span(nextU - u, nextV - v, extra);
      if (mark === stamp && nextLength > lengths[next] - ROUNDING) continue;
      const total = nextLength + (single ? span(goal.u - nextU, goal.v - nextV, extra) : this.#estimate(nextU, nextV));
      if (total > this.#best) continue;
      marks[next] = stamp;
      lengths[next] = nextLength;
      trail[next] = (node << 2) | (arrival & 3);
      queue.push(next, (total - this.#firstEstimate) * BUCKETS_PER_STEP);
    }
    return true;
  }

  /** Tries a last jump to each goal, and says whether the best way so far can no longer be beaten. */
  #finishesAt(node: number, spot: number): boolean {
    const u = spotU(spot);
    const v = spotV(spot);
    const length = this.#scratch.costs[node];
    for (const goal of this.#goals) {
      const total = length + span(goal.u - u, goal.v - v, this.#extra);
      if (total > this.#best || !goal.isOneJumpFrom(spot)) continue;
      this.#best = total;
      this.#lastNode = node;
      this.#lastSpot = goal.spot;
    }
    return this.#lastNode !== NONE && this.#best <= length + this.#estimate(u, v) + ROUNDING;
  }

  #estimate(u: number, v: number): number {
    let least = Infinity;
    for (const goal of this.#goals) least = Math.min(least, span(goal.u - u, goal.v - v, this.#extra));
    return least;
  }
}

/** The length of a shortest way over open ground, where a diagonal is `extra` longer than a straight step. */
function span(du: number, dv: number, extra: number): number {
  const across = Math.abs(du);
  const down = Math.abs(dv);
  // The longer and the shorter of the two, without a branch that the processor would guess wrong.
  const swap = (across - down) & ((across - down) >> 31);
  return across - swap + extra * (down + swap);
}
