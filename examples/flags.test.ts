import { createMatch } from 'tilewright/engine';
import { expect, test } from 'vitest';
import flags from './flags.js';

test("the first to touch another seat's banner wins", () => {
  const actors = [
    { kind: 'runner', seat: 0, x: 0, y: 0 },
    { kind: 'banner', seat: 0, x: 1, y: 0 },
    { kind: 'banner', seat: 1, x: 9, y: 0 },
  ];
  const map = {
    format: 1,
    grid: 'square8',
    legend: { '.': 'grass', '#': 'rock' },
    terrain: ['....#.....', '..........'],
    actors,
  };
  const match = createMatch({ game: flags, map });
  const runners = match.view(0).actors.map(({ id }) => id);
  expect(match.submit(0, { type: 'run', runners, to: { x: 9, y: 0 } })).toEqual({ ok: true });
  while (!match.outcome && match.tick < 100) match.step();
  expect([match.outcome, match.tick > 30]).toEqual([{ winners: [0] }, true]);
});
