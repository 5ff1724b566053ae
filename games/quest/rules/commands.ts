// Each is for the acting seat's mage.
import {
  anyTile,
  command,
  drop,
  equip,
  FACINGS,
  itemsOf,
  knownActor,
  option,
  type Board,
  type Command,
  type Order,
  type Reason,
  type World,
} from 'tilewright/engine';
import { fightOrder, handleOrder, isInReach, REACH, useOn, wield } from './deeds.js';
import { isCreature, mageOf, type Quest } from './pieces.js';
import { jumpOrder, jumpTarget, travelOrder } from './travel.js';

const refuseAll = (board: Board<Quest>): Reason =>
  board.actors({ kind: 'mage', seat: board.seat }).length === 0 && 'You have no mage.';
const held = (board: Board<Quest>): string[] => Object.keys(itemsOf(mageOf(board)));

/** In place of what it was doing; a jump is finished first. */
function setOrders(world: World<Quest>, ...orders: Order[]): void {
  const mage = mageOf(world);
  const [first] = mage.orders ?? [];
  if (first?.type === 'jump' && mage.orders?.length === 1 && orders.length === 0) return;
  world.order(mage, first?.type === 'jump' ? first : null);
  for (const order of orders) world.order(mage, order, { queue: true });
}

export const commands: Record<string, Command<Quest>> = {
  walk: command({
    refuseAll,
    choose: { direction: option(['none', ...FACINGS]) },
    run(world, { direction }) {
      mageOf(world).heading = direction === 'none' ? null : direction;
      if (direction !== 'none') setOrders(world);
    },
  }),
  face: command({
    refuseAll,
    choose: { direction: option(FACINGS) },
    run: (world, { direction }) => void (mageOf(world).facing = direction),
  }),
  go: command({
    refuseAll,
    choose: { to: anyTile() },
    run(world, { to }) {
      mageOf(world).heading = null;
      setOrders(world, travelOrder({ to }));
    },
  }),
  /** Goes to a thing and uses it, to an item and takes it, or at a creature. */
  visit: command({
    refuseAll,
    choose: { target: knownActor({ kinds: ['thing', 'item', 'slime', 'bat', 'beetle'] }) },
    run(world, { target }) {
      const { id, x, y } = target;
      mageOf(world).heading = null;
      if (isCreature(target)) setOrders(world, fightOrder({ target: id }));
      else setOrders(world, travelOrder({ to: { x, y } }), handleOrder({ target: id }));
    },
  }),
  jump: command({
    refuseAll,
    run(world) {
      const mage = mageOf(world);
      if (mage.orders?.[0]?.type !== 'jump')
        world.order(mage, jumpOrder({ to: jumpTarget(world, mage, mage.heading ?? mage.facing) }));
    },
  }),
  /** The equipped item, on a thing in reach if there is one. */
  use: command({
    refuseAll,
    run(world) {
      const mage = mageOf(world);
      const thing = world.space.nearest(mage, REACH, {
        where: (other) => other.kind === 'thing' && isInReach(world, mage, other),
      });
      if (thing) useOn(world, mage, thing);
      else wield(world, mage);
    },
  }),
  wield: command({
    refuseAll,
    choose: { direction: option(FACINGS) },
    run(world, { direction }) {
      mageOf(world).facing = direction;
      wield(world, mageOf(world));
    },
  }),
  equip: command({
    refuseAll,
    choose: { item: option(held) },
    run: (world, { item }) => equip(world, mageOf(world), item),
  }),
  drop: command({
    refuseAll: (board) => refuseAll(board) || (mageOf(board).isJumping && 'It would fall into the gap.'),
    choose: { item: option(held) },
    run(world, { item }) {
      const mage = mageOf(world);
      const lying = world.actor(drop(world, mage, item).id);
      if (lying?.kind === 'item') lying.droppedBy = mage.id;
    },
  }),
};
