import type { Hitbox } from '../actors/hitbox.js';
import type { Trait } from '../actors/traits/trait.js';
import { isList, isObject } from '../json.js';
import type { Cost, Mover } from '../playground/index.js';
import type { EngineEvent, EventRule, EventsOf } from './events.js';
import type { Fields } from './fields.js';

export interface TerrainSpec {
  /** What entering a tile costs, for all movers or for each that may enter. Default 1. */
  readonly cost?: Cost;
  readonly blocks?: boolean;
  /** Whether it hides what lies behind it. */
  readonly opaque?: boolean;
}

/** What all actors of a kind share. */
export interface ActorSpec {
  /** The path cost that `reach` and `tileInReach` allow it by default. `walk` itself goes any distance. Default 1. */
  readonly pace?: number;
  /** Under `initiative()`, faster actors act earlier (default 1). In real time: tiles a second; without any it is a structure. */
  readonly speed?: number;
  /** How far it sees: in steps, or in real time as the crow flies. A game in which any kind has sight is under fog. */
  readonly sight?: number;
  /** Default `'walk'`. */
  readonly mover?: Mover;
  /** Its footprint in tiles; x and y name the top left one. Default 1. */
  readonly size?: number | { readonly width: number; readonly height: number };
  /** False for things that others can stand on. */
  readonly solid?: boolean;
  /** Gives the kind a `concealed` field with this starting value. Only its own team sees a concealed actor. */
  readonly concealed?: boolean;
  /** Under fog, a view keeps it as it was last seen. For buildings. */
  readonly remembered?: boolean;
  /** True leaves out its `spawned` and `removed` events. */
  readonly silent?: boolean;
  /** In real time. Default: a circle within its footprint, or for a structure the whole footprint. */
  readonly hitbox?: Hitbox;
  /** Behaviour with fields of its own, such as `health(50)`. */
  readonly traits?: readonly Trait[];
  readonly fields?: Fields;
}

export type TerrainSpecs = Readonly<Record<string, TerrainSpec>>;
/** A game's `actors`: what each kind declares, by its name. */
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
  Phase = string,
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
  /** Never set: it carries the names of the turn's phases to the type checker. */
  readonly phase?: Phase;
}

/** Pieces as an author writes them: only terrain and actors are needed. */
export type DeclaredPieces<T, A, L, P, S, O, E> = {
  readonly terrain: T & NoInfer<WithKeysOf<TerrainSpec, T>>;
  readonly actors: A & NoInfer<WithKeysOf<ActorSpec, A>>;
} & Partial<Omit<Pieces<T, A, L, P, S, O, E>, 'terrain' | 'actors' | 'phase'>>;

/** No value is one, so a type error names the key. */
interface UnknownKey<Key> {
  readonly unknownKey: Key;
}

/** An inferred type may have further keys, so a misspelt one has to be ruled out. */
type WithKeysOf<Spec, Table> = {
  readonly [Name in keyof Table]: { readonly [Key in Exclude<keyof Table[Name], keyof Spec>]: UnknownKey<Key> };
};

/** While TypeScript types a game's commands, it takes a table that the game leaves out for `never`. */
export type OrNone<Table> = [Table] extends [never] ? None : Table;

/** The keys of a game's `terrain`. */
export type TerrainName<D extends Pieces> = keyof D['terrain'] & string;
/** The names of a game's phases; any text for pieces that were declared by themselves. */
export type PhaseName<D extends Pieces> = NonNullable<D['phase']> & string;
/** The names of a game's kinds of actor. */
export type Kind<D extends Pieces> = keyof D['actors'] & string;
/** An event as a client gets it: the engine's or the game's own, told apart by `type`. */
export type GameEvent<D extends Pieces = Pieces> = string extends keyof D['events']
  ? EngineEvent | { readonly type: string }
  : EngineEvent | EventsOf<D['events']>;

/** A kind with what its traits bring; what it says itself comes first. */
function withTraits([kind, spec]: [string, ActorSpec]): [string, ActorSpec] {
  // A mistake here is left for the check of the definition to name.
  if (!isList(spec?.traits)) return [kind, spec];
  const traits = spec.traits.filter(Boolean);
  const fields = traits.reduce((all, trait) => ({ ...all, ...trait.fields, ...trait.ownFields }), {});
  return [
    kind,
    {
      ...traits.reduce((all, trait) => ({ ...all, ...trait.spec }), {}),
      ...spec,
      fields: { ...fields, ...spec.fields },
    },
  ];
}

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
  const { terrain, layers = {}, seatState = {}, state = {}, settings = {}, events = {} } = declared;
  const actors = isObject(declared.actors)
    ? Object.fromEntries(Object.entries<ActorSpec>(declared.actors).map(withTraits))
    : declared.actors;
  return { terrain, actors, layers, seatState, state, settings, events } as Pieces<T, A, L, P, S, O, E>;
}
