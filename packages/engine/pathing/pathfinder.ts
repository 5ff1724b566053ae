import { checkBudget, checkOneOf, checkWhole, refuse } from '../playground/checks.js';
import { moverIndex } from '../playground/cost.js';
import type { Grid } from '../playground/grid.js';
import type { Layout } from '../playground/layout.js';
import { MAX_MOVER_SIDE } from '../playground/limits.js';
import type { Kinds, Terrain } from '../playground/terrain.js';
import type { Tile } from '../playground/tile.js';
import { CORNER_RULES, type CornerRule } from './corners.js';
import { MoveGraph } from './move-graph.js';
import type { MoveOptions, Path, PathOptions, ReachedTile } from './options.js';
import { route } from './route.js';
import type { Trip } from './trip.js';
import { flood } from './weighted-search.js';

/** Lets a cost that only rounding lifts over a budget still fit it. */
const BUDGET_SLACK = 1 + 1e-9;
/** Every edit updates every graph, so beyond this many they are dropped and built again as needed. */
const MAX_GRAPHS = 16;

/** Checks a playground's questions about paths, and keeps a graph for each kind of mover that has asked one. */
export class Pathfinder {
  /** By cell; made when the first occupant arrives. */
  occupants: Uint32Array | undefined;
  readonly #graphs = new Map<number, MoveGraph>();
  /** The array that the graphs were built on. */
  #kinds: Kinds;
  readonly #grid: Grid;
  readonly #layout: Layout;
  readonly #terrain: Terrain;
  readonly #corners: CornerRule;
  readonly #diagonalCost: number;

  constructor(grid: Grid, layout: Layout, terrain: Terrain, corners: CornerRule = 'strict', diagonalCost = Math.SQRT2) {
    this.#grid = grid;
    this.#layout = layout;
    this.#terrain = terrain;
    this.#corners = corners;
    this.#diagonalCost = diagonalCost;
    checkOneOf('corners', corners, CORNER_RULES);
    if (!Number.isFinite(diagonalCost) || diagonalCost < 1) refuse('diagonalCost', 'a number from 1 up', diagonalCost);
    this.#kinds = terrain.kinds;
  }

  costChanged(tile: Tile): void {
    if (this.#kinds !== this.#terrain.kinds) this.#graphs.clear();
    this.#kinds = this.#terrain.kinds;
    for (const graph of this.#graphs.values()) graph.costChanged(tile);
  }

  findPath(from: Tile, goals: readonly Tile[], options: PathOptions): Path | null {
    const { within = 0, maxCost = Infinity, search = 'auto', finder } = options;
    checkWhole('within', within, 0);
    checkOneOf('search', search, ['auto', 'weighted']);
    if (finder) this.#requireSquares('A plugged-in finder');
    for (const goal of goals) this.#layout.check(goal);
    const trip = this.#tripFrom(from, checkBudget('maxCost', maxCost), options);
    const path = route(this.#grid, trip, from, goals, options);
    // Our search goes first even with a finder: it settles which goal to head for, and some finders never give up.
    if (!finder || !path || path.tiles.length === 1) return path;
    return finder.route(trip, path.tiles[path.tiles.length - 1]);
  }

  reach(from: Tile, budget: number, options: MoveOptions): ReachedTile[] {
    return flood(this.#tripFrom(from, checkBudget('budget', budget), options));
  }

  connected(a: Tile, b: Tile, options: MoveOptions): boolean {
    const layout = this.#layout;
    const trip = this.#tripFrom(a, Infinity, options);
    const end = layout.cellOf(layout.check(b));
    if (trip.occupied) return route(this.#grid, trip, a, [b], {}) !== null;
    const start = layout.cellOf(a);
    return start === end || trip.graph.joins(start, end);
  }

  #tripFrom(from: Tile, budget: number, options: MoveOptions): Trip {
    const start = this.#layout.spotOf(this.#layout.check(from));
    const graph = this.#graphFor(options);
    return { graph, start, limit: budget * BUDGET_SLACK, occupied: this.#occupiedFor(graph, start, options) };
  }

  #occupiedFor({ covered }: MoveGraph, start: number, { avoid }: MoveOptions): Trip['occupied'] {
    const { occupants } = this;
    if (!avoid) return undefined;
    // Searches break ties differently when they avoid occupants, so it must not matter whether there ever was one.
    if (!occupants) return () => false;
    const self = occupants[this.#layout.cellAt(start)];
    const blocks = avoid === true ? (occupant: number) => occupant !== self : avoid;
    return (cell) => {
      for (const offset of covered) {
        const occupant = occupants[cell + offset];
        if (occupant !== 0 && blocks(occupant)) return true;
      }
      return false;
    };
  }

  #graphFor({ mover = 'walk', size = 1, corners = this.#corners }: MoveOptions): MoveGraph {
    const width = checkWhole('size', typeof size === 'object' ? size.width : size, 1, MAX_MOVER_SIDE);
    const height = checkWhole('size', typeof size === 'object' ? size.height : size, 1, MAX_MOVER_SIDE);
    if (width * height > 1) this.#requireSquares('A size over 1');
    checkOneOf('corners', corners, CORNER_RULES);
    // Hexes have no corners: all six steps are alike and need nothing beside them.
    const hex = this.#grid.name === 'hex';
    const rule = hex ? 'cut' : corners;
    const index = moverIndex(mover);
    const key = (width << 16) | (height << 4) | (index << 2) | CORNER_RULES.indexOf(rule);

    let graph = this.#graphs.get(key);
    if (!graph) {
      if (this.#graphs.size === MAX_GRAPHS) this.#graphs.clear();
      graph = new MoveGraph(this.#layout, this.#terrain, index, { width, height }, rule, hex ? 1 : this.#diagonalCost);
      this.#graphs.set(key, graph);
    }
    return graph;
  }

  #requireSquares(what: string): void {
    if (!this.#layout.lattice.square) throw new RangeError(`${what} needs a square grid, not ${this.#grid.name}.`);
  }
}
