import type { Facing } from '../playground/index.js';
import type { Order } from '../realtime/order.js';
import type { Fields, Values, VisibleValues } from '../rules/fields.js';
import type { ActorSpec, Kind, None, Pieces } from '../rules/pieces.js';

/** The `seat` of an actor that belongs to nobody. */
export const NEUTRAL = -1;

/** The steps into which real time divides a tile's side. */
export const SUBTILES = 256;

type FieldsOfTraits<Trait> = (Trait extends { readonly fields: infer F } ? (fields: F) => void : never) extends (
  fields: infer All,
) => void
  ? All
  : never;

/** The fields that a kind declares, and those of its traits. */
export type FieldsOf<Spec> = ActorSpec extends Spec
  ? Spec extends { readonly fields?: infer F extends Fields }
    ? 'fields' extends keyof Spec
      ? F
      : None
    : None
  : (Spec extends { readonly fields: infer F } ? F : None) &
      (Spec extends { readonly traits: readonly (infer T)[] } ? FieldsOfTraits<T> : None) &
      (Spec extends { readonly concealed: boolean } ? { concealed: boolean } : None);

interface ActorCore<K> {
  readonly id: number;
  readonly kind: K;
  readonly x: number;
  readonly y: number;
  seat: number;
  facing: Facing;
  /** Only in real time: its centre, in `SUBTILES` from the board's top left. */
  readonly cx?: number;
  readonly cy?: number;
  /** Only in real time, and in a view only for its own team: what it is to do, the present order first. */
  readonly orders?: readonly Order[];
  /** Only under fog: true for what a view holds as it was last seen. */
  readonly remembered?: boolean;
}

/** A live handle on an actor: assigning to a field changes the match. It also serves as the tile it stands on. */
export type Actor<D extends Pieces = Pieces, K extends Kind<D> = Kind<D>> = {
  [Name in K]: ActorCore<Name> & {
    /** False once removed. The handle keeps its last values until the command ends. */
    readonly alive: boolean;
  } & Values<FieldsOf<D['actors'][Name]>>;
}[K];

/** An actor in a view: plain JSON. */
export type ActorView<D extends Pieces = Pieces, K extends Kind<D> = Kind<D>> = {
  [Name in K]: Readonly<ActorCore<Name>> & VisibleValues<FieldsOf<D['actors'][Name]>>;
}[K];

/** What the engine's own functions need of an actor of any game. */
export type AnyActor = Readonly<ActorCore<string>>;

/** An actor as a seat sees or remembers it. */
export type Sighted = Pick<AnyActor, 'id' | 'kind' | 'seat' | 'x' | 'y' | 'remembered'>;

/** Where in a list that is in the order of its ids an id is, or would go. */
export function placeOfId(actors: readonly { readonly id: number }[], id: number): number {
  let low = 0;
  let high = actors.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (actors[middle].id < id) low = middle + 1;
    else high = middle;
  }
  return low;
}
