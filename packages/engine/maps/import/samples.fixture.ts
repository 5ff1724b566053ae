import { deflateSync, gzipSync } from 'node:zlib';
import { defineGame, importMap, MapError, roundRobin, command } from '../../index.js';
import { describeProblem } from '../../internal.js';
import { swatchSheet } from './export/swatches.js';

/** The ids 1 to 7, over and over, for 11 × 9 tiles; with a checksum. */
export const ZSTD = 'KLUv/QRorQAAwgEDhkIRERCv0+fyOHwBAQC0vTqdYqjU4Q==';

/** Four tiles of 8 × 8 in a row. */
export const SHEET = swatchSheet(['#ff0000', '#00ff00', '#0000ff', '#ffffff'], { width: 8, height: 8 });

export const game = defineGame({
  name: 'hunt',
  seats: { min: 1, max: 2 },
  turns: roundRobin(),
  terrain: { grass: {}, marsh: { cost: 3 }, rock: { blocks: true }, lake: { cost: { fly: 1 } } },
  actors: { scout: { fields: { life: 3, brave: false } }, gem: { solid: false }, hut: { size: 2 } },
  settings: { rounds: 5 },
  commands: { pass: command({ run: (world) => world.endTurn() }) },
});

export const bytesOf = (ids) => Buffer.from(Uint32Array.from(ids).buffer);
export const packed = (ids, how = 'zlib') =>
  ({ zlib: deflateSync, gzip: gzipSync })[how](bytesOf(ids)).toString('base64');

const filesOf = (files) => (path) => {
  const file = Object.hasOwn(files, path) ? files[path] : undefined;
  return typeof file === 'string' ? Buffer.from(file) : file;
};

export const read = (source, { files = {}, ...options } = {}) =>
  importMap(typeof source === 'string' || source instanceof Uint8Array ? source : JSON.stringify(source), {
    files: filesOf({ 'sheet.png': SHEET, ...files }),
    ...options,
  });

/** Each as "line:column cause". Any other error than a `MapError` is thrown on. */
export function problemsOf(source, options) {
  try {
    read(source, options);
    return '';
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return error.problems
      .map((each) => `${each.line ? `${each.line}:${each.column} ` : ''}${describeProblem(each)}`)
      .join('\n');
  }
}

export const terrainOf = ({ terrain, legend }) =>
  terrain.map((row) => [...row].map((symbol) => legend[symbol]).join(' '));

export const TILESET =
  '<tileset firstgid="1" name="set" tilewidth="8" tileheight="8"><image source="sheet.png"/></tileset>';

export const tmx = (content, attributes = 'orientation="orthogonal" width="2" height="2"') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<map tilewidth="8" tileheight="8" ${attributes}>\n${content}\n</map>\n`;

export const tiled = ({ tiles, ...changes } = {}) => ({
  orientation: 'orthogonal',
  width: 2,
  height: 2,
  tilewidth: 8,
  tileheight: 8,
  tilesets: [{ firstgid: 1, name: 'set', tilewidth: 8, tileheight: 8, image: 'sheet.png', tiles }],
  layers: [],
  ...changes,
});

export const tileLayer = (data, more = {}) => ({ type: 'tilelayer', name: 'Ground', data, ...more });
export const objectLayer = (objects, more = {}) => ({ type: 'objectgroup', name: 'Things', objects, ...more });

export const RICH_FILES = {
  'sets/a.tsx': `<tileset name="a" tilewidth="6" tileheight="6" margin="1" spacing="2" objectalignment="top" tilerendersize="grid">
 <tileoffset x="1" y="-2"/><image source="..\\sheet.png" trans="ff00ff"/>
 <tile id="1" type="rock"><objectgroup><object x="0" y="0"><polygon points="0,0 6,0 6,6"/></object></objectgroup>
  <animation><frame tileid="1" duration="100"/><frame tileid="2" duration="50"/></animation></tile>
 <wangsets><wangset name="w" type="corner"><wangcolor name="Sand"/><wangcolor name="Mud"/><wangtile tileid="0" wangid="0,2,0,2,0,2,0,1"/></wangset></wangsets>
</tileset>`,
  'kit/hero.tx': `<template><tileset firstgid="7" source="../sets/a.tsx"/>
 <object name="Ann" type="scout" gid="${0x80000000 + 8}" width="8" height="8"><properties><property name="life" type="int" value="2"/><property name="seat" value="0"/></properties></object></template>`,
};

export const RICH_TMX = tmx(
  `<properties><property name="rounds" type="int" value="9"/><property name="tale">two
