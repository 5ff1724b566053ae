import { autotile, pictureList, scatter, tileHash, type Picture } from 'tilewright/client';
import type { Tile } from 'tilewright/engine';
import crag0 from './art/crag-0.svg';
import crag1 from './art/crag-1.svg';
import crag2 from './art/crag-2.svg';
import crag3 from './art/crag-3.svg';
import oak0 from './art/oak-0.svg';
import oak1 from './art/oak-1.svg';
import oak2 from './art/oak-2.svg';
import oak3 from './art/oak-3.svg';
import pine0 from './art/pine-0.svg';
import pine1 from './art/pine-1.svg';

type Terrain = readonly (readonly string[])[];

const GROUND_FILES = import.meta.glob<string>('./art/ground/*.svg', {
  eager: true,
  import: 'default',
});

const LAYERS: Readonly<Record<string, number>> = { meadow: 1, marsh: 2, floor: 3, road: 4, water: 5, deck: 6, rail: 7 };
/** Ground pictures lap a little over their neighbours, so that no seam shows at any zoom. */
const LAP = 68 / 64;
const WIDEST_BRIDGE = 5;

/** The files `NAME-0.svg`, `NAME-1.svg` and so on, or the single `NAME.svg`. */
function groundImages(name: string): string[] {
  const pattern = new RegExp(`/${name}(-\\d)?\\.svg$`);
  return Object.entries(GROUND_FILES).flatMap(([path, url]) => (pattern.test(path) ? [url] : []));
}

function ground(name: string, layer: number, size: number, x = 0, y = 0): Picture {
  return { image: groundImages(name), layer, width: size, height: size, x, y };
}

const GRASS = ground('grass', 0, LAP);
const MEADOW = ground('meadow', LAYERS.meadow, 3);
const UNDERGROWTH = ground('undergrowth', LAYERS.floor, 1.8);
const SCREE = ground('scree', LAYERS.floor, 1.7);
const POOLS = [
  ground('pool', LAYERS.floor, 1.3, -0.1, 0.2),
  ground('pool', LAYERS.floor, 0.8, 0.25, -0.25),
  ground('pool', LAYERS.floor, 1.1, 0.1, 0),
  ground('pool', LAYERS.floor, 0.7, -0.25, -0.2),
];
const OAKS = scatter([oak0, oak1, oak2, oak0, oak1, oak2, oak1, oak3], { width: 1.56, height: 1.82, y: -0.42 });
const PINES = scatter([pine0, pine1], { width: 1.62, height: 1.89, y: -0.44 });
const CRAGS = scatter([crag0, crag1, crag2, crag3], { width: 1.6, height: 1.6, y: -0.2 });

/** A bridge that runs east to west, and one that runs north to south. `dx` and `dy` lead to its sides. */
const BRIDGES = [
  { dx: 0, dy: 1 },
  { dx: 1, dy: 0 },
].map(({ dx, dy }, index) => ({
  dx,
  dy,
  // The tile's own span, and one at each end that rests on the bank.
  spans: [-1, 1, 0].map((end) => ({
    end,
    deck: ground(`deck-${index}`, LAYERS.deck, LAP, (end * dy) / 2, (end * dx) / 2),
    rails: [-1, 1].map((side) => ({
      side,
      picture: ground(`rail-${index}`, LAYERS.rail, LAP, (side * dx + end * dy) / 2, (side * dy + end * dx) / 2),
    })),
  })),
}));

/** Pines grow in stands, with a few strays between them. */
function pinesInFive(x: number, y: number): number {
  return tileHash({ x: x >> 2, y: y >> 2 }) % 3 === 0 ? 4 : 1;
}

/** A road is a bridge where it has water on both sides. */
function bridgeAt(terrain: Terrain, x: number, y: number): (typeof BRIDGES)[number] | undefined {
  if (terrain[y]?.[x] !== 'road') return undefined;
  const endsInWater = (dx: number, dy: number): boolean => {
    let steps = 1;
    while (steps < WIDEST_BRIDGE && terrain[y + dy * steps]?.[x + dx * steps] === 'road') steps++;
    return terrain[y + dy * steps]?.[x + dx * steps] === 'water';
  };
  return BRIDGES.find(({ dx, dy }) => endsInWater(dx, dy) && endsInWater(-dx, -dy));
}

const surfacePictures = autotile({
  surfaces: ['marsh', 'road', 'water'],
  picture: (surface, mask) => ({ image: groundImages(`${surface}-${mask}`), layer: LAYERS[surface] }),
  surfaceAt: (terrain, { x, y }) => (bridgeAt(terrain, x, y) ? 'water' : terrain[y][x]),
});

function bridgePictures(terrain: Terrain, x: number, y: number): Picture[] {
  const bridge = bridgeAt(terrain, x, y);
  if (!bridge) return [];
  const { dx, dy, spans } = bridge;
  return spans
    .filter(({ end }) => end === 0 || !bridgeAt(terrain, x + end * dy, y + end * dx))
    .flatMap(({ deck, rails }) => [
      deck,
      ...rails.filter(({ side }) => terrain[y + side * dy]?.[x + side * dx] === 'water').map(({ picture }) => picture),
    ]);
}

function featurePictures(terrain: Terrain, tile: Tile): Picture[] {
  const { x, y } = tile;
  const chance = tileHash(tile);
  switch (terrain[y]?.[x]) {
    case 'grass':
      return chance % 7 === 0 ? [MEADOW] : [];
    case 'marsh':
      return chance % 5 < 2 ? [POOLS[chance % POOLS.length]] : [];
    case 'forest':
      return [UNDERGROWTH, (chance % 5 < pinesInFive(x, y) ? PINES : OAKS)(tile)];
    case 'rock':
      return [SCREE, CRAGS(tile)];
    default:
      return bridgePictures(terrain, x, y);
  }
}

export function terrainPictures(terrain: Terrain, tile: Tile): readonly Picture[] {
  return pictureList([GRASS, ...surfacePictures(terrain, tile), ...featurePictures(terrain, tile)]);
}
