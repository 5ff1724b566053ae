import { describe, expect, test } from 'vitest';
import hilltop from '../../../examples/hilltop.js';
import { command, defineGame, event, field, hidden, ownActor, roundRobin, secret, tileInReach } from '../index.js';
import { checkGame, mapFromRows, matchFromRows, printBoard, transcriptOf } from './index.js';

const SYMBOLS = {
  '.': 'grass',
  '#': 'rock',
  '^': 'hill',
  A: { kind: 'scout', seat: 0 },
  B: { kind: 'scout', seat: 1, on: 'marsh' },
};

test('a match is built from rows, played, and printed with its transcript', () => {
  const match = matchFromRows(hilltop, ['A.#......B', '..^.......'], SYMBOLS);
  const [all, seenByB] = [transcriptOf(match), transcriptOf(match, 1)];
  expect(printBoard(match.view(1))).toBe('?  ?  ?  ?  .  .  .  .  .  s1\n?  ?  ?  ?  .  .  .  .  .  .');
  match.submit(0, { type: 'march', scout: match.view(0).actors[0].id, to: { x: 2, y: 1 } });
  expect(printBoard(match, SYMBOLS)).toBe('. . # . . . . . . B\n. . A . . . . . . .');
  expect(all()).toBe(
    ['0: march scout=scout0 to=2,1', '  walked actor=scout0 path=[0,0 1,1 2,1]', '  finished winners=[0]'].join('\n'),
  );
  expect([all(), seenByB(), match.view(1).terrain[0][9]]).toEqual(['', 'finished winners=[0]', 'marsh']);
});

test('a printed board reads as the same board, with hex rows shifted', () => {
  const rows = 'A . #\n . ^ .\n. . B';
  expect(printBoard(matchFromRows(hilltop, rows, SYMBOLS, { grid: 'hex' }), SYMBOLS)).toBe(rows);
  expect(() => matchFromRows(hilltop, 'A ! B', SYMBOLS)).toThrow('The cell "!" at 1,0 is not among the symbols.');
});

describe('checkGame', () => {
  function check(run, { sight, options, ...rest } = {}) {
    const game = defineGame({
      name: 'probe',
      seats: { min: 2, max: 2 },
      turns: roundRobin({ points: 3 }),
      terrain: { grass: {} },
      actors: { scout: { sight } },
      state: { shown: field(0), deck: hidden(field([1, 2, 3])) },
      seatState: { gold: secret(5) },
      events: { news: event('everyone'), whisper: event((onlooker, { seat }) => onlooker.isAllyOf(seat)) },
      commands: {
        go: command({
          choose: { scout: ownActor(), to: tileInReach('scout') },
          run(world, { scout, to }) {
            world.walk(scout, to);
            run(world, scout);
          },
        }),
      },
      ...rest,
    });
    const map = mapFromRows(game, ['A.......', '.......B'], { ...SYMBOLS, B: { kind: 'scout', seat: 1 } });
    return checkGame(game, { map, matches: 2, commands: 12, ...options });
  }

  test('passes a sound game, and says how much it checked', () => {
    const whisper = (world) => world.emit('whisper', { seat: world.seat, gold: ++world.seats[world.seat].gold });
    expect(check(whisper)).toEqual({ commands: 24, undone: 16, finished: 0 });
  });

  let outside = 0;
  const remembered = new WeakMap();
  test.each([
    ['Math.random', (world) => (world.state.shown = Math.random()), /Not deterministic.*state\.shown is 0\./],
    [
      'a counter in a module',
      (world) => (world.state.shown = outside++),
      /at command 1, .*\nNot deterministic.*state\.shown is 1, not 0/,
    ],
    [
      'state beside the world',
      (world) => remembered.set(world, (world.state.shown = (remembered.get(world) ?? 0) + 1)),
      /Undo\. .*second time/,
    ],
    ['a rule that throws', (world) => world.state.missing.length, /seed 1, at command 1, {"type":"go".*\nCannot read/],
    [
      'a secret in an event',
      (world) => world.emit('news', { gold: world.seats[0].gold }),
      /Seat 1 is shown the secret field "gold" in the event "news", as gold/,
    ],
    [
      'a hidden list in a field',
      (world) => (world.state.shown = world.state.deck[0]),
      /the hidden field "deck" in view\.state\.shown/,
    ],
  ])('finds %s', (_fault, run, message) => {
    expect(() => check(run)).toThrow(message);
  });

  test('finds state that a save lacks', () => {
    const run = (world) => remembered.set(world, (world.state.shown = (remembered.get(world) ?? 0) + 1));
    expect(() => check(run, { undo: false })).toThrow(/at command 2, .*\nSave and load\./);
  });

  test.each([[(scout) => ({ at: scout })], [(scout) => ({ list: [scout.id] })]])(
    'finds an actor under fog in an event',
    (payloadOf) => {
      const run = (world, scout) => world.emit('news', payloadOf(scout));
      expect(() => check(run, { sight: 1 })).toThrow(
        'Seat 1 is told of a scout that it cannot see, in the event "news"',
      );
      expect(check(run, { sight: 1, options: { reveals: ['news'] } }).commands).toBe(24);
    },
  );

  test('finds a match that is stuck', () => {
    const commands = { never: command({ refuseAll: () => 'No.', run() {} }) };
    expect(() => check(() => {}, { commands })).toThrow('Seat 0 is to act, but has no legal command');
  });
});