lines</property><property name="glow" type="color" value="#80112233"/>
 <property name="box" type="class"><properties><property name="open" type="bool" value="true"/></properties></property></properties>
${TILESET}
<tileset firstgid="10" source="sets/a.tsx"/>
<tileset firstgid="20" name="many" tilewidth="32" tileheight="8"><tile id="3" x="8" y="0" width="8" height="8"><image source="sheet.png"/></tile></tileset>
<group name="G" offsetx="2" opacity="0.5" tintcolor="#ff8000"><group name="H" offsety="3" visible="0">
 <layer name="Deep" offsetx="1" opacity="0.5" tintcolor="#808080" parallaxx="2"><data encoding="csv">1,10,
23,${0xf0000002}</data></layer></group></group>
<layer name="Packed"><data encoding="base64" compression="zlib">${packed([0, 0, 0, 3])}</data></layer>
<layer name="Empty"/>
<imagelayer name="Sky" x="4" y="5" repeatx="1"><image source="sheet.png"/></imagelayer>
<objectgroup name="Things" draworder="index">
 <object id="1" template="kit/hero.tx" x="4" y="0"><properties><property name="life" type="int" value="7"/></properties></object>
 <object id="2" class="area" name="Camp" x="0" y="8" width="16" height="8"/>
 <object id="3" x="1" y="2" width="3" height="4" rotation="30"><ellipse/></object>
 <object id="4" x="1" y="2"><text wrap="1">Hi &amp; bye</text></object>
</objectgroup>`,
  'orientation="orthogonal" width="2" height="2" backgroundcolor="#102030" renderorder="left-up"',
);

const instance = (__identifier, __type, layerDefUid, more) => ({
  __identifier,
  __type,
  layerDefUid,
  __gridSize: 8,
  __cWid: 3,
  __cHei: 2,
  ...more,
});
const at = (x, y, number, more = {}) => ({ px: [x, y], src: [number * 8, 0], f: 0, ...more });

export const ldtkLevel = (identifier = 'Cave') => ({
  identifier,
  pxWid: 24,
  pxHei: 16,
  __bgColor: '#404255',
  fieldInstances: [{ __identifier: 'rounds', __value: 2 }],
  layerInstances: [
    instance('Folk', 'Entities', 3, {
      entityInstances: [
        {
          __identifier: 'Scout',
          __pivot: [0.5, 1],
          __tile: { tilesetUid: 9, x: 0, y: 0, w: 16, h: 8 },
          px: [12, 16],
          width: 8,
          height: 8,
          fieldInstances: [
            { __identifier: 'seat', __value: 1 },
            { __identifier: 'Life', __value: 5 },
            { __identifier: 'loot', __value: ['Axe', null] },
          ],
        },
      ],
    }),
    instance('Rooms', 'IntGrid', 1, {
      __tilesetDefUid: 9,
      intGridCsv: [1, 0, 2, 0, 0, 1],
      autoLayerTiles: [
        at(0, 0, 1, { f: 3 }),
        at(0, 0, 2),
        at(12, 0, 3),
        at(16, 0, 0),
        at(0, 8, 0, { a: 0.5 }),
        at(8, 8, 0),
      ],
    }),
    instance('Floor', 'Tiles', 2, {
      __tilesetDefUid: 9,
      __opacity: 0.5,
      __pxTotalOffsetY: -4,
      gridTiles: [at(8, 0, 3)],
    }),
  ],
});

export const ldtk = (changes = {}) => ({
  jsonVersion: '1.5.3',
  defs: {
    layers: [
      {
        uid: 1,
        autoRuleGroups: [{}],
        intGridValues: [
          { value: 1, identifier: 'walls', color: '#000000' },
          { value: 2, identifier: 'water', color: '#0000FF' },
        ],
      },
      { uid: 2 },
      { uid: 3 },
    ],
    tilesets: [
      {
        uid: 9,
        identifier: 'Set',
        relPath: 'sheet.png',
        pxWid: 32,
        pxHei: 8,
        tileGridSize: 8,
        customData: [{ tileId: 2, data: 'x' }],
      },
    ],
  },
  levels: [ldtkLevel()],
  ...changes,
});

export const MOVING_AI = 'type octile\nheight 2\nwidth 4\nmap\n.G@O\nTSW.\n';
