import { describe, expect, test } from 'vitest';
import { importMap, readMap, writeMap } from '../../../index.js';
import { embedImage, mapInfo } from '#engine';
import {
  bytesOf,
  objectLayer,
  packed,
  read,
  RICH_FILES,
  RICH_TMX,
  SHEET,
  tiled,
  tileLayer,
  TILESET,
  tmx,
  ZSTD,
} from '../samples.fixture.js';

describe('a map with everything', () => {
  const { map, warnings } = read(RICH_TMX, { files: RICH_FILES });
  const [deep, zipped, empty, sky, things] = map.art.layers;

  test('is a native map', () => expect(readMap(writeMap(map))).toEqual(map));

  test('has typed settings', () =>
    expect(map.settings).toEqual({ rounds: 9, tale: 'two\nlines', glow: '#11223380', box: { open: true } }));

  test('folds groups into their layers', () => {
    expect(deep).toEqual({
      name: 'Deep',
      visible: false,
      opacity: 0.25,
      offset: { x: 3, y: 3 },
      tint: '#804000',
      rows: ['1 10', '23 4026531842'],
    });
    expect([zipped.rows, empty.rows]).toEqual([['', '0 3'], []]);
    expect(sky).toEqual({ name: 'Sky', offset: { x: 4, y: 5 }, image: 'sheet.png', repeat: 'x' });
  });

  test('reads external tilesets and collections, and embeds an image once', () => {
    expect(map.art.tilesets.slice(1)).toEqual([
      {
        ...{ name: 'a', firstId: 10, tileWidth: 6, tileHeight: 6, image: 'sheet.png', margin: 1, spacing: 2 },
        ...{ offset: { x: 1, y: -2 }, transparent: '#ff00ff', alignment: 'top', fit: 'stretch' },
        tiles: {
          0: { terrain: 'Mud' },
          1: {
            class: 'rock',
            animation: [
              { tile: 1, ms: 100 },
              { tile: 2, ms: 50 },
            ],
            shapes: [{ x: 0, y: 0, shape: 'polygon', points: [0, 0, 6, 0, 6, 6] }],
          },
        },
      },
      {
        name: 'many',
        firstId: 20,
        tileWidth: 32,
        tileHeight: 8,
        tiles: { 3: { image: 'sheet.png', part: { x: 8, y: 0, width: 8, height: 8 } } },
      },
    ]);
    expect(map.art.images).toEqual({ 'sheet.png': embedImage(SHEET) });
  });

  test("gives an object what its template says, with the map's id for its tile", () => {
    expect(things.objects[0]).toEqual({
      id: 1,
      name: 'Ann',
      class: 'scout',
      x: 4,
      y: 0,
      width: 8,
      height: 8,
      tile: 0x80000000 + 11,
      properties: { life: 7, seat: '0' },
    });
    expect(things.objects.slice(2)).toMatchObject([
      { shape: 'ellipse', rotation: 30 },
      { shape: 'text', text: 'Hi & bye' },
    ]);
    expect(map.areas).toEqual([{ name: 'Camp', x: 0, y: 1, width: 2, height: 1 }]);
  });

  test('names what is left out', () => {
    expect(warnings.map((warning) => warning.split(': ')[1])).toEqual([
      '"G", "H".',
      '"Deep".',
      '"wangsets".',
      '"wrap".',
    ]);
  });
});

const ids = Array.from({ length: 99 }, (_, at) => (at % 7) + 1);
test.each([
  ['', ids.map((id) => `<tile gid="${id}"/>`).join('\r\n')],
  ['encoding="csv"', ids.join(',\r\n')],
  ['encoding="base64"', `\n  ${bytesOf(ids).toString('base64')}\n`],
  ['encoding="base64" compression="zlib"', packed(ids)],
  ['encoding="base64" compression="gzip"', packed(ids, 'gzip')],
  ['encoding="base64" compression="zstd"', ZSTD],
])('reads <data %s>', (how, data) => {
  const { map } = read(
    tmx(`<layer><data ${how}>${data}</data></layer>`, 'orientation="isometric" width="11" height="9"'),
  );
  expect(map.art.layers[0].rows.join(' ')).toBe(ids.join(' '));
});

