import type { Mover } from '../playground/cost.js';
import type { Size, Tile } from '../playground/tile.js';
import type { CornerRule } from './corners.js';
import type { Trip } from './trip.js';

/** Who moves, and what is in the way. */
export interface MoveOptions {
  /** Default: `'walk'`. */
  mover?: Mover;
  /** The mover's footprint, on square grids only. Its position is its top left tile. Default: 1. */
  size?: number | Size;
  /** Default: the playground's rule. */
  corners?: CornerRule;
  /** Occupants that block their tiles: `true` for all but the one on the start tile, or those a function picks. */
  avoid?: boolean | ((occupant: number) => boolean);
}

/** Who moves, and where `findPath` may stop or give up. */
export interface PathOptions extends MoveOptions {
  /** Stop within this many steps of a goal, which may itself be blocked. */
  within?: number;
  /** If no goal can be reached, go to the reachable tile that is the fewest steps from one. */
  nearest?: boolean;
  /** A path that costs more does not count. */
  maxCost?: number;
  /** `'weighted'` keeps to A* where `'auto'`, the default, would use jump points. */
  search?: 'auto' | 'weighted';
  /** Lets another algorithm choose the route: see `pathfindingPlugin` and `finderPlugin`. Square grids only. */
  finder?: FinderPlugin;
}

/** A way across the board, and what it costs in all. */
export interface Path {
  /** Every tile, both ends included. */
  tiles: Tile[];
  cost: number;
}

/** A tile with the cost of the cheapest way to it. */
export interface ReachedTile extends Tile {
  /** The cost of the cheapest path to this tile. */
  readonly cost: number;
}

/** Made by `pathfindingPlugin` or `finderPlugin`; its inside is the engine's own. */
export interface FinderPlugin extends Record<'route', unknown> {
  /** @internal */
  route(trip: Trip, to: Tile): Path | null;
}
