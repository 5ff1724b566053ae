import { command, ownActor, tileInRange, tileInReach, type Command, type Reason } from 'tilewright/engine';
import { claim, refuseSpent, shapeName, spendActions, takeForm } from './druid.js';
import { DRUIDS, EAGLE_RANGE, type Druid, type Druids } from './pieces.js';

const NO_FOOTING: Readonly<Record<string, Reason>> = {
  void: 'There is nothing to stand on there.',
  outside: 'That is outside the board.',
  obstacle: 'An obstacle is in the way.',
  relic: 'Nobody can stand on a relic; take it from beside it.',
};

function refuseWalker(druid: Druid): Reason {
  if (druid.form === 'turtle') return 'A turtle cannot move.';
  return druid.form === 'eagle' ? 'An eagle flies; it does not walk.' : refuseSpent(druid);
}

export const move: Command<Druids> = command({
  choose: {
    druid: ownActor(undefined, { refuse: (_board, druid) => refuseWalker(druid) }),
    to: tileInReach('druid', {
      budget: (_board, druid) => druid.actions,
      refuse: (board, tile) => NO_FOOTING[board.terrainAt(tile)],
    }),
  },
  run(world, { druid, to }) {
    const steps = world.walk(druid, to).tiles.slice(1);
    for (const tile of steps) claim(world, tile);
    spendActions(world, druid, steps.length);
  },
});

export const fly: Command<Druids> = command({
  choose: {
    druid: ownActor('hunter', { refuse: (_board, hunter) => hunter.form !== 'eagle' && 'Only an eagle can fly.' }),
    to: tileInRange('druid', {
      range: EAGLE_RANGE,
      refuse(board, tile) {
        const occupant = board.actorAt(tile);
        return occupant ? `A ${shapeName(occupant)} stands there.` : NO_FOOTING[board.terrainAt(tile)];
      },
    }),
  },
  run(world, { druid, to }) {
    world.face(druid, to);
    world.place(druid, to);
    claim(world, to);
    takeForm(world, druid, 'human');
    druid.actions = DRUIDS.hunter.actions;
  },
});
