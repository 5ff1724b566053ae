import { isObject, own } from '../../json.js';
import { checked, listOf } from '../../match/engine-fields.js';
import type { Tile } from '../../playground/index.js';
import { moveOrder } from '../../realtime/basic-orders.js';
import { field, hidden, integer, secret, type Field } from '../../rules/fields.js';
import type { Pieces } from '../../rules/pieces.js';
import type { Reason } from '../../rules/refusal.js';
import type { Board, World } from '../../rules/world.js';
import type { AnyActor } from '../actor.js';
import { gatherAt } from './gatherer.js';
import { anyWorld, demandEach, traitOf, unknownName, type Having, type Trait } from './trait.js';

/** By the name of a seat's field. */
export type Price = Readonly<Record<string, number>>;

/** The kinds that a `producer` makes, each with its time and price. */
export interface ProducerConfig {
  /** By kind. */
  readonly makes: Readonly<Record<string, { readonly seconds: number; readonly price: Price }>>;
  /** Default 5. */
  readonly longestQueue?: number;
}

const fields = {
  queue: /* @__PURE__ */ secret(/* @__PURE__ */ field<readonly string[]>([])),
  /** Of the first in the queue, from 0 to 100. */
  progress: /* @__PURE__ */ secret(/* @__PURE__ */ integer(0)),
  /** Where new actors go; to a resource, they go and gather. */
  rally: /* @__PURE__ */ secret(/* @__PURE__ */ field<Tile | null>(null)),
};
const ownFields = { ticksSpent: /* @__PURE__ */ hidden(/* @__PURE__ */ integer(0)) };
type Producer = Having<typeof fields & typeof ownFields>;

/** Why the seat cannot afford a price. */
export function refusePrice<D extends Pieces>(board: Board<D>, seat: number, price: Price): Reason {
  const purse = board.seats[seat] as unknown as Price;
  const lacking = Object.keys(price).find((resource) => purse[resource] < price[resource]);
  return lacking && `Not enough ${lacking}: that takes ${price[lacking]}, and you have ${purse[lacking]}.`;
}

/** Takes a price from a seat; a negative share gives that much of it back. */
export function pay<D extends Pieces>(world: World<D>, seat: number, price: Price, share = 1): void {
  const purse = world.seats[seat] as unknown as Record<string, number>;
  for (const [resource, amount] of Object.entries(price)) purse[resource] -= Math.trunc(amount * share);
}

/** Why a producer cannot queue the kind now, for use as a command's `refuse`. */
export function refuseTraining<D extends Pieces>(board: Board<D>, actor: AnyActor, kind: string): Reason {
  const { makes, longestQueue = 5 } = traitOf<ProducerConfig>(board, actor, 'producer') ?? {};
  const recipe = own(makes, kind);
  if (!recipe) return `A ${actor.kind} does not train that.`;
  if ((actor as Producer).queue.length >= longestQueue) return `The queue holds at most ${longestQueue}.`;
  return refusePrice(board, actor.seat, recipe.price);
}

/** Pays for one, and puts it at the end of the queue. */
export function train<D extends Pieces>(world: World<D>, actor: AnyActor, kind: string): void {
  const reason = refuseTraining(world, actor, kind);
  if (reason) throw new Error(reason);
  pay(world, actor.seat, traitOf<ProducerConfig>(world, actor, 'producer')?.makes[kind].price ?? {});
  (actor as Producer).queue = [...(actor as Producer).queue, kind];
}

/** Takes one out of the queue, by default the last, and gives its whole price back. */
export function cancelTraining<D extends Pieces>(world: World<D>, actor: AnyActor, place?: number): void {
  const producer = actor as Producer;
  const index = place ?? producer.queue.length - 1;
  const recipe = traitOf<ProducerConfig>(world, actor, 'producer')?.makes[producer.queue[index]];
  if (!recipe) throw new RangeError(`The ${actor.kind} has nothing at place ${index} of its queue.`);
  pay(world, actor.seat, recipe.price, -1);
  producer.queue = producer.queue.toSpliced(index, 1);
  if (index === 0) producer.progress = producer.ticksSpent = 0;
}

/** Trains what is in its queue, one after another. One that has no room to come out waits. */
export function producer(config: ProducerConfig): Trait<typeof fields, ProducerConfig> {
  demandEach(
    config.makes,
    'makes',
    '{ seconds, price }',
    ({ seconds, price }) => Number(seconds) > 0 && isObject(price),
  );
  const isMade = (kind: unknown): boolean => Object.hasOwn(config.makes, String(kind));
  const queue = checked([], 'a list of kinds that it makes', listOf(isMade)) as Field<readonly string[]>;
  return {
    name: 'producer',
    config,
    fields: { ...fields, queue: secret(queue) },
    ownFields,
    check: (_spec, { actors, seatState }) =>
      unknownName(Object.keys(config.makes), actors, 'kind of actor') ??
      unknownName(
        Object.values(config.makes).flatMap(({ price }) => Object.keys(price)),
        seatState,
        'field of seatState',
      ),
    tick(world, actor) {
      const maker = actor as Producer;
      const { queue, rally, seat } = maker;
      if (queue.length === 0) return;
      const [kind] = queue;
      const needed = world.ticksIn(config.makes[kind].seconds);
      maker.ticksSpent = Math.min(needed, maker.ticksSpent + 1);
      maker.progress = Math.floor((100 * maker.ticksSpent) / needed);
      const exit = maker.ticksSpent === needed && world.motion.roomBeside(maker, kind, rally ?? undefined);
      if (!exit) return;
      const recruit = anyWorld(world).spawn(kind, exit, { seat });
      Object.assign(maker, { queue: queue.slice(1), progress: 0, ticksSpent: 0 });
      world.emit('trained', { seat, actor: recruit.id, kind });
      if (rally) world.order(recruit, gatherAt(world.knownTo(seat), recruit, rally) ?? moveOrder({ to: rally }));
    },
  };
}
