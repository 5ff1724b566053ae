import { expect, test } from 'vitest';
import { loadMatch } from '../index.js';
import { NUMBERS_PER_FIELD } from './flow-fields.js';
import { openRows, sandbox } from './games.fixture.js';

test('a team that goes to one place after another keeps few fields, and a loaded match keeps the same', () => {
  const rows = openRows(60, 9).with(4, `${'#'.repeat(59)}.`);
  const { game, match, all, send, step } = sandbox(rows, [['walker', 0, 0, 0]]);
  const goTo = (x) => ({ type: 'move', actors: [all()[0].id], to: { x, y: 8 } });
  for (let x = 0; x < 30; x++) {
    send(all(), { x, y: 8 });
    step(8);
  }
  const loaded = loadMatch(game, match.save());
  for (let x = 30; x < 40; x++) {
    for (const each of [match, loaded]) {
      expect(each.submit(0, goTo(x))).toEqual({ ok: true });
      for (let tick = 0; tick < 8; tick++) each.step();
    }
  }

  expect(match.save().engine.flowFields).toHaveLength(24 * NUMBERS_PER_FIELD);
  expect(loaded.hash()).toBe(match.hash());
});
