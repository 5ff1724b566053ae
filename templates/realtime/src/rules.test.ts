import { readMap } from 'tilewright/engine';
import { checkGame, matchFromRows } from 'tilewright/testing';
import { expect, test } from 'vitest';
import game from './rules.js';

const symbols = {
  '.': 'grass',
  s: { kind: 'soldier', seat: 0 },
  t: { kind: 'tower' },
  A: { kind: 'keep', seat: 0 },
  B: { kind: 'keep', seat: 1 },
} as const;

// A building is placed by its top left tile.
const field = [
  'A . . s . . . . t . . . . . . B . .',
  '. . . . . . . . . . . . . . . . . .',
  '. . . . . . . . . . . . . . . . . .',
];

test('a soldier takes the tower that it marches to', () => {
  const match = matchFromRows(game, field, symbols);
  const all = (kind: string) =>
    match.view('observer').actors.filter((actor) => actor.kind === kind);
  const army = match
    .view(0)
    .actors.filter(({ kind }) => kind === 'soldier')
    .map(({ id }) => id);
  match.submit(0, { type: 'march', army, to: { x: 7, y: 0 } });
  while (match.tick < 40) match.step();

  expect(all('tower')).toMatchObject([{ seat: 0 }]);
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
    checkGame(game, { map, matches: 1, commands: 15 });
  });
}
