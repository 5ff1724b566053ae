import { describe, expect, test } from 'vitest';
import hilltop from '../../../examples/hilltop.js';
import {
  amount,
  command,
  createMatch,
  defineGame,
  option,
  readReplay,
  roundRobin,
  secret,
  simultaneous,
  verifyReplay,
} from '../index.js';
import { randomPlayer, rowsMap, spyGame, spyMap, terrain } from '../match/games.fixture.js';
import { mapFromRows } from '../testing/index.js';
import { simulate } from './simulate.js';
import { BOT_NAMES } from './strengths.js';
import { Thinker } from './thinker.js';
import { planCommands } from './thought.js';

const gameOf = (rest) =>
  defineGame({
    name: 'small',
    seats: { min: 2, max: 2 },
    turns: roundRobin(),
    terrain,
    actors: {},
    maps: { plain: rowsMap(['.'], []) },
    ...rest,
  });
const planOf = (game, bot, seed = 0) => planCommands(game, createMatch({ game }).view(0), { bot, seed });

/** Whoever takes the last wins, so the way to win is to leave a multiple of four. */
const nim = (heap, run = () => {}) =>
  gameOf({
    state: { heap },
    commands: {
      take: command({
        choose: { count: amount({ min: 1, max: (board) => Math.min(3, board.state.heap) }) },
        run(world, { count }) {
          world.state.heap -= count;
          run(world);
          if (world.state.heap === 0) world.finish({ winners: [world.seat] });
          else world.endTurn();
        },
      }),
    },
  });

test.each([9, 10, 11])('with no evaluation, a search finds the winning move in Nim from %i', (heap) => {
  for (const seed of [1, 2, 3]) expect(planOf(nim(heap), 'hard', seed)).toEqual([{ type: 'take', count: heap % 4 }]);
});

test.each(['greedy', 'easy', 'medium', 'hard'])('%s takes a win that is there', (bot) => {
  for (const seed of [1, 2, 3]) expect(planOf(nim(3), bot, seed)).toEqual([{ type: 'take', count: 3 }]);
});

test('a search gives up a little for more in the same turn, and the greedy bot does not', () => {
  const earn = (gain, refuseAll) => command({ refuseAll, run: (world) => void (world.state.gold += gain) });
  const game = gameOf({
    turns: roundRobin({ points: 2 }),
    state: { gold: 0 },
    commands: {
      work: earn(2),
      invest: earn(-1),
      harvest: earn(9, (board) => board.state.gold >= 0 && 'Invest first.'),
    },
    evaluate: (board, seat) => (seat === 0 ? 1 : -1) * board.state.gold,
  });
  expect(planOf(game, 'greedy')).toEqual([{ type: 'work' }]);
  expect(planOf(game, 'medium')).toEqual([{ type: 'invest' }, { type: 'harvest' }]);
});

test.each([undefined, 2])('a gamble is worth its average, not its best, with %s points a turn', (points) => {
  const win = (draw) =>
    command({ run: (world) => void ((world.state.gold += draw(world.random)), points ?? world.endTurn()) });
  const gameWith = (sure) =>
    gameOf({
      turns: roundRobin({ points }),
      state: { gold: 0 },
      commands: { sure: win(() => sure), gamble: win((random) => (random.chance(0.5) ? 10 : 0)) },
      evaluate: (board) => board.state.gold,
    });
  for (const seed of [1, 2, 3])
    expect([8, 2].map((sure) => planOf(gameWith(sure), 'hard', seed)[0].type)).toEqual(['sure', 'gamble']);
});

test('a bot ends a turn in which nothing helps, even if ending it costs', () => {
  const game = gameOf({
    state: { mana: 5, isOn: false },
    commands: {
      fiddle: command({ run: (world) => void (world.state.isOn = !world.state.isOn) }),
      end: command({ run: (world) => ((world.state.mana = 0), world.endTurn()) }),
    },
    evaluate: (board) => board.state.mana,
  });
  for (const bot of ['greedy', 'easy']) expect(planOf(game, bot)).toEqual([{ type: 'end' }]);
});

