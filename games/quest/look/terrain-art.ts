import { autotile, pictureList, scatter, tileHash, type Picture } from 'tilewright/client';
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
const [OAKS, ROWANS, PINES, CRAGS] = ['oak', 'rowan', 'pine', 'crag'].map((name) =>
  scatter(variants(`standing/${name}`), { width: 1.5, height: 1.625, y: -0.14 }),
);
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

const surfacePictures = autotile({
  // A wall has no outline, but the others run on under it.
  surfaces: [...SURFACES, 'wall'],
  picture: (surface, mask) =>
    surface === 'wall'
      ? undefined
      : { image: variants(`ground/${surface}-${mask}`), layer: LAYERS.surfaces + SURFACES.indexOf(surface) },
  surfaceAt(terrain, { x, y }) {
    if (terrain[y][x] !== 'bridge') return terrain[y][x];
    return roundBridge(terrain, x, y).includes('gap') ? 'gap' : 'water';
  },
});

function wallPictures(terrain: Terrain, x: number, y: number): Picture[] {
  const joins = SIDES.map(([dx, dy]) => terrain[y + dy]?.[x + dx] === 'wall');
  const wall = WALLS[joins.reduce((mask, isJoined, bit) => mask | (Number(isJoined) << bit), 0)];
  return joins[2] ? [wall] : [WALL_SHADOW, wall];
}

/** Pines grow in stands, and a few trees have turned. */
function treeAt(tile: Tile): Picture {
  const chance = tileHash({ x: tile.y, y: tile.x });
  const pinesInFive = tileHash({ x: tile.x >> 2, y: tile.y >> 2 }) % 3 === 0 ? 4 : 1;
  return (chance % 13 === 0 ? ROWANS : chance % 5 < pinesInFive ? PINES : OAKS)(tile);
}

function featurePictures(terrain: Terrain, tile: Tile): Picture[] {
  const { x, y } = tile;
  switch (terrain[y][x]) {
    case 'grass':
      return tileHash(tile) % 6 === 0 ? [MEADOW] : [];
    case 'flowers':
      return [FLOWERS];
    case 'forest':
      return [SHADE, treeAt(tile)];
    case 'rock':
      return [SCREE, CRAGS(tile)];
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
