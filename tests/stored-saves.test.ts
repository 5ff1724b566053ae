import { command, createMatch, defineGame, loadMatch, recordReplay, roundRobin } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { expect, test } from 'vitest';
import { fromSave, toSave } from '../packages/client/storage/hot-seat-saves.js';
import { openRecording, storeRecording } from '../packages/client/storage/recordings.js';

const looks = [{ game: druids }];
const save = toSave(createMatch({ game: druids }).save(), { bots: [null, 'hard'], seat: 0, log: [] });
const withExtras = (changes) => ({ ...save, hotSeat: { ...save.hotSeat, ...changes } });

test('a local save states its format, and a later one is refused', () => {
  expect(save.hotSeat.format).toBe(1);
  expect(() => fromSave(looks, withExtras({ format: 2 }))).toThrow(
    'This save has format 2, from a newer Tilewright; this one reads 1.',
  );
});

test('a damaged log does not turn the bots into people', () => {
  expect(fromSave(looks, withExtras({ log: 7 }))).toMatchObject({ bots: [null, 'hard'], log: [] });
});

test('a recording outlives a new field in the rules', () => {
  const pass = command({ run: (world) => world.endTurn() });
  const rules = {
    name: 'pass',
    seats: { min: 2, max: 2 },
    turns: roundRobin(),
    terrain: { grass: {} },
    actors: {},
    commands: { pass },
  };
  const map = { format: 1, seats: 2, grid: 'square4', legend: { '.': 'grass' }, terrain: ['..'] };
  const before = createMatch({ game: defineGame(rules), map });
  const replayOf = recordReplay(before);
  before.submit(0, { type: 'pass' });
  storeRecording('a', replayOf());

  const match = loadMatch(defineGame({ ...rules, state: { luck: 3 } }), before.save());
  expect(match.hash()).not.toBe(before.hash());
  const { first, last } = openRecording('a', { match, hash: before.hash() });
  expect(last - first).toBe(1);
});