describe('a bot sees only its view', () => {
  const guessing = (imagine) =>
    gameOf({
      seatState: { hand: secret('left') },
      setup: (world) => (world.seats[1].hand = 'right'),
      commands: {
        guess: command({
          choose: { hand: option(['left', 'right']) },
          run: (world, { hand }) => world.finish({ winners: [hand === world.seats[1].hand ? 0 : 1] }),
        }),
      },
      imagine,
    });

  test("it goes by a secret's starting value, or by what the game imagines", () => {
    expect(planOf(guessing(), 'hard')[0].hand).toBe('left');
    expect(
      planOf(
        guessing((world) => (world.seats[1].hand = 'right')),
        'hard',
      )[0].hand,
    ).toBe('right');
  });

  test.each([roundRobin({ points: 3 }), simultaneous({ points: 2 })])(
    'and its plans are legal in a game of secrets',
    (turns) => {
      const game = spyGame(turns);
      const match = createMatch({ game, map: spyMap, seed: 4 });
      const next = randomPlayer(4);
      for (let count = 0; count < 30 && !match.outcome; count++) {
        const [seat] = match.activeSeats;
        const plan = planCommands(game, match.view(seat), { bot: BOT_NAMES[count % 3], seed: count });
        expect(plan.map((each) => match.submit(seat, each))).toEqual([{ ok: true }]);
        if (match.outcome) break;
        const move = next(match);
        match.submit(move.seat, move.command);
      }
    },
  );
});

test('under fog and with no evaluation, a search beats random play to the hill', () => {
  const symbols = { '.': 'grass', '^': 'hill', A: { kind: 'scout', seat: 0 }, B: { kind: 'scout', seat: 1 } };
  const map = mapFromRows(hilltop, ['A............', '......^......', '............B'], symbols);
  const { winsByBot } = simulate({ game: hilltop, map, matches: 10, bots: ['medium', 'random'], swap: true });
  expect(winsByBot[0]).toBeGreaterThanOrEqual(9);
});

test('a thinker answers a quick bot before a slow one that came first, and cuts the slow one short', async () => {
  let time = 0;
  const thinker = new Thinker({ now: () => time++, defer: (task) => setImmediate(task) });
  const game = nim(21);
  const view = createMatch({ game }).view(0);
  const order = [];
  await Promise.all(
    [{ budget: 1e12 }, 'easy'].map((bot) =>
      thinker.plan(game, { view, bot }).then((plan) => order.push([bot, plan.length])),
    ),
  );
  expect(order).toEqual([
    ['easy', 1],
    [{ budget: 1e12 }, 1],
  ]);
});

test('bad options are named', () => {
  expect(() => planOf(nim(5), 'hrad')).toThrow('There is no bot "hrad". Did you mean "hard"?');
  const game = gameOf({ commands: { pass: command({ run: (world) => world.endTurn() }) }, evaluate: () => NaN });
  expect(() => planOf(game, 'greedy')).toThrow('evaluate must give a number between');
  expect(() => planCommands(game, createMatch({ game }).view(1))).toThrow(
    'A bot needs the view of a seat that is to act.',
  );
});

describe('simulate', () => {
  test('reports wins by seat and by bot, and lengths', () => {
    const played = [];
    const result = simulate({
      game: nim(9),
      matches: 4,
      bots: ['medium', 'medium'],
      swap: true,
      onProgress: (count) => played.push(count),
    });
    const length = { unit: 'rounds', least: 3, median: 3, mean: 3, most: 3 };
    expect(result).toEqual({ matches: 4, finished: 4, wins: [4, 0], winsByBot: [2, 2], draws: 0, failed: 0, length });
    expect(played).toEqual([1, 2, 3, 4]);
  });

  test('refuses a bot that would never play', () => {
    const options = { game: nim(9), bots: ['random', 'random', 'easy'] };
    expect(() => simulate(options)).toThrow('There are 3 bots for 2 seats.');
    expect(simulate({ ...options, swap: true }).finished).toBe(1);
  });

  test.each(['random', 'medium'])(
    'gives a replay up to a rule that throws, though a %s bot might steer round it',
    (bot) => {
      const game = nim(12, ({ state }) => {
        if (state.heap > 2 && state.heap < 6) throw new Error('Oops');
      });
      const failures = [];
      expect(simulate({ game, bots: [bot], onFailure: (failure) => failures.push(failure) })).toMatchObject({
        finished: 0,
        failed: 1,
      });
      const [{ replay, seat, command: last, error }] = failures;
      expect([error.message, verifyReplay(game, readReplay(JSON.stringify(replay))).ok]).toEqual(['Oops', true]);
      const match = createMatch({ game, seed: 1 });
      for (const step of replay.parts[0].steps) match.submit(step.seat, step.command);
      expect(match.submit(seat, last).code).toBe('ruleFailed');
      expect(() => simulate({ game, bots: [bot] })).toThrow('Oops');
    },
  );
});
