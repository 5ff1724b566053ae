import { expect, test } from 'vitest';
import { hashJson } from './hash.js';
import { createRandom } from './random.js';

const draws = (seed, count, draw) => {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => draw(random));
};

test('dice are fair, and follow from the seed', () => {
  const rolls = draws(7, 60_000, (random) => random.int(1, 6));
  for (const face of [1, 2, 3, 4, 5, 6])
    expect(rolls.filter((roll) => roll === face).length / 10_000).toBeCloseTo(1, 1);
  expect(draws(7, 20, (random) => random.int(1, 6))).toEqual(rolls.slice(0, 20));
  expect(draws(8, 20, (random) => random.int(1, 6))).not.toEqual(rolls.slice(0, 20));
});

test('a shuffle reaches every order', () => {
  expect(new Set(draws('cards', 500, (random) => random.shuffle('abcd').join(''))).size).toBe(24);
});

test('the hash ignores the order of keys and nothing else', () => {
  expect(hashJson({ a: 1, b: [2] })).toBe(hashJson({ b: [2], a: 1 }));
  const alike = [1, '1', [1], [[1]], [1, []], [[], 1], { 1: 1 }, ['a', 'b'], ['ab', ''], null, 'null', 1.0000001];
  expect(new Set(alike.map(hashJson)).size).toBe(alike.length);
});
