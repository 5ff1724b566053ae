import { expect, test } from 'vitest';
import { autotile, scatter } from './ground-art.js';

const outlines = autotile({
  surfaces: ['s', 'w'],
  picture: (surface, mask) => ({ image: `${surface}${mask}` }),
  surfaceAt: (terrain, { x, y }) => terrain[y][x].replace('=', 'w'),
});
const middleOf = (...rows) =>
  outlines(
    rows.map((row) => [...row]),
    { x: 1, y: 1 },
  )
    .filter(({ x, y }) => x < 0 && y < 0)
    .map(({ image }) => image);

test('a corner shows each surface round it, and the lower runs on under the higher', () => {
  expect(middleOf('..', '..')).toEqual([]);
  expect(middleOf('w.', '.=')).toEqual(['w9']);
  expect(middleOf('sw', '..')).toEqual(['s3', 'w2']);
  expect(middleOf('sw', 'ww')).toEqual(['s15', 'w14']);
});

test('a map of one tile gets four halved corners, the same objects each time', () => {
  const [first, again] = [0, 1].map(() => outlines([['w']], { x: 0, y: 0 }));
  expect(first.map(({ x, y }) => `${x},${y}`)).toEqual(['-0.25,-0.25', '0.25,-0.25', '-0.25,0.25', '0.25,0.25']);
  expect(again[0]).toBe(first[0]);
});

test('scatter uses every image and several places, and keeps to one for a tile', () => {
  const treeAt = scatter(['oak', 'pine']);
  const row = Array.from({ length: 60 }, (_, x) => treeAt({ x, y: 3 }));
  expect(new Set(row.map(({ image, x }) => image + x)).size).toBe(8);
  expect(treeAt({ x: 5, y: 3 })).toBe(row[5]);
  expect(() => scatter([])).toThrow('at least one image');
});
