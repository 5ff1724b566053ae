import type { Actor, AnyActor, FieldsOf, Sighted } from '../actors/actor.js';
import type { Random } from '../match/random.js';
import type { Facing, Path, PathOptions, Playground, Tile, TileLayer } from '../playground/index.js';
import type { Motion, Space } from '../realtime/api.js';
import type { Order } from '../realtime/order.js';
import type { Story } from '../story/api.js';
import type { PayloadOf, traitEvents } from './events.js';
import type { ValueOf, Values } from './fields.js';
import type { Kind, PhaseName, Pieces, TerrainName } from './pieces.js';
import type { CommandJson } from './refusal.js';

type TraitEvents = typeof traitEvents;

/** What a rule may return: anything but a promise, since it must be done when it returns. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most rules return nothing
export type Done = void | null | boolean | number | string | (object & { readonly then?: 'A rule cannot be async' });

/** How a match ended. */
export interface Outcome {
  /** Empty for a draw. */
  readonly winners: readonly number[];
}

/** How far a match has come, and who may act. */
export interface Turn<Phase = string> {
  /** Counts every turn of every seat, from 1. */
  readonly number: number;
  readonly round: number;
  readonly phase: Phase | null;
  /** The seats that may give a command now. */
  readonly active: readonly number[];
  /** Under `initiative()`, the id of the actor whose turn it is. */
  readonly actor: number | null;
  /** How many commands the active seat can take back. */
  readonly undoable: number;
  /** Only in real time: how many ticks have passed. */
  readonly tick?: number;
}

/** What the engine keeps for each seat, beside the game's own `seatState`. */
export interface SeatCore {
  readonly team: number;
  readonly out: boolean;
  /** Action points left, where the turn order hands out any. */
  points?: number;
  /** Under `simultaneous()`, the commands that wait to be resolved. */
  readonly orders?: readonly CommandJson[];
}

/** One of `world.seats`: its team and standing, with the game's own `seatState`. */
export type Seat<D extends Pieces = Pieces> = SeatCore & Values<D['seatState']>;

/** The playground without its edits, which must go through the world to be journaled. */
export type Geometry = Omit<Playground, 'setCost' | 'setOccupant' | 'occupantAt' | 'layer'>;

export type RouteOptions = Pick<PathOptions, 'within' | 'nearest' | 'maxCost' | 'mover'>;

/** A match to read. Choices get one that holds only what their seat can see. */
export interface Board<D extends Pieces = Pieces> {
  /** The seat that is acting. */
  readonly seat: number;
  readonly seats: readonly Readonly<Seat<D>>[];
  readonly state: Readonly<Values<D['state']>>;
  readonly settings: Readonly<Values<D['settings']>>;
  readonly layers: { readonly [K in keyof D['layers']]: Pick<TileLayer<ValueOf<D['layers'][K]>>, 'get'> };
  readonly turn: Turn<PhaseName<D>>;
  readonly outcome: Outcome | null;
  readonly playground: Geometry;
  /** What each kind of actor declares, such as its `pace`. */
  readonly kinds: D['actors'];

  /** Every tile, row by row. */
  tiles(): readonly Tile[];
  terrainAt(tile: Tile): TerrainName<D>;
  actor(id: number): Actor<D> | undefined;
  /** The solid actor whose footprint covers the tile; in real time, only a structure. */
  actorAt(tile: Tile): Actor<D> | undefined;
  /** Every actor that covers the tile, solid or not. */
  actorsAt(tile: Tile): Actor<D>[];
  /** In the order of their ids. */
  actors<K extends Kind<D> = Kind<D>>(filter?: { kind?: K; seat?: number }): Actor<D, K>[];
  areAllies(seat: number, other: number): boolean;
  /** Whether a seat, by default the acting one, has an actor or a tile in sight. */
  sees(target: Tile | AnyActor, seat?: number): boolean;
  /** Whether no opaque terrain lies between two tiles, however far apart. */
  hasLineOfSight(a: Tile, b: Tile): boolean;
  /** Whether a new actor of the kind could stand there: on the board, on terrain that it can enter, alone. */
  fits(kind: Kind<D>, tile: Tile): boolean;
  /** The path that `walk` takes, around the actors that the walker's seat can see. */
  pathTo(actor: AnyActor, to: Tile | readonly Tile[], options?: RouteOptions): Path | null;
  /** The tiles that a walk can end on, within the kind's pace unless a budget is given. */
  reach(actor: AnyActor, budget?: number): (Tile & { readonly cost: number })[];
}

