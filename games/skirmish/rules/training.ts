import {
  amount,
  anyTile,
  cancelTraining,
  command,
  option,
  ownActor,
  ownActors,
  refuseTraining,
  train as enqueue,
  type Command,
} from 'tilewright/engine';
import { MOST_SUPPLY, supplyOf, UNIT_KINDS, UNITS, type Skirmish } from './pieces.js';

const TRAINERS = ['keep', 'barracks'] as const;

export const train: Command<Skirmish> = command({
  choose: {
    building: ownActor(TRAINERS, {
      refuse: (_board, { kind, built }) => built < 100 && `The ${kind} is not built yet.`,
    }),
    kind: option(UNIT_KINDS),
  },
  refuse(board, { building, kind }) {
    const { used, most } = supplyOf(board.actors({ seat: board.seat }));
    const lacksSupply = used + UNITS[kind].supply > most;
    return (
      refuseTraining(board, building, kind) ||
      (lacksSupply &&
        (most < MOST_SUPPLY ? 'Not enough supply: build a farm.' : `An army takes at most ${MOST_SUPPLY} supply.`))
    );
  },
  run: (world, { building, kind }) => enqueue(world, building, kind),
});

export const cancel: Command<Skirmish> = command({
  choose: {
    building: ownActor(TRAINERS, {
      refuse: (_board, { queue }) => queue.length === 0 && 'Nobody is being trained there.',
    }),
    place: amount({ min: 0, max: 4 }),
  },
  refuse: (_board, { building, place }) => place >= building.queue.length && 'The queue is not that long.',
  run: (world, { building, place }) => cancelTraining(world, building, place),
});

export const rally: Command<Skirmish> = command({
  choose: { actors: ownActors(TRAINERS), to: anyTile() },
  run(_world, { actors, to }) {
    for (const building of actors) building.rally = to;
  },
});
