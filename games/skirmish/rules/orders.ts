import {
  anyTile,
  attackMoveOrder,
  attackOrder,
  command,
  toggle,
  gatherAt,
  holdOrder,
  knownActor,
  moveOrder,
  orderGroup,
  ownActors,
  patrolOrder,
  type Command,
  type OrderKind,
  type Place,
} from 'tilewright/engine';
import { refuseLongQueue } from './refuse-long-queue.js';
import { BUILDING_KINDS, UNIT_KINDS, type Skirmish } from './pieces.js';

function march(order: OrderKind<Place>): Command<Skirmish> {
  return command({
    choose: { actors: ownActors(UNIT_KINDS), to: anyTile(), queue: toggle() },
    refuse: refuseLongQueue,
    run: (world, { actors, to, queue }) => orderGroup(world, actors, to, { order, queue }),
  });
}

export const move = march(moveOrder);
export const attackMove = march(attackMoveOrder);
export const patrol = march(patrolOrder);

export const attack: Command<Skirmish> = command({
  choose: {
    actors: ownActors([...UNIT_KINDS, 'tower']),
    target: knownActor({ side: 'enemy', kinds: [...UNIT_KINDS, ...BUILDING_KINDS] }),
    queue: toggle(),
  },
  refuse: refuseLongQueue,
  run(world, { actors, target, queue }) {
    for (const actor of actors) world.order(actor, attackOrder({ target: target.id }), { queue });
  },
});

export const gather: Command<Skirmish> = command({
  choose: {
    actors: ownActors('worker'),
    at: anyTile({
      refuse: (board, tile) => !gatherAt(board, { kind: 'worker' }, tile) && 'Choose a mine or a forest.',
    }),
    queue: toggle(),
  },
  refuse: refuseLongQueue,
  run(world, { actors, at, queue }) {
    for (const worker of actors)
      world.order(worker, gatherAt(world.knownTo(world.seat), worker, at) ?? null, { queue });
  },
});

export const hold: Command<Skirmish> = command({
  choose: { actors: ownActors(UNIT_KINDS), queue: toggle() },
  refuse: refuseLongQueue,
  run(world, { actors, queue }) {
    for (const actor of actors) world.order(actor, holdOrder({}), { queue });
  },
});

export const stop: Command<Skirmish> = command({
  choose: { actors: ownActors([...UNIT_KINDS, 'tower']) },
  run(world, { actors }) {
    for (const actor of actors) world.order(actor, null);
  },
});
