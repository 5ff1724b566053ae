// Compiled against the installed package, and run. Each expected error shows that a type is inferred, not `any`.
import { connect, type Session } from 'tilewright/client';
import {
  actorInRange,
  amount,
  command,
  createMatch,
  defineGame,
  event,
  hidden,
  oneOf,
  option,
  ownActor,
  Playground,
  roundRobin,
  secret,
  tileInReach,
  type Tile,
} from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { Tweens } from 'tilewright/stage';
import { createServer } from 'tilewright/server';
import hilltop from './hilltop.js';

export const typed = defineGame({
  name: 'typed',
  seats: { min: 2, max: 4 },
  turns: roundRobin(),
  terrain: { grass: {} },
  actors: { scout: { fields: { health: 3, plan: secret(oneOf(['hold', 'run'])) } }, wall: {} },
  seatState: { gold: 0 },
  state: { deck: hidden([1, 2]) },
  events: { hit: event<{ at: Tile }>('everyone') },
  commands: {
    act: command({
      choose: {
        scout: ownActor('scout', {
          refuse: (board, { health }) => health < board.seats[board.seat].gold && 'Too weak.',
        }),
        to: tileInReach('scout'),
        target: actorInRange('scout'),
        plan: option(['hold', 'run']),
        force: amount({ max: (board) => board.seats[board.seat].gold }),
      },
      run(world, { scout, to, target, plan, force }) {
        scout.plan = plan;
        if (target.kind === 'scout') target.health -= force;
        world.state.deck = world.random.shuffle(world.state.deck);
        world.emit('hit', { at: to });
        // @ts-expect-error: a wall has no health
        target.health = 1;
        // @ts-expect-error: no such plan
        scout.plan = 'dance';
        // @ts-expect-error: no such terrain
        world.setTerrain(to, 'lava');
        // @ts-expect-error: the payload is missing its tile
        world.emit('hit', {});
        // @ts-expect-error: no such kind
        world.spawn('dragon', to);
      },
    }),
  },
});

// @ts-expect-error: hidden fields are in no view
export const deckOf = (session: Session<typeof typed.pieces>): unknown => session.view.state.deck;

const mana: number = createMatch({ game: druids, seats: 2, seed: 7 }).view(0).seats[0].mana;
const costs = { '.': 1, '~': 3, '#': Infinity };
const path = Playground.fromRows(['..#', '.~.'], { grid: 'square8', costs }).findPath({ x: 0, y: 0 }, { x: 2, y: 1 });

const ball = { x: 0 };
const tweens = new Tweens();
tweens.to(ball, { x: 8 }, { duration: 100, ease: 'linear' });
tweens.advance(50);
if (ball.x !== 4) throw new Error(`A tween is at ${ball.x}.`);

const server = await createServer({ games: [druids, hilltop], database: 'file:consumer.db' });
const url = await server.listen({ port: 0, host: '127.0.0.1' });
const post = async (route: string, payload: object): Promise<Record<string, string>> =>
  (await server.inject({ method: 'POST', url: route, payload })).json();
const map = {
  format: 1,
  grid: 'hex',
  legend: { '.': 'grass', '^': 'hill' },
  terrain: ['.^.'],
  actors: [0, 1].map((seat) => ({ kind: 'scout', seat, x: seat * 2, y: 0 })),
};
const { id } = await post('/api/matches', { game: 'hilltop', map, seats: ['human', 'bot'] });
const { token } = await post(`/api/matches/${id}/join`, { name: 'Ada' });
const session = await connect(url, { matchId: id, token });
const sent = await session.send(session.legalCommands()[0]);
console.log(JSON.stringify({ mana, steps: path?.tiles.length, sent, outcome: session.view.outcome }));
session.close();
await server.close();
