// Chance without a state, so that a frame needs none of those before it.
import { createNoise2D } from 'simplex-noise';

function scramble(number: number): number {
  const once = Math.imul(number ^ (number >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** From 0 up to 1, and always the same for the same seeds. They count to a thousandth. */
export function chance(...seeds: readonly number[]): number {
  return (seeds.reduce((hash, seed) => scramble((hash + 0x9e3779b9) ^ Math.round(seed * 1000)), 0) >>> 0) / 2 ** 32;
}

let field: ((x: number, y: number) => number) | undefined;

/** From -1 to 1. It wanders smoothly, with about one swing as `at` grows by 1. */
export function noise(at: number, ...seeds: readonly number[]): number {
  let drawn = 0;
  field ??= createNoise2D(() => chance(drawn++));
  return field(at % 1e6, 1000 * chance(...seeds));
}
