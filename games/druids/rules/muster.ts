import { actorKind, anyTile, command, ownActor, type Command, type Reason } from 'tilewright/engine';
import { refuseSpent, refuseWaiting, shapeName, takeForm } from './druid.js';
import { pay, refusePrice } from './mana.js';
import { ANIMAL_ACTIONS, DRUIDS, SHIFT_COST, type Druid, type Druids } from './pieces.js';

export const recruit: Command<Druids> = command({
  choose: {
    kind: actorKind({ refuse: (board, kind) => refusePrice(board, DRUIDS[kind].cost) }),
    at: anyTile({
      refuse(board, tile) {
        if (board.terrainAt(tile) !== 'land' || board.layers.owner.get(tile) !== board.seat) {
          return 'You can only recruit on your own land.';
        }
        const occupant = board.actorAt(tile);
        return occupant && `A ${shapeName(occupant)} stands there.`;
      },
    }),
  },
  run(world, { kind, at }) {
    const isOnlyWaywalker = kind === 'waywalker' && world.actors({ kind, seat: world.seat }).length === 0;
    pay(world, DRUIDS[kind].cost);
    world.spawn(kind, at, isOnlyWaywalker ? { actions: DRUIDS[kind].actions } : { waiting: true });
  },
});

function refuseShifter(druid: Druid): Reason {
  if (druid.form !== 'human') return `It is in ${druid.form} form already.`;
  // A turtle is for the end of a turn, so it needs no action left.
  if (druid.kind === 'waywalker') return refuseWaiting(druid);
  const hasMoved = druid.kind === 'striker' && druid.actions < DRUIDS.striker.actions;
  return refuseSpent(druid) || (hasMoved && 'A striker can only become a bear before it has moved.');
}

export const shift: Command<Druids> = command({
  choose: {
    druid: ownActor(undefined, { refuse: (board, druid) => refuseShifter(druid) || refusePrice(board, SHIFT_COST) }),
  },
  run(world, { druid }) {
    const { animal } = DRUIDS[druid.kind];
    pay(world, SHIFT_COST);
    takeForm(world, druid, animal);
    if (animal !== 'turtle') druid.actions = ANIMAL_ACTIONS[animal];
  },
});
