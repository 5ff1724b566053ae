import { spotU, spotV, type Layout } from '../playground/layout.js';
import type { Tile } from '../playground/tile.js';
import type { MoveGraph } from './move-graph.js';

/** A goal is no part of the jump graph, so a search asks at each jump point whether one last jump gets there. */
export class JumpGoal {
  declare readonly u: number;
  declare readonly v: number;
  /** The longest of `runs`: a quick first test. */
  readonly longestRun: number = 0;
  /** By straight direction: from how far away the goal can be entered. */
  readonly #runs: number[] = [];
  readonly #graph: MoveGraph;

  constructor(
    graph: MoveGraph,
    readonly spot: number,
  ) {
    this.#graph = graph;
    this.u = spotU(spot);
    this.v = spotV(spot);
    for (let direction = 0; direction < 4; direction++) {
      // One more than the open cells, as a start may be blocked.
      const run = graph.jumpGraph.clearRun(spot, direction ^ 2) + 1;
      this.#runs.push(run);
      this.longestRun = Math.max(this.longestRun, run);
    }
  }

  /** Whether nothing blocks the way that runs diagonally and then straight. */
  isOneJumpFrom(spot: number): boolean {
    const { layout, exits } = this.#graph;
    const du = this.u - spotU(spot);
    const dv = this.v - spotV(spot);
    if (Math.abs(Math.abs(du) - Math.abs(dv)) > this.#runs[straightToward(du, dv)]) return false;
    const diagonal = diagonalToward(du, dv);
    const step = layout.cellSteps[diagonal];
    let cell = layout.cellAt(spot);
    for (let left = Math.min(Math.abs(du), Math.abs(dv)); left > 0; left--, cell += step) {
      if (!(exits[cell] & (1 << diagonal))) return false;
    }
    return true;
  }
}

function straightToward(du: number, dv: number): number {
  return Math.abs(du) >= Math.abs(dv) ? (du >>> 31) << 1 : 1 | ((dv >>> 31) << 1);
}

function diagonalToward(du: number, dv: number): number {
  return dv < 0 ? 7 - (du >>> 31) : 4 + (du >>> 31);
}

/** Every tile of the jumps between turning points, which are given last first. */
export function tilesAlong(layout: Layout, turns: readonly number[], steps: number): Tile[] {
  const tiles = new Array<Tile>(steps + 1);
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
