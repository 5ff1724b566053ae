import { createRandom, importMap, readMap, writeMap, type GameMap, type Size } from 'tilewright/engine';
import { skirmish } from 'tilewright/games';

const LEGEND = { '.': 'grass', '=': 'road', ',': 'marsh', T: 'forest', '~': 'water', '#': 'rock' };
const ART_LAYERS = 2;
const ART_TILES = 200;
const TILES_PER_ACTOR = 500;

/** A file, and the layers of tiles in it. */
export interface Sample {
  readonly text: string;
  readonly layers: readonly (readonly number[])[];
}

function randomLayer({ width, height }: Size, kinds: number, seed: number): number[] {
  const random = createRandom(seed);
  return Array.from({ length: width * height }, () => Math.floor(random.next() * kinds));
}

const rowsOf = (tiles: readonly (string | number)[], { width, height }: Size, gap: string): string[] =>
  Array.from({ length: height }, (_, y) => tiles.slice(y * width, (y + 1) * width).join(gap));

const artLayers = (size: Size): number[][] =>
  Array.from({ length: ART_LAYERS }, (_, seed) => randomLayer(size, ART_TILES, seed));

function native(size: Size, hasArt: boolean): Sample {
  const tiles = randomLayer(size, Object.keys(LEGEND).length, 9);
  const actors = Array.from({ length: Math.floor(tiles.length / TILES_PER_ACTOR) }, (_, index) => {
    const cell = index * TILES_PER_ACTOR;
    tiles[cell] = 0;
    return { kind: 'soldier', seat: index % 2, x: cell % size.width, y: Math.floor(cell / size.width) };
  });
  const symbols = Object.keys(LEGEND);
  const terrain = rowsOf(
    tiles.map((tile) => symbols[tile]),
    size,
    '',
  );
  const pictures = hasArt ? artLayers(size) : [];
  const art = {
    tileWidth: 16,
    tileHeight: 16,
    layers: pictures.map((ids, index) => ({ name: `art ${index}`, rows: rowsOf(ids, size, ' ') })),
  };
  const map: GameMap = { format: 1, grid: 'square8', legend: LEGEND, terrain, actors, ...(hasArt && { art }) };
  return { text: writeMap(map), layers: [tiles, ...pictures] };
}

function tiled(size: Size): Sample {
  const layers = artLayers(size);
  const tile = { tilewidth: 16, tileheight: 16 };
  const file = {
    type: 'map',
    orientation: 'orthogonal',
    ...size,
    ...tile,
    tilesets: [
      {
        firstgid: 1,
        name: 'tiles',
        ...tile,
        tilecount: ART_TILES,
        columns: 20,
        image: 'tiles.png',
        imagewidth: 320,
        imageheight: 160,
      },
    ],
    layers: layers.map((data, index) => ({ type: 'tilelayer', name: `art ${index}`, ...size, data })),
  };
  return { text: JSON.stringify(file), layers };
}

export interface Case {
  readonly isNative: boolean;
  make(size: Size): Sample;
  read(text: string): unknown;
}

export const CASES: Readonly<Record<string, Case>> = {
  native: { isNative: true, make: (size) => native(size, false), read: (text) => readMap(text) },
  'with a game': {
    isNative: true,
    make: (size) => native(size, false),
    read: (text) => readMap(text, { game: skirmish }),
  },
  'with comments': {
    isNative: true,
    make(size) {
      const sample = native(size, false);
      return { ...sample, text: `// A comment keeps a file from the fast path.\n${sample.text}` };
    },
    read: (text) => readMap(text),
  },
  'with art': { isNative: true, make: (size) => native(size, true), read: (text) => readMap(text, { game: skirmish }) },
  'Tiled JSON': { isNative: false, make: tiled, read: (text) => importMap(text) },
};