/** What came of `world.walk`. */
export interface Walk<D extends Pieces = Pieces> {
  /** The tiles walked, both ends included. */
  readonly tiles: readonly Tile[];
  /** The hidden actor that cut the walk short. */
  readonly stoppedBy?: Actor<D>;
}

export type SpawnOptions<D extends Pieces, K extends Kind<D>> = { seat?: number; facing?: Facing } & Partial<
  Values<FieldsOf<D['actors'][K]>>
>;

/** A match to read and change. Every change is journaled, so a rule that throws leaves no trace. */
export interface World<D extends Pieces = Pieces> extends Board<D> {
  readonly seats: readonly Seat<D>[];
  readonly state: Values<D['state']>;
  readonly layers: { readonly [K in keyof D['layers']]: TileLayer<ValueOf<D['layers'][K]>> };
  /** Seeded, and in nobody's view. A command that draws from it cannot be undone. */
  readonly random: Random;

  setTerrain(tile: Tile, terrain: TerrainName<D>): void;
  /** Adds an actor, for the acting seat unless another is named. In `setup` and `onTick` that is seat 0. */
  spawn<K extends Kind<D>>(kind: K, at: Tile, options?: SpawnOptions<D, K>): Actor<D, K>;
  remove(actor: AnyActor): void;
  /** Walks the path of `pathTo`, and throws when there is none. */
  walk(actor: AnyActor, to: Tile | readonly Tile[], options?: RouteOptions): Walk<D>;
  /** Puts the actor on a free tile, whatever lies between. */
  place(actor: AnyActor, to: Tile): void;
  face(actor: AnyActor, towards: Tile): void;
  /** Tells of one of the game's events, or of one that traits use, such as `damaged`. */
  emit<Type extends (keyof D['events'] & string) | keyof TraitEvents>(
    type: Type,
    payload: PayloadOf<Type extends keyof TraitEvents ? TraitEvents[Type] : D['events'][Type]>,
  ): void;
  /** The board as a seat knows it, for a rule that must not act on what that seat cannot see. */
  knownTo(seat: number): Board<D>;
  /** The actor if the seat sees it, else as the seat remembers it. */
  lastSeen(id: number, seat: number): Sighted | undefined;

  /** In a game with a `story`: flags, the score, and the map's triggers. */
  readonly story: Story;
  /** In real time: smooth movement. */
  readonly motion: Motion;
  /** In real time: who is where, by hitboxes. */
  readonly space: Space<D>;
  /** In real time: replaces the actor's orders, or with `queue` adds to them. Null leaves it with none. */
  order(actor: AnyActor, order: Order | null, options?: { readonly queue?: boolean }): void;
  /** In real time: so many seconds as ticks, at least 1. */
  ticksIn(seconds: number): number;
  /** What the game's hook of that name says. */
  isDormant(actor: AnyActor): boolean;

  /** Takes effect when the rule returns. After the last phase the turn ends. */
  endPhase(): void;
  /** Takes effect when the rule returns. */
  endTurn(): void;
  /** The seat gets no more turns. When one team is left, it wins. */
  eliminate(seat: number): void;
  /** Ends the match. A winner's allies win too, unless all play together. */
  finish(outcome: Outcome): void;
  /** Makes this command and all before it final. */
  forbidUndo(): void;
}
