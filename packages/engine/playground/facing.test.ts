import { expect, test } from 'vitest';
import { directionOf, FACINGS, facingOf } from './index.js';

test('facingOf undoes directionOf', () => {
  expect(FACINGS.map(directionOf).map(facingOf)).toEqual(FACINGS);
});
