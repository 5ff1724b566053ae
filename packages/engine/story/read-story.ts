// These take a view, a board or the world alike.
import type { Cutscene } from '../cutscenes/format.js';
import { own } from '../json.js';
import type { Tile } from '../playground/index.js';
import { isIn, type Area, type FlagValue } from './format.js';

/** A cutscene that is to be shown. It comes whole, since a player has no map. */
export interface Showing {
  readonly name: string;
  readonly cutscene: Cutscene;
  /** The actor that set it off. */
  readonly hero: number | null;
}

/** What a world or a view holds of its map's story. */
export interface StoryState {
  readonly areas: readonly Area[];
  readonly flags: Readonly<Record<string, FlagValue>>;
  /** What triggers said before the first command. */
  readonly opening: readonly string[];
  /** What they played before it. */
  readonly openingCutscenes: readonly Showing[];
  /** The text of the trigger that ended the match. */
  readonly ending: string;
}

interface Source {
  readonly state: object;
  readonly seats: readonly { readonly team: number }[];
}

const NONE: readonly never[] = [];

/** All empty in a game without a story. */
export function storyOf({ state }: Pick<Source, 'state'>): StoryState {
  const {
    areas = NONE,
    flags = {},
    opening = NONE,
    openingCutscenes = NONE,
    ending = '',
  } = state as Partial<StoryState>;
  return { areas, flags, opening, openingCutscenes, ending };
}

/** The value of a story's flag in a world or a view; false if it was never set. */
export function flagOf(source: Pick<Source, 'state'>, name: string): FlagValue {
  return own(storyOf(source).flags, name) ?? false;
}

/** The first that holds the tile. */
export function areaAt(source: Pick<Source, 'state'>, tile: Tile): Area | undefined {
  return storyOf(source).areas.find((area) => isIn(tile, area));
}

/** One seat's own score; 0 in a game without a story. */
export const scoreOf = ({ seats }: Pick<Source, 'seats'>, seat: number): number =>
  (seats[seat] as { score?: number }).score ?? 0;

/** What a seat and its team have scored. */
export function teamScore({ seats }: Pick<Source, 'seats'>, seat: number): number {
  return seats.reduce((sum, { team }, other) => sum + (team === seats[seat].team ? scoreOf({ seats }, other) : 0), 0);
}

/** What the map calls an actor. */
export const nameOf = (actor: object): string | null => (actor as { name?: string | null }).name ?? null;
