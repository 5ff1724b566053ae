import { actorInRange, command, ownActor, tileInRange, type Command, type Range, type Reason } from 'tilewright/engine';
import { claim, refuseSpent, spendActions } from './druid.js';
import { ARROW_RANGE, EAGLE_RANGE, type Druid, type Druids } from './pieces.js';

const shootsArrows = ({ kind, form }: Druid): boolean => kind === 'hunter' && form === 'human';

function refuseAttacker(druid: Druid): Reason {
  if (druid.kind === 'waywalker') return 'A waywalker fights with spells only.';
  return druid.form === 'wolf' ? 'A wolf cannot attack.' : refuseSpent(druid);
}

function attackRange(druid: Druid): Range {
  if (shootsArrows(druid)) return { min: ARROW_RANGE, max: ARROW_RANGE };
  return druid.form === 'eagle' ? EAGLE_RANGE : 1;
}

export const attack: Command<Druids> = command({
  choose: {
    druid: ownActor(undefined, { refuse: (_board, druid) => refuseAttacker(druid) }),
    target: actorInRange('druid', {
      range: (_board, druid) => attackRange(druid),
      refuse: (_board, target) => target.form === 'turtle' && 'No attack harms a turtle.',
    }),
  },
  run(world, { druid, target }) {
    const ranged = shootsArrows(druid);
    world.face(druid, target);
    world.emit('attacked', { attacker: druid.id, victim: target.id, from: druid, at: target, ranged });
    world.remove(target);
    if (!ranged) {
      world.place(druid, target);
      claim(world, target);
    }
    spendActions(world, druid, druid.form === 'bear' ? 1 : druid.actions);
  },
});

export const takeRelic: Command<Druids> = command({
  choose: {
    druid: ownActor(undefined, {
      refuse: (_board, druid) => (druid.form === 'eagle' ? 'An eagle takes no relic.' : refuseSpent(druid)),
    }),
    at: tileInRange('druid', {
      refuse(board, tile) {
        if (board.terrainAt(tile) !== 'relic') return 'There is no relic there.';
        return board.layers.owner.get(tile) === board.seat && 'That relic is yours already.';
      },
    }),
  },
  run(world, { druid, at }) {
    world.face(druid, at);
    world.layers.owner.set(at, world.seat);
    world.emit('relicTaken', { actor: druid.id, at });
    spendActions(world, druid, druid.actions);
  },
});
