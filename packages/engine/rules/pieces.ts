import type { Cost, Mover } from '../playground/index.js';
import type { EngineEvent, EventRule, EventsOf } from './events.js';
import type { Fields } from './fields.js';

export interface TerrainSpec {
  /** What entering a tile costs, for all movers or for each that may enter. Default 1. */
  readonly cost?: Cost;
  readonly blocks?: boolean;
}

/** What all actors of a kind share. */
export interface ActorSpec {
  /** The path cost that one walk may spend. Default 1. */
  readonly pace?: number;
  /** Under `initiative()`, faster actors act earlier. Default 1. */
  readonly speed?: number;
  /** How many steps far it sees, for rules to read. */
  readonly sight?: number;
  /** Default `'walk'`. */
  readonly mover?: Mover;
  /** Its footprint in tiles; x and y name the top left one. Default 1. */
  readonly size?: number | { readonly width: number; readonly height: number };
  /** False for things that others can stand on. */
  readonly solid?: boolean;
  /** Gives the kind a `concealed` field with this starting value. Only its own team sees a concealed actor. */
  readonly concealed?: boolean;
  readonly fields?: Fields;
}

export type TerrainSpecs = Readonly<Record<string, TerrainSpec>>;
export type ActorSpecs = Readonly<Record<string, ActorSpec>>;
export type EventRules = Readonly<Record<string, EventRule<never>>>;
export type None = Record<never, never>;

/** All that a game is made of, apart from what happens. Every other type of a game is inferred from it. */
export interface Pieces<
  Terrain = TerrainSpecs,
  Actors = ActorSpecs,
  Layers = Fields,
  SeatState = Fields,
  State = Fields,
  Settings = Fields,
  Events = EventRules,
> {
  readonly terrain: Terrain;
  readonly actors: Actors;
  /** Data for each tile, such as its owner. */
  readonly layers: Layers;
  /** Data for each seat, such as its gold. */
  readonly seatState: SeatState;
  /** Data for the whole match. */
  readonly state: State;
  /** Constants that a map may set. */
  readonly settings: Settings;
  readonly events: Events;
}

/** Pieces as an author writes them: only terrain and actors are needed. */
export type DeclaredPieces<T, A, L, P, S, O, E> = Pick<Pieces<T, A>, 'terrain' | 'actors'> &
  Partial<Omit<Pieces<T, A, L, P, S, O, E>, 'terrain' | 'actors'>>;

export type TerrainName<D extends Pieces> = keyof D['terrain'] & string;
export type Kind<D extends Pieces> = keyof D['actors'] & string;
export type GameEvent<D extends Pieces = Pieces> = string extends keyof D['events']
  ? EngineEvent | { readonly type: string }
  : EngineEvent | EventsOf<D['events']>;

/** Declares the pieces by themselves, for a game whose commands stand in several files. */
export function definePieces<
  T extends TerrainSpecs,
  A extends ActorSpecs,
  L extends Fields = None,
  P extends Fields = None,
  S extends Fields = None,
  O extends Fields = None,
  E extends EventRules = None,
>(declared: DeclaredPieces<T, A, L, P, S, O, E>): Pieces<T, A, L, P, S, O, E> {
  const { terrain, actors, layers = {}, seatState = {}, state = {}, settings = {}, events = {} } = declared;
  return { terrain, actors, layers, seatState, state, settings, events } as Pieces<T, A, L, P, S, O, E>;
}
