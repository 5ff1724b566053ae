import { expect, test } from 'vitest';
import { createGrid } from '../playground/index.js';
import { mirrorsOf } from './symmetry.js';

const shifted = ['odd', 'even'].flatMap((shift) => [
  ...['pointy', 'flat'].map((top) => ({ type: 'hex', top, shift })),
  ...['x', 'y'].map((axis) => ({ type: 'staggered', axis, shift })),
]);

test('mirrors a square grid', () => {
  expect(mirrorsOf('square8', { width: 6, height: 5 }, 'both')({ x: 1, y: 0 })).toEqual([
    { x: 4, y: 4 },
    { x: 4, y: 0 },
    { x: 1, y: 4 },
  ]);
});

test.each(['square4', ...shifted])('keeps distances, and is its own inverse, on %j', (spec) => {
  const grid = createGrid(spec);
  for (const symmetry of ['across', 'down', 'turn', 'both'])
    for (const [width, height] of [
      [6, 6],
      [7, 6],
      [6, 7],
      [7, 7],
    ]) {
      const mirror = mirrorsOf(spec, { width, height }, symmetry);
      const tiles = Array.from({ length: width * height }, (_, at) => ({ x: at % width, y: Math.floor(at / width) }));
      const middle = { x: 2, y: 3 };
      expect(tiles.filter((tile) => mirror(tile).includes(undefined)).length).toBeLessThan(width + height);
      for (const tile of tiles)
        mirror(tile).forEach((image, place) => {
          if (!image) return;
          expect(mirror(image)[place]).toEqual(tile);
          expect(grid.distance(image, mirror(middle)[place])).toBe(grid.distance(tile, middle));
        });
    }
});
