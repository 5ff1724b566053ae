import { isObject, own, show } from '../../json.js';
import { checked } from '../../match/engine-fields.js';
import type { Tile } from '../../playground/index.js';
import { isCount } from '../../rules/checks.js';
import { choice, earlierActor, filteredChoice, type Choice } from '../../rules/choice.js';
import { integer, type Field } from '../../rules/fields.js';
import type { Pieces } from '../../rules/pieces.js';
import type { World } from '../../rules/world.js';
import { NEUTRAL, type AnyActor } from '../actor.js';
import { circle } from '../hitbox.js';
import { anyWorld, traitOf, type Having, type Trait } from './trait.js';

/** How many of each type, in the order in which they were got. */
export type Items = Readonly<Record<string, number>>;

const holderFields = (): { items: Field<Items, 'public'>; equipped: Field<string | null, 'public'> } => ({
  items: checked(
    {},
    'an object of counts from 1',
    (value) => isObject(value) && Object.values(value).every((count) => isCount(count)),
  ) as Field<Items, 'public'>,
  equipped: checked(null, 'text or null', (value) => value === null || typeof value === 'string') as Field<
    string | null,
    'public'
  >,
});
const itemFields = (): { type: string; count: Field<number, 'public'> } => ({
  type: 'item',
  count: integer(1, { min: 1 }),
});

type Holder = Having<ReturnType<typeof holderFields>>;
type Lying = Having<ReturnType<typeof itemFields>>;

/** Carries items, counted by type, and has one of them equipped. It works in turns too. */
export function inventory(): Trait<ReturnType<typeof holderFields>, true> {
  return { name: 'inventory', config: true, fields: holderFields() };
}

/** Lies on the board as `count` items of a `type`. What is dropped becomes the first kind that has this trait. */
export function collectable(): Trait<ReturnType<typeof itemFields>, true> {
  return {
    name: 'collectable',
    config: true,
    fields: itemFields(),
    spec: { solid: false, silent: true, hitbox: circle(0.3) },
  };
}

/** Of an actor in a view too. */
export const itemsOf = (actor: object): Items => (actor as { items?: Items }).items ?? {};
/** How many of an item the actor carries; 0 without an inventory. */
export const countOf = (actor: object, type: string): number => own(itemsOf(actor), type) ?? 0;
export const hasInventory = (actor: object): boolean => 'items' in actor;

function setCount(actor: AnyActor, type: string, count: number): void {
  if (!hasInventory(actor)) throw new Error(`A ${actor.kind} has no inventory.`);
  const holder = actor as Holder;
  holder.items = Object.fromEntries(Object.entries({ ...holder.items, [type]: count }).filter(([, left]) => left > 0));
  if (count === 0 && holder.equipped === type) holder.equipped = null;
}

function demandCount(count: number): void {
  if (!isCount(count)) throw new RangeError(`A count of items must be a whole number from 1, not ${show(count)}.`);
}

function demandHeld(actor: AnyActor, type: string): void {
  if (countOf(actor, type) === 0) throw new Error(`The ${actor.kind} has no ${show(type)}.`);
}

/** Adds items to an actor's inventory, and emits `gained`. */
export function give<D extends Pieces>(world: World<D>, actor: AnyActor, type: string, count = 1): void {
  demandCount(count);
  setCount(actor, type, countOf(actor, type) + count);
  world.emit('gained', { actor: actor.id, item: type, count, from: null });
}

/** Takes up to `count`, and returns how many that was. */
export function take<D extends Pieces>(world: World<D>, actor: AnyActor, type: string, count = 1): number {
  demandCount(count);
  const taken = Math.min(count, countOf(actor, type));
  if (taken === 0) return 0;
  setCount(actor, type, countOf(actor, type) - taken);
  world.emit('lost', { actor: actor.id, item: type, count: taken });
  return taken;
}

/** Moves an item from the board into an inventory, however far it lies. */
export function pickUp<D extends Pieces>(world: World<D>, actor: AnyActor, item: AnyActor): void {
  if (!traitOf(world, item, 'collectable')) throw new Error(`A ${item.kind} cannot be picked up.`);
  if (!world.actor(item.id)) return;
  const { type, count } = item as Lying;
  setCount(actor, type, countOf(actor, type) + count);
  world.emit('gained', { actor: actor.id, item: type, count, from: item.id });
  world.remove(item);
}

/** Lays one on a tile, by default the actor's own, and returns it. */
export function drop<D extends Pieces>(world: World<D>, actor: AnyActor, type: string, at: Tile = actor): AnyActor {
  const kind = Object.keys(world.kinds).find((each) => traitOf(world, { kind: each }, 'collectable'));
  if (kind === undefined) throw new Error('To drop an item, a game needs a kind of actor that is collectable().');
  demandHeld(actor, type);
  take(world, actor, type);
  const item = anyWorld(world).spawn(kind, { x: at.x, y: at.y }, { seat: NEUTRAL });
  (item as Lying).type = type;
  return item;
}

/** Null leaves its hands empty. */
export function equip<D extends Pieces>(world: World<D>, actor: AnyActor, type: string | null): void {
  if (type !== null) demandHeld(actor, type);
  (actor as Holder).equipped = type;
  world.emit('equipped', { actor: actor.id, item: type });
}

/** Runs the map's triggers for the equipped item on a target, or by itself. Returns whether there was any. */
export function useItem<D extends Pieces>(world: World<D>, actor: AnyActor, target?: AnyActor): boolean {
  return world.story.use(actor, { target, item: (actor as Holder).equipped ?? null });
}

/** A type of item that is held by the actor that the choice named `from` picked. */
export function heldItem<D extends Pieces>(from: string): Choice<D, string> {
  return choice((context) => {
    const holderOf = earlierActor<AnyActor>(context, from);
    return filteredChoice<D, string>(
      {
        picks: 'option',
        expected: 'a type of item',
        read: (_board, json) => (typeof json === 'string' ? json : undefined),
        write: (type) => type,
        refuse: (_board, type, earlier) => countOf(holderOf(earlier), type) === 0 && `It has no ${show(type)}.`,
      },
      (_board, earlier) => Object.keys(itemsOf(holderOf(earlier))),
    );
  });
}
