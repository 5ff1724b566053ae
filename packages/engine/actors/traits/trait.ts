import { isObject, type JsonObject } from '../../json.js';
import type { Contact } from '../../realtime/api.js';
import type { OrderRule } from '../../realtime/order.js';
import type { Fields, Values } from '../../rules/fields.js';
import type { ActorSpec, ActorSpecs, Pieces } from '../../rules/pieces.js';
import type { World } from '../../rules/world.js';
import type { Actor, Sighted } from '../actor.js';

/** Behaviour that any kind of actor can have. Its functions run in real time, each as a rule does. */
export interface Trait<F extends Fields = Fields, Config = unknown> {
  readonly name: string;
  /** What it was made with, for `traitOf`. */
  readonly config?: Config;
  /** They become the kind's own. */
  readonly fields: F;
  /** @internal Further fields, for its own bookkeeping. No kind can declare them, no map set them, and no type has them. */
  readonly ownFields?: Fields;
  /** Defaults for the kind. */
  readonly spec?: Pick<ActorSpec, 'solid' | 'silent' | 'hitbox'>;
  readonly orders?: readonly OrderRule[];
  /** What is wrong with it in this game, if anything. */
  check?(spec: ActorSpec, pieces: Pieces): string | false | undefined;
  /** On every tick. */
  tick?(world: World, actor: Actor): void;
  /** On every tick on which the actor has no order. */
  idle?(world: World, actor: Actor): void;
  contact?(world: World, contact: Contact): void;
}

/** An actor that has a trait's fields. */
export type Having<F> = Actor & Values<F>;

/** The config of the trait of that name, if the actor's kind has it. */
export function traitOf<Config>(
  { kinds }: { kinds: ActorSpecs },
  { kind }: Pick<Sighted, 'kind'>,
  name: string,
): Config | undefined {
  for (const trait of kinds[kind].traits ?? []) if (trait.name === name) return trait.config as Config;
  return undefined;
}

/** For a trait's `check`. */
export function unknownName(names: readonly (string | undefined)[], known: object, what: string): string | undefined {
  const unknown = names.find((name) => name !== undefined && !Object.hasOwn(known, name));
  return unknown === undefined ? undefined : `there is no ${what} "${unknown}".`;
}

/** Throws unless a trait's option is an object whose values are objects that pass a test. */
export function demandEach(given: unknown, option: string, shape: string, isFit: (value: JsonObject) => boolean): void {
  if (!isObject(given)) throw new TypeError(`${option} must be an object whose values are ${shape}.`);
  for (const [key, value] of Object.entries(given)) {
    if (!isObject(value) || !isFit(value as JsonObject)) throw new TypeError(`${option}.${key} must be ${shape}.`);
  }
}

/** A trait's functions work on any game's world, through the fields that the trait itself declares. */
export const anyWorld = <D extends Pieces>(world: World<D>): World => world as unknown as World;
