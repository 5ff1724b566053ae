import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportTiled, readMap } from '../../../index.js';
import { imageInfo } from '#engine';
import {
  game,
  ldtk,
  MOVING_AI,
  objectLayer,
  read,
  RICH_FILES,
  RICH_TMX,
  terrainOf,
  tiled,
  tileLayer,
} from '../samples.fixture.js';

function throughTiled(map, edit = () => {}) {
  const { text, files } = exportTiled(map, 'out.tmj');
  const json = JSON.parse(text);
  edit(json);
  return read(json, { files: Object.fromEntries(files) }).map;
}

const byHand = (grid) => ({
  format: 1,
  name: 'Zoë',
  grid,
  settings: { deep: { list: [1, null] }, 'odd (JSON)': 'text', half: 0.5 },
  legend: { '.': 'grass', '🌲': 'forest', ',': 'grass', x: 'unused' },
  terrain: ['.🌲,', '...', '...'],
  layers: { owner: { legend: { '.': null, B: 0, o: { a: 1 } }, rows: ['.Bo', '...', '...'] } },
  actors: [
    { kind: 'scout', name: 'Ann', seat: 0, x: 2, y: 1, facing: 'se', fields: { life: 2 } },
    { kind: 'gem', x: 0, y: 2, fields: { kind: 'ruby' } },
  ],
  areas: [
    { name: 'Camp', x: 1, y: 0, width: 2, height: 3, entrance: { x: 1, y: 1 } },
    { name: 'Spot', x: 0, y: 1, width: 1, height: 1 },
  ],
  triggers: [{ when: { start: true }, do: [{ say: 'Hello' }] }],
});
const grids = [
  'square4',
  'hex',
  'staggered',
  { type: 'hex', top: 'flat', shift: 'even' },
  { type: 'staggered', axis: 'x' },
];
const folder = new URL('../../../../../maps/', import.meta.url);
const shipped = readdirSync(folder).filter((name) => name.endsWith('.json'));
const infinite = (orientation) =>
  tiled({
    orientation,
    infinite: true,
    layers: [
      tileLayer(undefined, { chunks: [{ x: -3, y: 5, width: 2, height: 1, data: [1, 2] }] }),
      objectLayer([{ x: 0.1, y: 7 }]),
      { type: 'imagelayer', image: 'sheet.png' },
    ],
  });

test.each([
  ...grids.map((grid) => [JSON.stringify(grid), byHand(grid)]),
  [
    'isometric art',
    { ...byHand('square8'), art: { projection: 'isometric', tileWidth: 16, tileHeight: 8, layers: [] } },
  ],
  ...shipped.map((name) => [name, readMap(readFileSync(new URL(name, folder)))]),
  ['TMX', read(RICH_TMX, { files: RICH_FILES }).map],
  ['TMX for a game', read(RICH_TMX, { files: RICH_FILES, game }).map],
  ['LDtk', read(ldtk()).map],
  ['LDtk for a game', read(ldtk(), { game }).map],
  ['Moving AI', read(MOVING_AI).map],
  ['a large map', { format: 1, grid: 'square8', legend: { '.': 'floor' }, terrain: Array(300).fill('.'.repeat(300)) }],
  ...['orthogonal', 'isometric', 'staggered', 'hexagonal'].map((name) => [
    `infinite ${name}`,
    read(infinite(name)).map,
  ]),
])('%s comes back the same', (_, map) => expect(throughTiled(map)).toEqual(map));

test('terrain that follows from the art needs no layer', () => {
  const { text } = exportTiled(read(RICH_TMX, { files: RICH_FILES }).map, 'out');
  expect(JSON.parse(text).layers.map(({ name }) => name)).toEqual(['Deep', 'Packed', 'Empty', 'Sky', 'Things']);
});

test('what is edited in Tiled counts', () => {
  const map = throughTiled(byHand('square8'), ({ layers }) => {
    layers[0].data[3] = layers[0].data[1];
    layers.at(-1).objects = [{ type: 'hut', x: 40, y: 70 }];
  });
  expect([terrainOf(map)[1], map.actors]).toEqual(['forest grass grass', [{ kind: 'hut', x: 1, y: 2 }]]);
});

test('a map chooses no folder or extension of a file', () => {
  const { art, ...map } = read(tiled()).map;
  const names = ['../../x.exe', '/X.sh', 'C:\\x'];
  const images = Object.fromEntries(names.map((name) => [name, art.images['sheet.png']]));
  const { files } = exportTiled(
    { ...map, art: { ...art, tilesets: [], images, layers: names.map((image) => ({ name: '', image })) } },
    '../a b.tmj',
  );
  expect([...files].map(([name, bytes]) => [name, imageInfo(bytes).width])).toEqual([
    ['a_b-x.png', 32],
    ['a_b-X-1.png', 32],
    ['a_b-x-2.png', 32],
  ]);
});
