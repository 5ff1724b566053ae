import type { JsonObject } from '../../json.js';
import type { Size, Tile } from '../../playground/index.js';
import type { GameMap } from '../format.js';

/** An actor of a `kind`, or a spot of `terrain`. */
export interface Piece {
  readonly kind?: string;
  readonly name?: string;
  readonly fields?: JsonObject;
  readonly terrain?: string;
  /** How many steps its terrain spreads. Default 0. */
  readonly radius?: number;
}

/** How maps are made for a game, and what its play can get past. Every key has a default. */
export interface MapRecipe {
  /** For two seats. More rivals get a quarter more each way. */
  readonly size?: Size;
  /** Default: the first terrain that costs 1 to enter. */
  readonly ground?: string;
  /** The share of the map that each terrain gets, from 0 to 1. Default: some of every terrain. */
  readonly patches?: Readonly<Record<string, number>>;
  /** Lines the map's edge. */
  readonly border?: string;
  /** Laid from each start to the middle. */
  readonly road?: string;
  /** What a terrain becomes where a way is cut through it. Default: ground. */
  readonly crossings?: Readonly<Record<string, string>>;
  /**
   * What each seat gets, placed as for a start at the top left and mirrored for the others. Default: one actor that can move.
   * An empty list says that the rules place the seats themselves.
   */
  readonly start?: readonly (Piece & Partial<Tile> & { readonly neutral?: boolean })[];
  /** A layer that names, for the ground round each start, its seat. */
  readonly claims?: string;
  /** Spread over the map, about one for each `per` tiles. */
  readonly scatter?: readonly (Piece & { readonly per: number })[];
  /** The last step of generating: the place to add triggers. */
  finish?(map: GameMap): GameMap;

  /** Terrain and kinds of actor that block, but that play can clear or cross. */
  readonly passable?: readonly string[];
  /** So many tiles of a terrain can be jumped in a straight line. */
  readonly jumps?: { readonly over: string; readonly tiles: number };
  /** The terrain that players must be able to get to. A generated map has it in the middle. */
  readonly goal?: string;
}