test('an empty <tile/> is none, and text that looks like one stays text', () => {
  const note = '<properties><property name="a"><![CDATA[<tile gid="1"/>]]></property></properties>';
  const { map } = read(
    tmx(`${note}<layer><data><tile/><tile gid='2'></tile><!-- <tile/> --><tile /><tile gid="1" /></data></layer>`),
  );
  expect([map.settings.a, map.art.layers[0].rows]).toEqual(['<tile gid="1"/>', ['0 2', '0 1']]);
});

describe('an infinite map', () => {
  const chunks = [
    { x: -4, y: -4, width: 2, height: 2, data: [0, 0, 0, 1] },
    { x: 0, y: 0, width: 2, height: 2, data: [2, 0, 0, 0] },
  ];
  const layers = [
    tileLayer(undefined, { chunks }),
    objectLayer([{ x: 0, y: 0 }]),
    { type: 'imagelayer', image: 'sheet.png' },
    tileLayer([], { width: 0 }),
  ];
  test.each([
    [{}, 'square8', [24, 24], [24, 24]],
    [{ orientation: 'isometric', tilewidth: 16 }, 'square8', [24, 24], [16, 24]],
    [{ orientation: 'staggered' }, { type: 'staggered', axis: 'y', shift: 'even' }, [24, 12], [24, 12]],
    [
      { orientation: 'hexagonal', staggeraxis: 'x', staggerindex: 'even', hexsidelength: 4 },
      { type: 'hex', top: 'flat', shift: 'odd' },
      [18, 24],
      [18, 24],
    ],
  ])('is cut to its tiles, and all else moves with them: %j', (layout, grid, object, image) => {
    const { map } = read(tiled({ infinite: true, layers, ...layout }));
    expect(mapInfo(map)).toMatchObject({ width: 4, height: 4, origin: { x: -3, y: -3 }, declaredWidth: 2 });
    expect([map.grid, map.art.layers[0].rows]).toEqual([grid, ['1 0 0 0', '', '', '0 0 0 2']]);
    expect([map.art.layers[1].objects[0], map.art.layers[2].offset].map(({ x, y }) => [x, y])).toEqual([object, image]);
  });

  test('without tiles has the size that it declares', () =>
    expect(mapInfo(read(tiled({ infinite: true })).map).width).toBe(2));
});

test('JSON from before 1.2 has properties and tiles as objects', () => {
  const old = {
    terrains: [{ name: 'Sand' }, { name: 'Sea' }],
    tileproperties: { 1: { solid: 'true' } },
    tilepropertytypes: { 1: { solid: 'bool' } },
  };
  const source = tiled({
    tiles: { 0: { terrain: [1, 1, -1, 0] } },
    properties: { n: '4', ['__proto__']: '5' },
    propertytypes: { n: 'int' },
  });
  Object.assign(source.tilesets[0], old);
  const { map } = read(source);
  expect(Object.entries(map.settings)).toEqual([
    ['n', 4],
    ['__proto__', '5'],
  ]);
  expect(map.art.tilesets[0].tiles).toEqual({ 0: { terrain: 'Sea' }, 1: { properties: { solid: true } } });
});

test('TMX from before 1.5 has terrain types, or Wang ids in hex', () => {
  const old = `<terraintypes><terrain name="Sand"/></terraintypes><tile id="0" terrain=",0,0,0"/><tile id="2" terrain=",,,0"/>
    <wangsets><wangset><wangcornercolor name="A"/><wangcornercolor name="B"/><wangtile tileid="1" wangid="0x20202010"/></wangset></wangsets></tileset>`;
  const source = tmx(TILESET.replace('</tileset>', old)).replace('\n', '\n<!DOCTYPE map SYSTEM "map.dtd">');
  expect(read(source).map.art.tilesets[0].tiles).toEqual({ 0: { terrain: 'Sand' }, 1: { terrain: 'B' } });
});

test('a template brings its tileset if the map lacks it, and an image can stand in the file', () => {
  const inline = TILESET.replace(
    '<image source="sheet.png"/>',
    `<image format="png"><data encoding="base64">\n${Buffer.from(SHEET).toString('base64')}\n</data></image>`,
  );
  const { art } = read(tmx(`${inline}<objectgroup><object template="kit/hero.tx"/></objectgroup>`), {
    files: RICH_FILES,
  }).map;
  expect([art.tilesets[1].firstId, art.layers[0].objects[0].tile]).toEqual([5, 0x80000000 + 6]);
  expect(art.images[art.tilesets[0].image]).toBe(embedImage(SHEET));
});

