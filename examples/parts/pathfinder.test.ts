import { expect, test } from 'vitest';
import { buildTower, nextStep } from './pathfinder.js';

test('creeps go round the marsh until a tower sends them through it, and are never walled off', () => {
  const beforeMarsh = { x: 2, y: 1 };
  expect(nextStep(beforeMarsh)).toEqual({ x: 2, y: 0 });
  expect(buildTower({ x: 3, y: 0 })).toBe(true);
  expect(nextStep(beforeMarsh)).toEqual({ x: 3, y: 1 });
  expect(buildTower({ x: 3, y: 1 })).toBe(false);
  expect(nextStep(beforeMarsh)).toEqual({ x: 3, y: 1 });
});
