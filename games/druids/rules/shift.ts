import { command, ownActor, pay, refusePrice, type Command, type Reason } from 'tilewright/engine';
import { refuseSpent, refuseWaiting, takeForm } from './druid.js';
import { ANIMAL_ACTIONS, DRUIDS, SHIFT_COST, type Druid, type Druids } from './pieces.js';

function refuseShifter(druid: Druid): Reason {
  if (druid.form !== 'human') return `It is in ${druid.form} form already.`;
  // A turtle is for the end of a turn, so it needs no action left.
  if (druid.kind === 'waywalker') return refuseWaiting(druid);
  const hasMoved = druid.kind === 'striker' && druid.actions < DRUIDS.striker.actions;
  return refuseSpent(druid) || (hasMoved && 'A striker can only become a bear before it has moved.');
}

export const shift: Command<Druids> = command({
  choose: {
    druid: ownActor(undefined, {
      refuse: (board, druid) => refuseShifter(druid) || refusePrice(board, board.seat, { mana: SHIFT_COST }),
    }),
  },
  run(world, { druid }) {
    const { animal } = DRUIDS[druid.kind];
    pay(world, world.seat, { mana: SHIFT_COST });
    takeForm(world, druid, animal);
    if (animal !== 'turtle') druid.actions = ANIMAL_ACTIONS[animal];
  },
});
