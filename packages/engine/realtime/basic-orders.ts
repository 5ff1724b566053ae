import type { AnyActor } from '../actors/actor.js';
import type { Tile } from '../playground/index.js';
import type { Pieces } from '../rules/pieces.js';
import type { World } from '../rules/world.js';
import type { Place } from './api.js';
import { defineOrder, type Order } from './order.js';

/** Go there, whatever happens on the way. */
export const moveOrder = /* @__PURE__ */ defineOrder<Pieces, Place>(
  'move',
  (world, actor, place) => world.motion.go(actor, place) !== 'moving',
);

/** Sends a group to a tile, each to a spot of its own, by `moveOrder` or another that takes a place. */
export function orderGroup<D extends Pieces, Member extends AnyActor>(
  world: World<D>,
  group: readonly Member[],
  to: Tile,
  { order = moveOrder, queue }: { order?(place: Place, actor: Member): Order; queue?: boolean } = {},
): void {
  world.motion
    .spread(group, to)
    .forEach((place, index) => world.order(group[index], order(place, group[index]), { queue }));
}
