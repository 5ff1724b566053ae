import type { Mover } from '../playground/cost.js';
import type { Size, Tile } from '../playground/tile.js';

/** How many of the two tiles beside a diagonal step must be open: both, one or none. */
export type CornerRule = 'strict' | 'loose' | 'cut';

export const CORNER_RULES: readonly CornerRule[] = ['strict', 'loose', 'cut'];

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

export interface PathOptions extends MoveOptions {
  /** Stop within this many steps of a goal, which may itself be blocked. */
  within?: number;
  /** If no goal can be reached, go to the reachable tile that is the fewest steps from one. */
  nearest?: boolean;
  /** A path that costs more does not count. */
  maxCost?: number;
  /** `'weighted'` keeps to A* where `'auto'`, the default, would use jump points. */
  search?: 'auto' | 'weighted';
  /** Lets another algorithm choose the route. */
  finder?: Finder;
}

export interface Path {
  /** Every tile, both ends included. */
  tiles: Tile[];
  cost: number;
}

export interface ReachedTile extends Tile {
  /** The cost of the cheapest path to this tile. */
  readonly cost: number;
}

/** What a plugged-in finder sees of a square grid. */
export interface FinderBoard extends Size {
  /** Whether the mover can stand there. */
  isOpen(tile: Tile): boolean;
}

/** Gives the tiles of a route, or just its turning points, ending at `to`; null when it finds none. */
export type Finder = (board: FinderBoard, from: Tile, to: Tile) => readonly Tile[] | null;
