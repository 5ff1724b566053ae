import { expect, test } from 'vitest';
import { narrate } from './words.js';

test.each([
  ['scout', 'Blue gets a scout.'],
  ['archer', 'Blue gets an archer.'],
  ['unicorn', 'Blue gets a unicorn.'],
])('the log gives %s its article', (kind, line) => {
  expect(narrate({}, { type: 'spawned', seat: 0, kind }, { seat: () => 'Blue' })).toBe(line);
});
