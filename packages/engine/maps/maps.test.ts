import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMatch, importMap, MapError, mapInfo, MAX_MAP_BYTES, readMap, writeMap } from '../index.js';
import { spyGame } from '../match/games.fixture.js';

const game = spyGame();
const text = `{
  "format": 1,
  "name": "Två vad",
  "grid": "square8",
  "legend": { ".": "grass", "#": "rock" },
  "terrain": [
    "....",
    ".#..",
    "...."
  ],
  "actors": [
    { "kind": "guard", "seat": 0, "x": 0, "y": 0 }
  ]
}
`;
const map = JSON.parse(text);

function problemsOf(source, read = (given) => readMap(given, { game })) {
  try {
    read(source);
  } catch (error) {
    expect(error).toBeInstanceOf(MapError);
    return error.message.split('\n');
  }
  return [];
}

test('a map reads, and is written back as it was', () => {
  expect(readMap(text, { game })).toEqual(map);
  expect(writeMap(readMap(text))).toBe(text);
});

test.each([
  ['UTF-8 bytes', Buffer.from(text)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['a byte-order mark in text', `\ufeff${text}`],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16, big-endian and unmarked', Buffer.from(text, 'utf16le').swap16()],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['comments and trailing commas', text.replace('"....",', '"....", // top\n/* x */').replace('0 }', '0, },')],
])('reads %s like the clean file', (_name, source) => expect(readMap(source)).toEqual(map));

test('legend characters can be any script, and emoji of several code points', () => {
  const legend = { '🌱': 'grass', '⛰️': 'rock', '🇫🇮': 'water', 草: 'grass', 7: 'rock' };
  const read = readMap(JSON.stringify({ ...map, legend, terrain: ['🌱⛰️🇫🇮草7'] }));
  expect(createMatch({ game, map: read }).view(0).terrain).toEqual([['grass', 'rock', 'water', 'grass', 'rock']]);
});

test('every problem is listed, with its place', () => {
  const broken = text.replace('"name"', '"nmae"').replace('".#.."', '".#?."').replace('"....",', '"...",').replace('"x": 0', '"x": 4');
  expect(problemsOf(broken)).toEqual([
    'line 3, column 3: nmae is not a known key. Did you mean "name"?',
    'line 7, column 5: terrain[0] has 3 tiles, but the map is 4 wide.',
    'line 8, column 8: terrain[1] has "?", which is not in the legend.',
    'line 12, column 5: actors[0] is at 4,0, outside the 4 × 3 map.',
  ]);
});

test.each([
  ['"grid": "square8",', '', 'line 1, column 1: grid must be "square4"'],
  ['"format": 1', '"format": 2', 'line 2, column 13: format is 2, from a newer Tilewright'],
  ['"format": 1,', '"format": 1', 'line 3, column 3: A comma is missing before this.'],
  ['"format": 1,', '"format": 1, "name": "x",', 'line 3, column 3: name is given twice.'],
  ['"x": 0', '"x": "0"', 'actors[0].x must be a number, not "0".'],
  ['"x": 0', '"x": NaN', '"NaN" is not JSON.'],
  ['"x": 0', '"x": 0.5', 'actors[0].x must be a whole number, not 0.5.'],
  ['"#": "rock"', '"#": "rock", "ab": "rock"', 'legend.ab must be one character.'],
  ['"rock"', '"rokc"', 'line 5, column 34: legend["#"] is "rokc", which is no terrain of spies. Did you mean "rock"?'],
  ['"guard"', '"constructor"', 'actors[0].kind is "constructor", which is no actor of spies.'],
  ['"x": 0, "y": 0', '"x": 1, "y": 1', 'actors[0] is a guard on rock at 1,1, where it cannot stand.'],
  ['"y": 0 }', '"y": 0 }, { "kind": "spy", "x": 0, "y": 0 }', 'actors[1] stands at 0,0, as actors[0] does.'],
  ['"y": 0', '"y": 0, "fields": { "health": true }', 'actors[0].fields.health must be a finite number, not true.'],
  ['"seat": 0', '"seat": 4', 'but spies has at most 4 seats'],
  ['"format": 1', '"format": 1, "game": "chess"', 'game is "chess", so it is not a map for "spies".'],
  ['"format": 1', '"format": 1, "settings": { "n": 1e999 }', 'settings cannot be kept.'],
  ['"format": 1', '"format": 1, "layers": { "trodden": { "legend": { "a": 1 }, "rows": ["aaaa"] } }', 'has 1 rows, but the terrain has 3.'],
])('replacing %s by %s is named', (from, to, message) => {
  expect(problemsOf(text.replace(from, to))).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['', 'The file is empty.'],
  ['[]', 'Expected an object in braces, not a list.'],
  ['<?xml version="1.0"?><map/>', 'This is XML, not JSON.'],
  [Buffer.from(text, 'latin1'), 'line 3, column 14: The file is not valid UTF-8 here. If it was saved as Windows-1252'],
  ['['.repeat(100_000), 'MAX_JSON_DEPTH'],
  [new Uint8Array(MAX_MAP_BYTES + 1), 'MAX_MAP_BYTES'],
  [JSON.stringify({ ...map, terrain: ['.'.repeat(2049)] }), 'MAX_MAP_SIDE'],
  [JSON.stringify({ ...map, terrain: new Array(2049).fill('.') }), 'MAX_MAP_SIDE'],
  [JSON.stringify({ ...map, actors: new Array(50_001).fill(map.actors[0]) }), 'MAX_ACTORS'],
])('a file that is no map gets a clear error: %#', (source, message) => {
  expect(problemsOf(source)).toEqual([expect.stringContaining(message)]);
});

const tiled = {
  orientation: 'hexagonal',
  staggeraxis: 'x',
  staggerindex: 'even',
  width: 2,
  height: 2,
  tilewidth: 14,
  tileheight: 12,
  properties: [{ name: 'music', type: 'string', value: 'harp' }],
  layers: [
    { type: 'group', layers: [{ type: 'tilelayer', name: 'Ground', data: [1, 0, 0x80000002, 3] }] },
    { type: 'objectgroup', name: 'Things', opacity: 0.5, visible: true, objects: [{ id: 1, x: 3, y: 4 }] },
    { type: 'imagelayer', name: 'Sky' },
  ],
};

describe('a Tiled map', () => {
  test('keeps its layers and counts through import, and names what is left out', () => {
    const imported = importMap(JSON.stringify(tiled));
    expect(imported.warnings).toEqual(['Of the layer "Things", these are left out: opacity.', 'The image layer "Sky" is left out.']);
    expect(imported.map.settings).toEqual({ music: 'harp' });
    expect(mapInfo(readMap(writeMap(imported.map)))).toEqual({
      orientation: 'hexagonal',
      infinite: false,
      width: 2,
      height: 2,
      tileWidth: 14,
      tileHeight: 12,
      staggerAxis: 'x',
      staggerIndex: 'even',
      tileLayers: [{ name: 'Ground', nonEmpty: 3, flipped: 1 }],
      objects: 1,
    });
  });

  test.each([
    [{ infinite: true }, 'infinite maps cannot be read'],
    [{ layers: [{ type: 'TileLayer', data: [] }] }, 'its type is "TileLayer".'],
    [{ width: 1e6 }, 'MAX_MAP_SIDE'],
    [{ layers: [{ type: 'tilelayer', data: 'AAAA' }] }, 'layers[0].data is Base64'],
    [{ layers: [{ type: 'tilelayer', data: [1] }] }, 'has 1 tiles, but 2 × 2 is 4.'],
    [{ layers: [{ type: 'tilelayer', data: [1, -1, 0, 0] }] }, 'has -1 at position 1'],
  ])('with %j is refused', (change, message) => {
    expect(problemsOf(JSON.stringify({ ...tiled, ...change }), importMap)).toEqual([expect.stringContaining(message)]);
  });

  test('given to readMap points to the importer', () => {
    expect(problemsOf(JSON.stringify(tiled))).toEqual([expect.stringContaining('tilewright map import')]);
  });
});

test('whatever is put anywhere in a map, it either plays or gets a MapError', () => {
  const paths = (value) =>
    typeof value === 'object' ? Object.keys(value).flatMap((key) => [[key], ...paths(value[key]).map((rest) => [key, ...rest])]) : [];
  const layers = { trodden: { legend: { a: 1 }, rows: ['aaaa', 'aaaa', 'aaaa'] } };
  const art = { tileWidth: 1, tileHeight: 1, layers: [{ name: 'a', rows: new Array(3).fill('0 1 2 3') }] };
  const places = [{ ...map, seats: 2, layers, art }, tiled].flatMap((base) => paths(base).map((path) => ({ base, path })));
  const property = fc.property(fc.constantFrom(...places), fc.option(fc.jsonValue(), { nil: undefined }), ({ base, path }, value) => {
    const changed = structuredClone(base);
    path.slice(0, -1).reduce((parent, key) => parent[key], changed)[path.at(-1)] = value;
    problemsOf(JSON.stringify(changed), (source) => {
      const imported = importMap(source, base === tiled ? {} : { game }).map;
      expect(mapInfo(imported).width).toBeGreaterThan(0);
      if (base !== tiled) createMatch({ game, map: imported });
    });
  });
  fc.assert(property, { seed: 6, numRuns: 4000 });
});
