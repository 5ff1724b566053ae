import { readMap } from 'tilewright/engine';
import { checkGame, matchFromRows, printBoard } from 'tilewright/testing';
import { expect, test } from 'vitest';
import game from './rules.js';

const symbols = {
  '.': 'grass',
  '*': 'gem',
  A: { kind: 'scout', seat: 0 },
  B: { kind: 'scout', seat: 1 },
} as const;

test('a scout picks up the gem that it stops on', () => {
  const match = matchFromRows(game, ['A . * . . B'], symbols);
  const [scout] = match.view(0).actors;
  match.submit(0, { type: 'walk', scout: scout.id, to: { x: 2, y: 0 } });

  expect(printBoard(match, symbols)).toBe('. . A . . B');
  expect(match.view(0).seats[0].gems).toBe(1);
});

test('capturing the last rival wins', () => {
  const match = matchFromRows(game, ['A B'], symbols);
  const [scout, rival] = match.view(0).actors.toSorted((a, b) => a.x - b.x);
  match.submit(0, { type: 'capture', scout: scout.id, rival: rival.id });

  expect(match.outcome).toEqual({ winners: [0] });
});

const maps = import.meta.glob<string>('../maps/*.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

// Plays at random, and checks determinism, saves, undo and leaks through fog.
for (const [file, text] of Object.entries(maps)) {
  test(`the rules are sound on ${file}`, { timeout: 60_000 }, () => {
    const map = readMap(text, { game });
    checkGame(game, { map, matches: 2, commands: 40 });
  });
}
