// What rules use in real time. Points and lengths are in tiles and their fractions: the middle of tile 2,3 is 2.5,3.5.
import type { Actor, AnyActor, Sighted } from '../actors/actor.js';
import type { Point, Size, Tile } from '../playground/index.js';
import type { Pieces } from '../rules/pieces.js';

/** `'blocked'` means that it has come as near as it can. */
export type Progress = 'moving' | 'arrived' | 'blocked';

/** Where one of a group goes: all follow the way to `to`, and each ends on its own `spot`. */
export interface Place {
  readonly to: Tile;
  readonly spot?: Tile;
}

/**
 * Each call sets how an actor moves from now on. Saying the same again changes nothing and tells how far it has come, so
 * an order can simply repeat its call on every tick.
 */
export interface Motion {
  /** By path, to a tile. */
  go(actor: AnyActor, place: Tile | Place): Progress;
  /** By path, until it is at most `within` from an actor or a tile, edge to edge. There it stands firm. */
  approach(actor: AnyActor, target: Sighted | Tile, within?: number): Progress;
  /** Straight at a point, sliding along whatever is in the way. */
  straight(actor: AnyActor, to: Point): Progress;
  /** The same through the air, over walls and other movers. Anything else that is said meanwhile brings it down. */
  leap(actor: AnyActor, to: Point): Progress;
  /** In a direction of any length, such as 1,0 for east, for as long as nothing else is said. 0,0 stops it. */
  steer(actor: AnyActor, direction: Point): void;
  /** A resting actor gives way to its allies, unless it stands `firm`. */
  stop(actor: AnyActor, options?: { readonly firm?: boolean }): void;
  /** A place of its own for each of a group, round a tile and in the order that they stand in now. */
  spread(group: readonly AnyActor[], to: Tile): Place[];
  /** Whether the actor could walk straight up to another. */
  hasClearWay(actor: AnyActor, target: AnyActor): boolean;
  /** The free tile beside an actor where one of a kind fits, nearest to `towards`, and if it can be not walled in. */
  roomBeside(actor: AnyActor, kind: string, towards?: Tile): Tile | undefined;
}

/** Narrows a query of `world.space`. An actor must pass all that is given. */
export interface Filter<D extends Pieces = Pieces> {
  /** Default: all. */
  readonly layers?: readonly string[];
  /** Only actors that this seat sees and that belong to another team. */
  readonly foesOf?: number;
  where?(actor: Actor<D>): boolean;
}

/** The actor that a ray met, and where. */
export interface RayHit<D extends Pieces = Pieces> {
  readonly actor: Actor<D>;
  readonly at: Point;
}

/** Finds actors by their hitboxes. An actor given as a point stands for its centre. Lists are in the order of the ids, and ties go to the lower one. */
export interface Space<D extends Pieces = Pieces> {
  centreOf(actor: AnyActor): Point;
  /** From edge to edge; 0 where they overlap. */
  gap(actor: AnyActor, other: Sighted | Tile): number;
  atPoint(point: Point, filter?: Filter<D>): Actor<D>[];
  /** `x` and `y` are its top left corner. */
  inBox(area: Point & Size, filter?: Filter<D>): Actor<D>[];
  inRadius(centre: Point, radius: number, filter?: Filter<D>): Actor<D>[];
  /** The first hit first. */
  alongRay(from: Point, to: Point, filter?: Filter<D>): RayHit<D>[];
  /** The other actor with the least gap to this one, if that is at most `range`. */
  nearest(actor: AnyActor, range: number, filter?: Filter<D>): Actor<D> | undefined;
}

/** `actor` is the one whose hitbox `touches` the other's layer. An `other` that has left may have been removed. */
export type Contact<D extends Pieces = Pieces> = { readonly actor: Actor<D>; readonly otherId: number } & (
  | { readonly phase: 'enter' | 'stay'; readonly other: Actor<D> }
  | { readonly phase: 'leave'; readonly other: Actor<D> | undefined }
);
