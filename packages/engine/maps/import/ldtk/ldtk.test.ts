import { expect, test } from 'vitest';
import { mapInfo } from '#engine';
import { game, ldtk, ldtkLevel, problemsOf, read, SHEET, terrainOf } from '../samples.fixture.js';

test('layers come from the bottom up, with all their tiles in the order of drawing', () => {
  const { map, warnings } = read(ldtk());
  const [floor, rooms, tiles, folk] = map.art.layers;
  expect(mapInfo(map).tileLayers).toEqual([
    { name: 'Floor', nonEmpty: 1, flipped: 0 },
    { name: 'Rooms', nonEmpty: 3, flipped: 0 },
    { name: 'Rooms tiles', nonEmpty: 6, flipped: 1 },
  ]);
  expect([floor, rooms.visible]).toEqual([
    { name: 'Floor', opacity: 0.5, offset: { x: 0, y: -4 }, rows: ['0 4 0', ''] },
    false,
  ]);
  expect(tiles.rows).toEqual([`${0xc0000002} 0 0`, '0 1 0']);
  expect(tiles.loose).toEqual([
    { tile: 3, x: 0, y: 0 },
    { tile: 4, x: 12, y: 0 },
    { tile: 1, x: 16, y: 0 },
    { tile: 1, x: 0, y: 8, opacity: 0.5 },
  ]);
  expect(folk.objects).toMatchObject([{ class: 'Scout', x: 8, y: 16, properties: { loot: ['Axe', null] } }]);
  expect(map.art.tilesets.at(-1).tiles[0]).toEqual({ image: 'sheet.png', part: { x: 0, y: 0, width: 16, height: 8 } });
  expect([map.name, map.settings, terrainOf(map)]).toEqual([
    'Cave',
    { rounds: 2 },
    ['walls floor water', 'floor floor walls'],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/rules .*"Rooms"/)]);
});

test('for a game, entities are actors and an IntGrid is terrain', () => {
  const { map } = read(ldtk(), { game });
  expect(map.actors).toEqual([{ kind: 'scout', seat: 1, x: 1, y: 1, fields: { life: 5 } }]);
  expect(terrainOf(map)).toEqual(['rock grass lake', 'grass grass rock']);
});

test('a coarser IntGrid covers several tiles with each cell', () => {
  const level = ldtkLevel();
  level.layerInstances.unshift({
    __identifier: 'Seas',
    __type: 'IntGrid',
    layerDefUid: 1,
    __gridSize: 16,
    __cWid: 2,
    __cHei: 1,
    intGridCsv: [2, 0],
  });
  expect(terrainOf(read(ldtk({ levels: [level] })).map)).toEqual(['water water water', 'water water walls']);
});

test('a background is an image layer', () => {
  const level = {
    ...ldtkLevel(),
    bgRelPath: 'sheet.png',
    __bgPos: { topLeftPx: [2, 0], scale: [2, 2], cropRect: [0, 0, 32, 8] },
  };
  const { map, warnings } = read(ldtk({ levels: [level] }));
  expect([map.art.layers[0], warnings[0]]).toEqual([
    { name: 'Background', image: 'sheet.png', offset: { x: 2, y: 0 } },
    expect.stringContaining('scaling'),
  ]);
});

const worlds = [
  { identifier: 'Up', levels: [ldtkLevel('Hill')] },
  { identifier: 'Down', levels: [{ identifier: 'Pit', layerInstances: null, externalRelPath: 'p/Pit.ldtkl' }] },
];
const files = { 'p/Pit.ldtkl': JSON.stringify(ldtkLevel('Pit')) };

test.each([
  [undefined, 'Hill'],
  [1, 'Pit'],
  ['1', 'Pit'],
  ['pit', 'Pit'],
  ['Down/Pit', 'Pit'],
])('the level %j is %s', (level, name) => {
  const { map, levels } = read(ldtk({ levels: [], worlds }), { level, files });
  expect([map.name, levels]).toEqual([name, ['Up/Hill', 'Down/Pit']]);
});

test('a level that is not there is named', () => {
  expect(problemsOf(ldtk(), { level: 'Cove' })).toBe('There is no level "Cove". Did you mean "Cave"?');
  expect(problemsOf(ldtk(), { level: 4 })).toBe('There is no level 4. They are counted from 0 to 0.');
});

test("a level's own file finds its project", () => {
  const { map } = read(ldtkLevel(), {
    name: 'C:\\work\\p\\Cave.ldtkl',
    files: { '../p.ldtk': JSON.stringify(ldtk()), '../sheet.png': SHEET },
  });
  expect(Object.keys(map.art.images)).toEqual(['../sheet.png']);
});
