// @module-tag long
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf } from '../../../tests/support/forms.js';
import { createMatch, importMap, MapError, MAX_MAP_BYTES, readMap, reviewMap, writeMap } from '../index.js';
import { formatMap } from '../internal.js';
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
  const broken = text
    .replace('"name"', '"nmae"')
    .replace('".#.."', '".#?."')
    .replace('"....",', '"...",')
    .replace('"x": 0', '"x": 4');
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
  ['"y": 0 }', '"y": 0 }, { "kind": "spy", "x": 0, "y": 0 }', 'actors[1] stands at 0,0, as actors[0] does.'],
  ['"y": 0', '"y": 0, "fields": { "health": true }', 'actors[0].fields.health must be a finite number, not true.'],
  ['"seat": 0', '"seat": 4', 'but spies has at most 4 seats'],
  ['"format": 1', '"format": 1, "game": "chess"', 'game is "chess", so it is not a map for "spies".'],
  ['"format": 1', '"format": 1, "settings": { "n": 1e999 }', 'settings cannot be kept.'],
  [
    '"format": 1',
    '"format": 1, "layers": { "trodden": { "legend": { "a": 1 }, "rows": ["aaaa"] } }',
    'has 1 rows, but the terrain has 3.',
  ],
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

test.each([
  ['{ "orientation": "orthogonal", "layers": [] }', 'a Tiled map'],
  ['<map/>', 'XML'],
  ['{ "jsonVersion": "1.5.3", "levels": [] }', 'an LDtk file'],
  ['type octile\nheight 1\nwidth 1\nmap\n.', 'a Moving AI map'],
])('%s is named, with the way to import it', (source, what) => {
  expect(problemsOf(source)).toEqual([expect.stringMatching(`This is ${what}.*tilewright map import`)]);
});

test.each([
  ['"square8"', '"sqare8"', 'Did you mean "square8"?'],
  ['"square8"', '{ "type": "hexx" }', 'Did you mean "hex"?'],
  [
    '"square8"',
    '{ "type": "hex", "top": "flta" }',
    'grid.top must be "pointy" or "flat", not "flta". Did you mean "flat"?',
  ],
  ['"square8"', '{ "type": "hex", "shfit": "odd" }', 'grid.shfit is not a known key. Did you mean "shift"?'],
  ['"y": 0', '"y": 0, "facing": "NE"', 'Did you mean "ne"?'],
  ['".#.."', '".＃.."', 'has "＃" (U+FF03), which is not in the legend. Did you mean "#"?'],
  ['"format": 1', '"format": 1, "game": "spise"', 'Did you mean "spies"?'],
])('replacing %s by %s gets a suggestion', (from, to, message) => {
  expect(problemsOf(text.replace(from, to))).toEqual([expect.stringContaining(message)]);
});

test("a fault of structure does not hide the game's findings", () => {
  const broken = text
    .replace('"....",', '"...",')
    .replace('"rock"', '"rokc"')
    .replace('"guard"', '"gaurd"')
    .replace('"x": 0', '"x": "0"');
  expect(problemsOf(broken).map((line) => line.split(' ')[4])).toEqual([
    'legend["#"]',
    'terrain[0]',
    'actors[0].kind',
    'actors[0].x',
  ]);
});

test('a key given twice is found, however it is spelt and whatever the texts hold', () => {
  const settings = String.raw`"settings": { "a\\": "\":{", "b": [{ "c": 1, "\u0063": 2 }] }, "format"`;
  expect(problemsOf(text.replace('"format"', settings))).toEqual([
    expect.stringContaining('settings.b[0].c is given twice.'),
  ]);
});

test('a file with very many faults gets a short list', () => {
  expect(problemsOf(JSON.stringify({ ...map, actors: new Array(1000).fill({}) })).length).toBe(201);
  const objects = [{ x: 0, y: 0, points: new Array(500_000).fill('') }];
  expect(
    problemsOf(JSON.stringify({ ...map, art: { tileWidth: 1, tileHeight: 1, layers: [{ name: '', objects }] } })),
  ).toEqual([
    expect.stringContaining('The file is too large to list all its problems.'),
    expect.stringContaining('points[0] must be a number'),
  ]);
});

