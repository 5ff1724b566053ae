import { command, defineGame, ownActor, roundRobin, tileInReach } from 'tilewright/engine';

export default defineGame({
  name: 'hilltop',
  seats: { min: 2, max: 4 },
  turns: roundRobin(),
  terrain: { grass: { cost: 1 }, marsh: { cost: 3 }, hill: { cost: 2 }, rock: { blocks: true } },
  actors: { scout: { pace: 4, sight: 5 } },
  commands: {
    march: command({
      choose: { scout: ownActor('scout'), to: tileInReach('scout') },
      run(world, { scout, to }) {
        world.walk(scout, to);
        if (world.terrainAt(scout) === 'hill') world.finish({ winners: [scout.seat] });
        else world.endTurn();
      },
    }),
  },
});
