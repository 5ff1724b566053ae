import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_MAP_BYTES } from '../../index.js';
import {
  ldtk,
  ldtkLevel,
  MOVING_AI,
  objectLayer,
  packed,
  problemsOf,
  tiled,
  tileLayer,
  tmx,
  ZSTD,
} from './samples.fixture.js';

const base64 = (data, compression, size = {}) =>
  tiled({ ...size, layers: [tileLayer(Buffer.from(data).toString('base64'), { encoding: 'base64', compression })] });
const spoilt = (text, at) =>
  Buffer.from(text, 'base64').map((byte, index, { length }) => (index === length + at ? byte ^ 1 : byte));
/** Blocks of 128 KiB of one byte, under a header that asks for a window of 1 GiB. */
const zstdRuns = (count) => [
  0x28,
  0xb5,
  0x2f,
  0xfd,
  0,
  20 << 3,
  ...Array.from({ length: count }, (_, at) => [at + 1 < count ? 2 : 3, 0, 16, 0]).flat(),
];
const chunk = (x, y) => ({ x, y, width: 1, height: 1, data: [1] });
const LARGEST = { width: 2048, height: 2048 };

test.each(
  [
    [
      tmx('<layer>\n <data encoding="csv">1,x,3,4</data></layer>'),
      '4:2 <layer> data has "x" at position 1, which is not a tile id.',
    ],
    [tmx('<layer><data encoding="csv">1,2,3</data></layer>'), '3:8 <layer> data has 3 tiles, but 2 × 2 is 4.'],
    [tmx('<layer><data><tile gid="-1"/></data></layer>'), '3:14 <tile> must have a tile id'],
    [tmx('<layer><data encoding="base64">*</data></layer>'), 'is not valid Base64.'],
    [
      tmx('<layer><data encoding="base64" compression="lzma">AA</data></layer>'),
      '3:8 <layer> compression cannot be "lzma".',
    ],
    [
      tmx('<layer><data><tile/><tile/>\n<tile/><tile/></data></layer><layer name="🙂" opacity="1,5"/>'),
      '4:47 <layer> opacity must be a number, not "1,5".',
    ],
    [tmx('', 'orientation="ortogonal"'), 'Did you mean "orthogonal"?'],
    [tmx('<a name="🙂">\n</b>'), '4:1 This is not well-formed XML'],
    [tmx('<layer name="&lol;"/>').replace('\n', '<!DOCTYPE map [<!ENTITY lol "ha">]>'), "entity isn't defined"],
    [tmx('<group>'.repeat(100_000)), '3:442 This is nested deeper than 64 (MAX_JSON_DEPTH).'],
    [tmx('<a/>'.repeat(1_000_001)), 'MAX_XML_ELEMENTS'],
    [tmx('<layer/>'.repeat(65)), 'at most 64 layers (MAX_MAP_LAYERS).'],
    [
      tmx('<tileset firstgid="1" source="sets/gone.tsx"/>'),
      '3:23 <tileset> source cannot be read: sets/gone.tsx: The tileset is missing.',
    ],
    [tmx('<tileset firstgid="1" source="bad.tsx"/>'), 'bad.tsx:2:2: <tileset> tilewidth must be a number, not "wide".'],
    [tmx('<tileset firstgid="1" source="https://example.invalid/a.tsx"/>'), 'none is fetched'],
    [tmx('<objectgroup><object template="bad.tsx"/></objectgroup>'), 'bad.tsx: This is no template.'],
    [Buffer.from(tmx('').replace('UTF-8', 'klingon')), '1:31 The file cannot be read as the "klingon"'],
    [Buffer.from(tmx('<layer name="ä"/>'), 'latin1'), '3:14 The file is not valid UTF-8'],
    ['<tileset name="a"/>', 'This is a Tiled tileset, not a map.'],
    ['<html/>', '1:1 <html> is not a Tiled map.'],
    [tiled({ width: 100_000 }), 'width must be at most 2048 (MAX_MAP_SIDE), not 100000.'],
    [tiled({ layers: [tileLayer([1, 2, 3, 0.5])] }), 'layers[0].data has 0.5 at position 3'],
    [tiled({ layers: [{ type: 'tilelayr' }] }), 'Did you mean "tilelayer"?'],
    [
      tiled({ infinite: true, layers: [tileLayer(undefined, { chunks: [chunk(-1e9, 0), chunk(1e9, 0)] })] }),
      'The tiles span 2000000001 × 1',
    ],
    [base64(deflateSync(Buffer.alloc(1 << 25)), 'zlib'), 'has more than 4 tiles'],
    [base64(gzipSync(Buffer.alloc(1 << 25)), 'gzip'), 'has more than 4 tiles'],
    [base64(zstdRuns(50), 'zstd'), 'has more than 4 tiles'],
    [base64(zstdRuns(50_000), 'zstd'), 'is damaged'],
    [base64(deflateSync(Buffer.alloc(12)), 'zlib'), 'has 3 tiles, but 2 × 2 is 4.'],
    [base64(spoilt(packed([1, 2, 3, 4]), -1), 'zlib'), 'is damaged'],
    [base64(spoilt(packed([1, 2, 3, 4], 'gzip'), -6), 'gzip'), 'is damaged'],
    [base64(spoilt(ZSTD, -1), 'zstd', { width: 11, height: 9 }), 'is damaged'],
    [
      tiled({ ...LARGEST, layers: Array(5).fill(base64(deflateSync(Buffer.alloc(1 << 24)), 'zlib').layers[0]) }),
      'Decompressed, the tile layers would take more than',
    ],
    [tiled({ layers: [objectLayer(Array(100).fill({ template: 'fat.tj' }))] }), 'could not be read again'],
    [
      tiled({ layers: [{ type: 'imagelayer', image: 'huge.png' }] }),
      'The map and the files that it names take more than',
    ],
    [
      tiled({
        ...LARGEST,
        layers: [
          objectLayer([{ polygon: Array.from({ length: 99 }, (_, at) => ({ x: at * 200, y: (at % 2) * 2e4 })) }], {
            name: 'Walls',
          }),
        ],
      }),
      'MAX_SHAPE_WORK',
    ],
    [ldtk({ levels: [{ ...ldtkLevel(), pxWid: 1e9 }] }), 'levels[0].pxWid makes 125000000 tiles; the most is 2048'],
    [ldtk({ levels: [{ identifier: 'A', externalRelPath: 'p/A.ldtkl' }] }), 'p/A.ldtkl: The level is missing.'],
    [ldtk({ levels: [{ identifier: 'A', externalRelPath: 'bad.ldtkl' }] }), 'bad.ldtkl:1:31: pxWid must be a number'],
    [ldtk({ levels: [] }), 'has no levels'],
    [JSON.stringify(ldtk()).replace('[1,0,2,0,0,1]', '[1]'), 'intGridCsv has 1 values, but the layer has 6 cells.'],
    [ldtkLevel(), 'This is one level of an LDtk project'],
    [MOVING_AI.replace('S', 'x'), '6:2 "x" is no tile'],
    [MOVING_AI.replace('@', ''), '5:1 This row has 3 tiles, but the width is 4.'],
    [MOVING_AI.replace('2', '3'), 'There are 2 rows, but the height is 3.'],
    [MOVING_AI.replace('4', '99999'), '3:1 width must be from 1 to 2048'],
  ].map(([source, message]) => [message, source]),
)('refused: %s', (message, source) => {
  const files = {
    'bad.tsx': '<tileset\n tilewidth="wide"/>',
    'bad.ldtkl': '{"layerInstances":[], "pxWid":"x"}',
    'fat.tj': JSON.stringify({ object: { name: 'x'.repeat(1 << 20) } }),
    'huge.png': new Uint8Array(MAX_MAP_BYTES),
  };
  expect(problemsOf(source, { files })).toContain(message);
});
