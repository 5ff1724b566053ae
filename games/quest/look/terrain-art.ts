import { pictureList, type Picture } from 'tilewright/client';
import type { Tile } from 'tilewright/engine';
import { file, variants } from './art/files.js';

type Terrain = readonly (readonly string[])[];
type Step = readonly [dx: number, dy: number];

/** What lies on the grass and has an outline of its own, from the bottom up. */
const SURFACES: readonly string[] = ['sand', 'path', 'floor', 'water', 'gap', 'void'];
const LAYERS = { meadow: 1, shade: 2, surfaces: 3, flowers: 9, deck: 10, rail: 11, shadow: 12 } as const;
/** Ground pictures lap a little over their neighbours, so that no seam shows at any zoom. */
const LAP = 68 / 64;
/** North, east, south and west: the order of the bits in a wall's file name. */
const SIDES: readonly Step[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

function ground(image: Picture['image'], layer: number, size: number, x = 0, y = 0): Picture {
  return { image, layer, width: size, height: size, x, y };
}

/** Each image in a few sizes and a little off centre, so that a wood does not stand in rows. */
function scattered(images: readonly string[]): Picture[] {
  const placings = [
    { scale: 1, x: -0.12, y: -0.14 },
    { scale: 1.06, x: 0.08, y: -0.18 },
    { scale: 0.92, x: 0.13, y: -0.06 },
  ];
  return images.flatMap((image) =>
    placings.map(({ scale, x, y }): Picture => ({
      image,
      layer: 'standing',
      width: 1.5 * scale,
      height: 1.625 * scale,
      x,
      y,
    })),
  );
}

const GRASS = ground(variants('ground/grass'), 0, LAP);
const MEADOW = ground(variants('ground/meadow'), LAYERS.meadow, 3);
const FLOWERS = ground(variants('ground/flowers'), LAYERS.flowers, 1.1);
const SHADE = ground(file('ground/shade'), LAYERS.shade, 2);
const SCREE = ground(file('ground/scree'), LAYERS.shade, 1.6);
const WALL_SHADOW: Picture = {
  image: file('ground/wall-shadow'),
  layer: LAYERS.shadow,
  width: 1,
  height: 0.25,
  y: 0.62,
};
const OAKS = scattered(variants('standing/oak'));
const ROWANS = scattered(variants('standing/rowan'));
const PINES = scattered(variants('standing/pine'));
const CRAGS = scattered(variants('standing/crag'));
const WALLS = Array.from({ length: 16 }, (_, mask): Picture => ({
  image: variants(`standing/wall-${mask}`),
  layer: 'standing',
  width: 66 / 64,
  height: 92 / 64,
  y: -13 / 64,
}));

/** A bridge that runs east to west, and one that runs north to south. `dx` and `dy` lead to its sides. */
const BRIDGES = [
  { dx: 0, dy: 1 },
  { dx: 1, dy: 0 },
].map(({ dx, dy }, index) => ({
  deck: ground(file(`ground/deck-${index}`), LAYERS.deck, LAP),
  rails: [-1, 1].map((side) => ({
    dx: side * dx,
    dy: side * dy,
    picture: ground(file(`ground/rail-${index}`), LAYERS.rail, LAP, (side * dx) / 2, (side * dy) / 2),
  })),
}));

/** A number that is fixed for a tile and looks random. */
function hash(x: number, y: number): number {
  const mixed = Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 12;
}

/** What lies past the end of a bridge, on each side. */
function roundBridge(terrain: Terrain, x: number, y: number): (string | undefined)[] {
  return SIDES.map(([dx, dy]) => {
    let steps = 1;
    while (terrain[y + dy * steps]?.[x + dx * steps] === 'bridge') steps++;
    return terrain[y + dy * steps]?.[x + dx * steps];
  });
}

function bridgePictures(terrain: Terrain, x: number, y: number): Picture[] {
  const [north, east, south, west] = roundBridge(terrain, x, y).map((name) =>
    name === 'water' || name === 'gap' ? 2 : Number(name === 'wall'),
  );
  const { deck, rails } = BRIDGES[north + south >= east + west ? 0 : 1];
  return [deck, ...rails.filter(({ dx, dy }) => terrain[y + dy]?.[x + dx] !== 'bridge').map(({ picture }) => picture)];
}

/** A tile's place among the surfaces: -1 for grass, and above them all for a wall. Past the border, the nearest tile's. */
function levelAt(terrain: Terrain, column: number, row: number): number {
  const y = Math.max(0, Math.min(row, terrain.length - 1));
  const x = Math.max(0, Math.min(column, terrain[y].length - 1));
  const name = terrain[y][x];
  if (name === 'wall') return SURFACES.length;
  if (name === 'bridge') return SURFACES.indexOf(roundBridge(terrain, x, y).includes('gap') ? 'gap' : 'water');
  return SURFACES.indexOf(name);
}

const outlines = new Map<string, Picture>();

/**
 * `mask` has a bit for each of the four tiles round a corner that has the surface: 1 north-west, 2 north-east,
 * 4 south-west, 8 south-east. On the map's border the picture is halved, so that it stays on the board.
 */
function outline(level: number, mask: number, x: number, y: number): Picture {
  const key = `${level} ${mask} ${x} ${y}`;
  const picture = outlines.get(key) ?? {
    image: variants(`ground/${SURFACES[level]}-${mask}`),
    layer: LAYERS.surfaces + level,
    width: Math.abs(x) * 2 * LAP,
    height: Math.abs(y) * 2 * LAP,
    x,
    y,
  };
  outlines.set(key, picture);
  return picture;
}

/** The surfaces round the corner of `tile` that lies at `dx`, `dy` from its centre. */
function cornerPictures(terrain: Terrain, tile: Tile, dx: number, dy: number): Picture[] {
  const left = Math.floor(tile.x + dx);
  const top = Math.floor(tile.y + dy);
  const levels = [0, 1, 2, 3].map((bit) => levelAt(terrain, left + (bit & 1), top + (bit >> 1)));
  const lowest = Math.min(...levels);
  return SURFACES.flatMap((_, level) => {
    if (!levels.includes(level)) return [];
    // A surface runs on under the higher ones beside it, so that no grass shows between them.
    const covers = (bit: number): boolean =>
      level === lowest ||
      levels[bit] === level ||
      (levels[bit] > level && (levels[bit ^ 1] === level || levels[bit ^ 2] === level));
    return [
      outline(
        level,
        levels.reduce((mask, _level, bit) => mask | (Number(covers(bit)) << bit), 0),
        dx,
        dy,
      ),
    ];
  });
}

/** Shores and verges are drawn corner by corner. A tile has its north-west corner, and any that no other tile has. */
function surfacePictures(terrain: Terrain, tile: Tile): Picture[] {
  const corners = (at: number, length: number): number[] => [
    at === 0 ? -0.25 : -0.5,
    ...(at === length - 1 ? [0.25] : []),
  ];
  const columns = corners(tile.x, terrain[0].length);
  return corners(tile.y, terrain.length).flatMap((dy) =>
    columns.flatMap((dx) => cornerPictures(terrain, tile, dx, dy)),
  );
}

function wallPictures(terrain: Terrain, x: number, y: number): Picture[] {
  const joins = SIDES.map(([dx, dy]) => terrain[y + dy]?.[x + dx] === 'wall');
  const wall = WALLS[joins.reduce((mask, isJoined, bit) => mask | (Number(isJoined) << bit), 0)];
  return joins[2] ? [wall] : [WALL_SHADOW, wall];
}

/** Pines grow in stands, and a few trees have turned. */
function treesAt(x: number, y: number): readonly Picture[] {
  const chance = hash(y, x);
  if (chance % 13 === 0) return ROWANS;
  return chance % 5 < (hash(x >> 2, y >> 2) % 3 === 0 ? 4 : 1) ? PINES : OAKS;
}

function featurePictures(terrain: Terrain, { x, y }: Tile): Picture[] {
  const chance = hash(x, y);
  const oneOf = (pictures: readonly Picture[]): Picture => pictures[chance % pictures.length];
  switch (terrain[y][x]) {
    case 'grass':
      return chance % 6 === 0 ? [MEADOW] : [];
    case 'flowers':
      return [FLOWERS];
    case 'forest':
      return [SHADE, oneOf(treesAt(x, y))];
    case 'rock':
      return [SCREE, oneOf(CRAGS)];
    case 'wall':
      return wallPictures(terrain, x, y);
    case 'bridge':
      return bridgePictures(terrain, x, y);
    default:
      return [];
  }
}

export function terrainPictures(terrain: Terrain, tile: Tile): readonly Picture[] {
  return pictureList([GRASS, ...surfacePictures(terrain, tile), ...featurePictures(terrain, tile)]);
}
