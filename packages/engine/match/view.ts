import { placeOfId, type ActorView } from '../actors/actor.js';
import type { Json, JsonObject } from '../json.js';
import type { Field, ValueOf, VisibleValues } from '../rules/fields.js';
import type { GameEvent, Pieces, TerrainName } from '../rules/pieces.js';
import type { CommandJson } from '../rules/refusal.js';
import type { Outcome, SeatCore, Turn } from '../rules/world.js';
import type { MapOutline } from './state.js';

/** All that one seat, or a spectator, may know of a match. Plain JSON. */
export interface View<D extends Pieces = Pieces> {
  readonly game: string;
  /** Whose view it is; null for a spectator. */
  readonly seat: number | null;
  readonly map: MapOutline;
  readonly settings: VisibleValues<D['settings']>;
  /** By row, then column: `terrain[y][x]`. */
  readonly terrain: Rows<TerrainName<D>>;
  readonly layers: {
    readonly [K in keyof D['layers'] as D['layers'][K] extends Field<unknown, 'hidden'> ? never : K]: Rows<
      ValueOf<D['layers'][K]>
    >;
  };
  /** Only under fog. Where a tile is not in sight, the terrain and layers are as last seen. */
  readonly fog?: Rows<Sighting>;
  /** In the order of their ids. */
  readonly actors: readonly ActorView<D>[];
  readonly seats: readonly (Readonly<SeatCore> & VisibleValues<D['seatState']>)[];
  readonly state: VisibleValues<D['state']>;
  readonly turn: Turn;
  readonly outcome: Outcome | null;
}

/** Of a tile: 0 never seen, 1 seen before, 2 in sight. */
export type Sighting = 0 | 1 | 2;

/** A value for each tile, read as `rows[y][x]`. */
export type Rows<T> = readonly (readonly T[])[];

/** A match's whole state: the view of one who sees everything. */
export interface Snapshot extends Omit<View, 'seat'> {
  readonly engine: JsonObject;
}

/**
 * One changed value: its field ("actor.x", "seat.mana", "terrain", "fog"), whose it is (an actor's id, a seat, a tile's index,
 * else 0), and the new value. The field "actor" carries a whole actor that came into view, or null for one that left.
 */
export type Edit = readonly [field: string, key: number, value: Json];
/** The edits that lead from one view to the next; see `applyPatch`. */
export type Patch = readonly Edit[];

/** What one command did, as one viewer may know it. */
export interface Change<D extends Pieces = Pieces> {
  readonly patch: Patch;
  readonly events: readonly GameEvent<D>[];
}

/** All that an accepted command did, secrets included. For a store, never for a player. */
export interface Step<D extends Pieces = Pieces> extends Change<D> {
  readonly seat: number;
  readonly command: CommandJson;
  /** For each event, a bit for each seat that saw it, bit 16 for the spectators and 17 for an observer. Left out if all saw all. */
  readonly audiences?: readonly number[];
}

/** Finds an actor of a view by its id, by binary search. */
export function actorIn<D extends Pieces>({ actors }: View<D>, id: number): ActorView<D> | undefined {
  const found = actors.at(placeOfId(actors, id));
  return found?.id === id ? found : undefined;
}
