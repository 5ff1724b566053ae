import { createMatch, importMap, readMap } from 'tilewright/engine';
import { expect, test } from 'vitest';
import { druids } from './index.js';

/** A 3 × 3 map as the prototype wrote them: two rows of board, and one outside. */
function prototypeMap({ properties = {}, ...changes } = {}) {
  const data = {
    ground_tiles: [1, 2, 3, 1, 2, 0],
    ownership: [17, 0, 0, 18, 0, 0],
    obstacles: [0, 13, 0, 0, 7, 0],
    units: [26, 0, 32, 0, 0, 0],
    ...changes,
  };
  const layers = Object.entries(data).flatMap(([name, ids]) =>
    ids ? [{ name, type: 'tilelayer', data: [...ids, 0, 0, 0] }] : [],
  );
  return JSON.stringify({
    orientation: 'staggered',
    width: 3,
    height: 3,
    tilewidth: 144,
    tileheight: 65,
    tilesets: [{ firstgid: 1, name: 'all', tiles: [{ id: 51, properties: { last: true } }] }],
    layers,
    properties,
  });
}

test("the prototype's tiles become terrain, owners, druids and settings", () => {
  const { map, warnings } = importMap(
    prototypeMap({ properties: { title: 'Tiny', tileManaValue: '4', mood: 'calm' } }),
    { game: druids },
  );
  const view = createMatch({ game: druids, map }).view(0);
  expect(view.terrain).toEqual([
    ['land', 'relic', 'bridge'],
    ['land', 'obstacle', 'outside'],
    ['outside', 'outside', 'outside'],
  ]);
  expect(view.layers.owner.flat().slice(0, 4)).toEqual([0, 1, null, 1]);
  expect(view.actors).toMatchObject([
    { kind: 'hunter', seat: 0, form: 'eagle', actions: 1 },
    { kind: 'waywalker', seat: 1, x: 2 },
  ]);
  expect([map.name, map.settings, warnings]).toEqual(['Tiny', { landMana: 4, mood: 'calm' }, []]);
  expect(map.art.layers.map(({ visible }) => visible)).toEqual([false, false, false, false]);
});

test('what the rules have no place for is named', () => {
  const source = prototypeMap({
    ownership: [17, 0, 17, 18, 0, 0],
    units: [0, 21, 0, 0, 0, 21],
    properties: { numPlayers: '3' },
  });
  expect(importMap(source, { game: druids }).warnings).toEqual([
    'The druid at 1,0 stands on relic; it is left out.',
    'The bridge at 2,0 cannot be owned; its owner is left out.',
    'The layer "units" has tile 21 at 2,1, outside the board; it is left out.',
    'numPlayers is "3", but the board is set for 2 seats, which counts.',
  ]);
});

test.each([
  [{ ground_tiles: undefined }, 'must give seat 0 (Blue) some land.'],
  [{ units: [99, 0, 0, 0, 0, 0] }, 'The layer "units" has tile 99 at 0,0; its tiles are 21 to 52.'],
  [{ ownership: [17, 0, 0, 0, 0, 0] }, 'must give seat 1 (Yellow) some land.'],
  [{ properties: { relicValue: 'lots' } }, 'settings.relicMana must be a whole number from 0 to 1000, not "lots".'],
])('%j is refused', (change, message) =>
  expect(() => importMap(prototypeMap(change), { game: druids })).toThrow(message),
);

test.each([
  [(map) => (map.grid = 'hex'), 'grid must be "staggered" for druids.'],
  [(map) => (map.layers.owner.rows[0] = 'B....'), 'gives an owner to the void at 0,0'],
  [(map) => delete map.actors[0].seat, 'actors[0] needs a seat.'],
  [(map) => (map.actors[0].fields = { form: 'bear' }), 'must be "human" or "wolf" for a guardian.'],
  [(map) => (map.settings = { landmana: 3 }), 'Did you mean "landMana"?'],
])('a native map is checked against the rules: %#', (spoil, message) => {
  const map = structuredClone(druids.maps.get('stepping-stones'));
  spoil(map);
  expect(() => readMap(JSON.stringify(map), { game: druids })).toThrow(message);
});