test("an empty name, or a size with no area, leaves the template's", () => {
  const files = { 'gem.tx': '<template><object name="Gem" width="8" height="6"/></template>' };
  const objects = ['name="" width="0" height="0"', 'width="3"', 'name="Big" width="9" height="9"'];
  const layer = `<objectgroup>${objects.map((said) => `<object template="gem.tx" ${said}/>`).join('')}</objectgroup>`;
  expect(read(tmx(layer), { files }).map.art.layers[0].objects).toMatchObject([
    { name: 'Gem', width: 8, height: 6 },
    { name: 'Gem', width: 8, height: 6 },
    { name: 'Big', width: 9, height: 9 },
  ]);
});

test("a tile takes the properties of its shapes' layer, and a list's item can have lines", () => {
  const own = '<properties><property name="a" type="list"><item>two\nlines</item></property></properties>';
  const old = '<properties><property name="a" value="old"/><property name="b" value="kept"/></properties>';
  const tileset = TILESET.replace('</tileset>', `<tile id="0">${own}<objectgroup>${old}</objectgroup></tile>$&`);
  expect(read(tmx(tileset)).map.art.tilesets[0].tiles[0].properties).toEqual({ a: ['two\nlines'], b: 'kept' });
});

test('XML is read in the encoding that it declares', () => {
  const text = tmx('<layer name="5 € ä"/>');
  const legacy = Buffer.from(text.replace('UTF-8', 'windows-1252').replace('€', '\x80'), 'latin1');
  const wide = Buffer.from(`\ufeff${text.replace('UTF-8', 'UTF-16')}`, 'utf16le');
  expect([legacy, wide, `\n${text}`].map((source) => read(source).map.art.layers[0].name)).toEqual([
    '5 € ä',
    '5 € ä',
    '5 € ä',
  ]);
});

test('images that are missing, are none, or are addresses are warned of, and no address is asked for', () => {
  const asked = [];
  const layers = ['gone.png', 'notes.txt', 'https://example.invalid/a.png', 'file:///a.png'].map((image) => ({
    type: 'imagelayer',
    image,
  }));
  const { map, warnings } = importMap(JSON.stringify(tiled({ layers, tilesets: [] })), {
    files: (path) => (asked.push(path), path === 'notes.txt' ? Buffer.from('secret') : undefined),
  });
  expect([asked, map.art.images, warnings.length]).toEqual([['gone.png', 'notes.txt'], undefined, 3]);
});

test('a native map takes in the images that it names', () => {
  const { map } = read(tiled());
  expect(read({ ...map, art: { ...map.art, images: undefined } }).map).toEqual(map);
});

test('emoji in XML come through, wherever they stand, and places after them hold', () => {
  const source = (width) => `<map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">
<properties><property name="🐉" value="a>🔥&#x1F600;\ufffd\ufffd"/><property name="tale">🌲<![CDATA[<🌊>]]></property></properties>
<!-- 🗺 --><layer name='"🏰" > ' width="${width}" height="1"><data encoding="csv"><!-- 🧱 -->0</data></layer></map>`;
  const { map } = importMap(source(1));
  expect(map.settings).toEqual({ '🐉': 'a>🔥😀\ufffd\ufffd', tale: '🌲<🌊>' });
  expect(map.art.layers[0].name).toBe('"🏰" > ');
  expect(() => importMap(source('1" width="1'))).toThrow('line 3, column 53: This is not well-formed XML');
});

test('CRLF in tile data costs no copy of it for each line', () => {
  const source = `<map orientation="orthogonal" width="500" height="400" tilewidth="8" tileheight="8">
<properties><property name="tale">1,\r\n2</property></properties>
<layer name="a" width="500" height="400"><data encoding="csv">${'0,\r\n'.repeat(200_000)}</data></layer></map>`;
  const before = process.cpuUsage();
  expect(importMap(source).map.settings).toEqual({ tale: '1,\n2' });
  expect(process.cpuUsage(before).user).toBeLessThan(3e6);
});
