// Areas and triggers, as a map has them.
import type { JsonObject } from '../json.js';
import type { Size, Tile } from '../playground/index.js';

/** A box of tiles, by its top left one. Each side is 1 unless given. */
export type Region = Tile & Partial<Size>;

/** A named rectangle of a map, which triggers can refer to. */
export interface Area extends Tile, Size {
  readonly name: string;
  /** Where a game may put whoever has to start there again. */
  readonly entrance?: Tile;
}

/** A flag that was never set is false. */
export type FlagValue = boolean | number | string;

/** Text in place of a region names an area; elsewhere it names actors, an item or a flag. */
export type When =
  | { readonly start: true }
  | { readonly enter: string | Region }
  | { readonly touch: string }
  | { readonly use: string; readonly with?: string }
  | { readonly useItem: string }
  | { readonly gain: string }
  | { readonly after: number }
  | { readonly every: number }
  | { readonly turn: number | 'each' }
  | { readonly flag: string; readonly is?: FlagValue }
  | { readonly score: number }
  | { readonly gone: string };

/** One test in a trigger's `if`. */
export type Condition =
  | { readonly flag: string; readonly is?: FlagValue; readonly atLeast?: number }
  | { readonly has: string; readonly count?: number; readonly team?: boolean }
  | { readonly in: string | Region }
  | { readonly exists: string }
  | { readonly score: number }
  | { readonly not: Condition }
  | { readonly any: readonly Condition[] };

/** One step in a trigger's `do` or `else`. */
export type Deed =
  | { readonly give: string; readonly count?: number }
  | { readonly take: string; readonly count?: number; readonly team?: boolean }
  | { readonly set: string; readonly to?: FlagValue; readonly add?: number }
  | { readonly change: string; readonly fields: JsonObject }
  | {
      readonly spawn: string;
      readonly at?: string | Tile;
      readonly name?: string;
      readonly seat?: number;
      readonly fields?: JsonObject;
    }
  | { readonly remove: string }
  | { readonly terrain: string; readonly at: string | Region }
  | { readonly say: string; readonly by?: string; readonly all?: boolean }
  | { readonly play: string; readonly all?: boolean }
  | { readonly score: number }
  | { readonly end: 'win' | 'lose'; readonly text?: string };

/** A rule that a map brings: when something happens and the conditions hold, the deeds are done. */
export interface Trigger {
  /** For messages. */
  readonly name?: string;
  readonly when: When;
  /** All must hold. */
  readonly if?: readonly Condition[];
  readonly do: readonly Deed[];
  readonly else?: readonly Deed[];
  /** True retires it once `do` has run. */
  readonly once?: boolean;
}

export const isIn = ({ x, y }: Tile, { x: left, y: top, width = 1, height = 1 }: Region): boolean =>
  x >= left && y >= top && x < left + width && y < top + height;
