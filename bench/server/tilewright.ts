import { join } from 'node:path';
import { Api, connect, type RemoteSession } from 'tilewright/client';
import {
  command,
  createRandom,
  defineGame,
  ownActor,
  roundRobin,
  tileInReach,
  type CommandJson,
  type Game,
} from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { until, type Contender, type Duel } from './contender.js';
import { ROWS, stepNumber, UNITS } from './march.js';

const march = defineGame({
  name: 'march',
  seats: { min: 2, max: 2 },
  turns: roundRobin(),
  terrain: { grass: {} },
  actors: { unit: { fields: { health: 10 } } },
  commands: {
    step: command({
      choose: { unit: ownActor(), to: tileInReach('unit') },
      run(world, { unit, to }) {
        world.walk(unit, to);
        world.endTurn();
      },
    }),
  },
  maps: {
    field: {
      format: 1,
      grid: 'square4',
      legend: { '.': 'grass' },
      terrain: ROWS,
      actors: UNITS.map(({ seat, x, y }) => ({ kind: 'unit', seat, x, y })),
    },
  },
});

/** `urls` are by seat. The match is made at the first. */
export async function startDuel(
  urls: readonly string[],
  game: Game,
  hasRules: boolean,
  choose: (mover: RemoteSession) => CommandJson,
): Promise<Duel> {
  const api = new Api(urls[0]);
  const matchId = await api.create({ game: game.name, seats: 2 });
  const tickets = [await api.join(matchId, 'A'), await api.join(matchId, 'B')];
  const sessions = await Promise.all(
    tickets.map(({ token }, seat) => connect(urls[seat], { matchId, token, games: hasRules ? [game] : [] })),
  );

  async function send(mover: RemoteSession, given: CommandJson): Promise<void> {
    const result = await mover.send(given);
    if (!result.ok) throw new Error(`A move was refused: ${result.reason}`);
    for (const session of sessions)
      await until(
        (listener) => session.subscribe(listener),
        () => session.seq >= result.seq,
      );
  }
  return {
    move() {
      const mover = sessions[sessions[0].view.turn.active[0]];
      return send(mover, choose(mover));
    },
    async end() {
      if (!sessions[0].view.outcome) await send(sessions[0], { type: 'resign' });
      for (const session of sessions) session.close();
    },
  };
}

function nextStep({ seq }: RemoteSession): CommandJson {
  const { unit, to } = stepNumber(seq);
  return { type: 'step', unit, to };
}

const random = createRandom(1);

/** First a type and then one of its commands, or the many bridges and recruits would crowd out all else. */
export function randomCommand(mover: RemoteSession): CommandJson {
  const legal = mover.legalCommands();
  const type = random.pick([...new Set(legal.map((each) => each.type))]);
  return random.pick(legal.filter((each) => each.type === type));
}

export function tilewright(play: 'march' | 'druids', { hasRules = true } = {}): Contender {
  return {
    async serve(folder) {
      const { createServer } = await import('tilewright/server');
      const app = await createServer({
        games: [march, druids],
        database: `file:${join(folder, 'bench.db')}`,
        rateLimit: false,
        idleSeconds: 3600,
      });
      await app.listen({ port: 0, host: '127.0.0.1' });
      return app.server;
    },
    startDuel: (url) =>
      play === 'march'
        ? startDuel([url, url], march, hasRules, nextStep)
        : startDuel([url, url], druids, hasRules, randomCommand),
  };
}