test('a file of millions of empty lists is refused before it is parsed', () => {
  expect(problemsOf(`[${'[],'.repeat(4_000_000)}[]]`)).toEqual(['The file has more than 4000000 lists and objects.']);
});

const layers = { trodden: { legend: { a: 1 }, rows: ['aaaa', 'aaaa', 'aaaa'] } };
const art = { tileWidth: 1, tileHeight: 1, layers: [{ name: 'a', rows: new Array(3).fill('0 1 2 3') }] };
const areas = [{ name: 'yard', x: 0, y: 0, width: 2, height: 2, entrance: { x: 0, y: 1 } }];
const triggers = [
  { when: { enter: 'yard' }, if: [{ not: { in: { x: 1, y: 1 } } }], do: [{ terrain: 'grass', at: 'yard' }] },
];
const rich = { ...map, seats: 2, layers, art, areas };

/** The reader and the review must agree, and what they pass must play and format. */
function expectPlaysOrIsRefused(source) {
  const { problems, map: sound } = reviewMap(source, { game });
  expect(problems.length).toBe(problemsOf(source).length);
  expect(problems.filter(({ line, column }) => !(line > 0 && column > 0))).toEqual([]);
  if (problems.length === 0) createMatch({ game, map: sound });
  if (reviewMap(source).map)
    expect(JSON.parse(JSON.stringify(readMap(formatMap(source))))).toEqual(JSON.parse(JSON.stringify(readMap(source))));
}

test('whatever is put anywhere in a map, it either plays or gets a MapError', () => {
  const paths = (value) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...paths(value[key]).map((rest) => [key, ...rest])])
      : [];
  const places = [rich, { ...map, areas, triggers }].flatMap((base) => paths(base).map((path) => ({ base, path })));
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, null, -1, 0, 1e9, '', '__proto__', [], [null], {}),
  );
  const property = fc.property(fc.constantFrom(...places), values, ({ base, path }, value) => {
    const changed = structuredClone(base);
    path.slice(0, -1).reduce((parent, key) => parent[key], changed)[path.at(-1)] = value;
    expectPlaysOrIsRefused(JSON.stringify(changed));
  });
  fc.assert(property, { seed: 6, numRuns: runsOf(2000) });
});

test('whatever bytes are cut from a file or put into it, it either plays or gets a MapError', () => {
  const bytes = Buffer.from(writeMap(rich));
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...'"\\,:[]{}\n🌲', '//', '/*', '/**/').map((mark) => Buffer.from(mark)),
  );
  const property = fc.property(fc.nat(bytes.length), fc.nat(12), insert, (at, cut, added) =>
    expectPlaysOrIsRefused(Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)])),
  );
  fc.assert(property, { seed: 6, numRuns: runsOf(1500) });
});

test('a map of a later format is refused as that alone, by every reader', () => {
  const later = { format: 2, game: 'spies', cells: [[0]], terrain: 7 };
  const readers = [readMap, formatMap, importMap, (given) => importMap(given, { game })];
  for (const read of readers)
    expect(problemsOf(JSON.stringify(later), read)).toEqual([
      'line 1, column 11: format is 2, from a newer Tilewright; this one reads 1.',
    ]);
  expect(reviewMap(later, { game })).toMatchObject({ map: undefined, problems: [{ path: ['format'] }], warnings: [] });
  expect(() => createMatch({ game, map: later })).toThrow(/^format is 2, from a newer Tilewright; this one reads 1.$/);
});

test('an actor in a wall is a warning, and its match starts', () => {
  const walled = text.replace('"x": 0, "y": 0', '"x": 1, "y": 1');
  const { problems, warnings } = reviewMap(walled, { game });
  expect(problems).toEqual([]);
  expect(warnings).toContainEqual({
    path: ['actors', 0],
    message: 'is a guard on rock at 1,1, where it cannot stand.',
    tile: { x: 1, y: 1 },
    line: 12,
    column: 5,
  });
  expect(createMatch({ game, map: readMap(walled, { game }) }).view(0).actors).toMatchObject([{ x: 1, y: 1 }]);
});
