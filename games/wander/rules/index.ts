import { command, defineGame, initiative, ownActor, tileInReach } from 'tilewright/engine';
import honeycomb from '../../../maps/honeycomb.json' with { type: 'json' };
import { adoptMap } from './adopt-map.js';
import { pieces, SEATS } from './pieces.js';

/** Hardly a game: it lets any map be walked on. */
export const wander = defineGame({
  ...pieces,
  name: 'wander',
  source: import.meta.url,
  seats: { min: 1, max: SEATS, together: true },
  turns: initiative(),
  commands: {
    walk: command({
      choose: { walker: ownActor('walker'), to: tileInReach('walker') },
      run(world, { walker, to }) {
        world.walk(walker, to);
        if (!world.actorsAt(walker).some(({ kind }) => kind === 'flag')) return world.endTurn();
        world.finish({ winners: world.seats.map((_, seat) => seat) });
      },
    }),
    wait: command({ run: (world) => world.endTurn() }),
  },
  adoptMap,
  mapRecipe: { scatter: [{ kind: 'flag', per: 300 }] },
  maps: { honeycomb },
});
