// @module-tag long
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf } from '../../../../tests/support/forms.js';
import { adaptMap, exportTiled, MapError, readMap, writeMap } from '../../index.js';
import {
  game,
  ldtk,
  MOVING_AI,
  packed,
  problemsOf,
  read,
  RICH_FILES,
  RICH_TMX,
  tiled,
  tileLayer,
  ZSTD,
} from './samples.fixture.js';

const RUNS = { seed: 6, numRuns: runsOf(300) };
const odd = fc.constantFrom(
  -1,
  0,
  0.5,
  3,
  2 ** 31,
  2 ** 32,
  1e308,
  '',
  '__proto__',
  'constructor',
  null,
  [],
  {},
  [[]],
  true,
  undefined,
);

/** Either a `MapError`, or a map that can be saved, read again, adapted and exported. */
function survives(source, options) {
  let map;
  try {
    ({ map } = read(source, options));
  } catch (error) {
    if (error instanceof MapError) return;
    throw error;
  }
  expect(readMap(writeMap(map))).toEqual(map);
  expect(readMap(writeMap(adaptMap(game, map))).game).toBe('hunt');
  expect(JSON.parse(exportTiled(map, 'out').text).type).toBe('map');
}

const pathsIn = (value, path = []) =>
  Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, item]) => [
    [...path, key],
    ...pathsIn(item, [...path, key]),
  ]);

const changed = (base) =>
  fc
    .tuple(fc.constantFrom(...pathsIn(base)), fc.oneof(odd, odd, fc.jsonValue({ maxDepth: 2 })))
    .map(([path, value]) => {
      const copy = structuredClone(base);
      path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
      return JSON.stringify(copy);
    });

const edited = (text) =>
  fc
    .tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.oneof(fc.string({ unit: 'binary', maxLength: 3 }), fc.constantFrom('<', '"', '-', '9', '<tile/>', '\n')),
    )
    .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));

const withAttribute = (text) =>
  fc
    .tuple(fc.constantFrom(...text.matchAll(/="([^"]*)"/g)), odd)
    .map(([{ index, 0: old }, value]) => `${text.slice(0, index)}="${value}"${text.slice(index + old.length)}`);

const exported = (map) => {
  const { text, files } = exportTiled(map, 'out');
  return [JSON.parse(text), Object.fromEntries(files)];
};

test('TMX', () =>
  fc.assert(
    fc.property(fc.oneof(edited(RICH_TMX), withAttribute(RICH_TMX)), (text) => survives(text, { files: RICH_FILES })),
    RUNS,
  ));

test.each(Object.entries(RICH_FILES))('%s', (name, text) =>
  fc.assert(
    fc.property(fc.oneof(edited(text), withAttribute(text)), (file) =>
      survives(RICH_TMX, { files: { ...RICH_FILES, [name]: file } }),
    ),
    { ...RUNS, numRuns: runsOf(150) },
  ),
);

test('Tiled JSON, as it is and with the notes of an export', () => {
  const [rich, files] = exported(read(RICH_TMX, { files: RICH_FILES, game }).map);
  const notes = JSON.parse(rich.properties.at(-1).value);
  const withNotes = changed(notes).map((value) =>
    JSON.stringify({ ...rich, properties: [{ name: 'tilewright (JSON)', value }] }),
  );
  const plain = { ...rich, properties: [], infinite: true };
  fc.assert(
    fc.property(fc.oneof(changed(rich), changed(plain), withNotes), (text) => survives(text, { files })),
    RUNS,
  );
});

test('LDtk', () => fc.assert(fc.property(changed(ldtk()), fc.constantFrom({}, { game }), survives), RUNS));

test('Moving AI', () =>
  fc.assert(
    fc.property(edited(MOVING_AI), (text) => survives(text)),
    RUNS,
  ));

test('a mapping', () => {
  const mapping = {
    ground: 'grass',
    tiles: { 'a:0-1': 'rock' },
    layers: { Packed: 'lake' },
    objects: { Ann: { kind: 'scout', seat: 0, fields: { life: 1 } }, 3: 'gem' },
  };
  const property = fc.property(changed(mapping), fc.constantFrom(game, undefined), (text, target) =>
    survives(RICH_TMX, { files: RICH_FILES, mapping: text, game: target }),
  );
  fc.assert(property, { ...RUNS, numRuns: runsOf(150) });
});

const ids = Array.from({ length: 99 }, (_, at) => (at % 7) + 1);
test.each([
  ['zlib', packed(ids)],
  ['gzip', packed(ids, 'gzip')],
  ['zstd', ZSTD],
])('damaged %s is never misread', (compression, data) => {
  const bytes = Buffer.from(data, 'base64');
  const property = fc.property(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
    const damaged = Buffer.from(bytes.map((byte, index) => (index === at ? byte ^ bits : byte))).toString('base64');
    const source = tiled({ width: 11, height: 9, layers: [tileLayer(damaged, { encoding: 'base64', compression })] });
    return problemsOf(source) !== '' || read(source).map.art.layers[0].rows.join(' ') === ids.join(' ');
  });
  fc.assert(property, RUNS);
});
