import { createMatch, simulate } from 'tilewright/engine';
import { expect, test } from 'vitest';
import { adoptMap } from './adopt-map.js';
import { wander } from './index.js';

const mapOf = (terrain, rest) => ({
  format: 1,
  grid: 'square4',
  legend: { '.': 'floor', '#': 'wall' },
  terrain,
  ...rest,
});
const places = ({ actors }) => actors.map(({ x, y }) => `${x},${y}`);

test('walkers start in the largest region, not in a pocket at the middle', () => {
  const map = adoptMap(mapOf(['..#####', '..#.###', '..#####']));
  expect(places(map)[0]).toBe('1,1');
  expect(map.actors.map(({ seat, x }) => [seat, x < 2])).toEqual([0, 1, 2, 3].map((seat) => [seat, true]));
  expect(createMatch({ game: wander, map, seats: 1 }).view(0).actors).toHaveLength(1);
});

test('an object marks the start, unless it is in a wall', () => {
  const objects = [
    { name: 'start', x: 4, y: 4 },
    { class: 'Player', tile: 1, x: 64, y: 16, width: 16, height: 16 },
  ];
  const art = { tileWidth: 16, tileHeight: 16, layers: [{ name: 'things', objects }] };
  expect(places(adoptMap(mapOf(['#....'], { art })))).toEqual(['4,0', '3,0', '2,0', '1,0']);
});

test('a map has as many seats as there is room for', () => {
  expect(adoptMap(mapOf(['#..#'])).seats).toBe(2);
});

test('reaching the flag wins for all', () => {
  const walkers = [0, 1].map((seat) => ({ kind: 'walker', seat, x: seat, y: 0 }));
  const map = mapOf(['..', '..'], { actors: [...walkers, { kind: 'flag', x: 1, y: 1 }] });
  expect(simulate({ game: wander, map, seats: 2, matches: 1, seed: 1 })).toMatchObject({
    matches: 1,
    finished: 1,
    failed: 0,
    wins: [1, 1],
  });
});
