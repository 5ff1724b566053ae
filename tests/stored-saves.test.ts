import { createMatch } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { expect, test } from 'vitest';
import { fromSave, toSave } from '../packages/client/storage/hot-seat-saves.js';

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
