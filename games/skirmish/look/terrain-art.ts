import { pictureList, type Picture } from 'tilewright/client';
import type { Tile } from 'tilewright/engine';
import crag0 from './art/crag-0.svg?no-inline';
import crag1 from './art/crag-1.svg?no-inline';
import crag2 from './art/crag-2.svg?no-inline';
import crag3 from './art/crag-3.svg?no-inline';
import oak0 from './art/oak-0.svg?no-inline';
import oak1 from './art/oak-1.svg?no-inline';
import oak2 from './art/oak-2.svg?no-inline';
import oak3 from './art/oak-3.svg?no-inline';
import pine0 from './art/pine-0.svg?no-inline';
import pine1 from './art/pine-1.svg?no-inline';

type Terrain = readonly (readonly string[])[];
type Surface = (typeof SURFACES)[number];

const GROUND_FILES = import.meta.glob<string>('./art/ground/*.svg', {
  eager: true,
  query: '?no-inline',
  import: 'default',
});

/** What lies on the grass and has an outline of its own, from the bottom up. */
const SURFACES = ['marsh', 'road', 'water'] as const;
const LAYERS = { meadow: 1, marsh: 2, floor: 3, road: 4, water: 5, deck: 6, rail: 7 } as const;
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

/** Each image in a few sizes and a little off centre, so that a wood does not stand in rows. */
function scattered(images: readonly string[], width: number, height: number, y: number): Picture[] {
  const placings = [
    { scale: 1, dx: -0.14, dy: 0.04 },
    { scale: 1.08, dx: 0.1, dy: -0.1 },
    { scale: 0.9, dx: 0.15, dy: 0.12 },
    { scale: 0.96, dx: -0.04, dy: -0.08 },
  ];
  return images.flatMap((image) =>
    placings.map(({ scale, dx, dy }): Picture => ({
      image,
      layer: 'standing',
      width: width * scale,
      height: height * scale,
      x: dx,
      y: y * scale + dy,
    })),
  );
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
const OAKS = scattered([oak0, oak1, oak2, oak0, oak1, oak2, oak1, oak3], 1.56, 1.82, -0.42);
const PINES = scattered([pine0, pine1], 1.62, 1.89, -0.44);
const CRAGS = scattered([crag0, crag1, crag2, crag3], 1.6, 1.6, -0.2);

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

/** A number that is fixed for a tile and looks random. */
function hash(x: number, y: number): number {
  const mixed = Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 12;
}

/** Pines grow in stands, with a few strays between them. */
function pinesInFive(x: number, y: number): number {
  return hash(x >> 2, y >> 2) % 3 === 0 ? 4 : 1;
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

const outlines = new Map<string, Picture>();

/**
 * `mask` has a bit for each of the four tiles round a corner that has the surface: 1 north-west, 2 north-east,
 * 4 south-west, 8 south-east. On the map's border the picture is halved, so that it stays on the board.
 */
function outline(surface: Surface, mask: number, x: number, y: number): Picture {
  const key = `${surface} ${mask} ${x} ${y}`;
  const picture = outlines.get(key) ?? {
    image: groundImages(`${surface}-${mask}`),
    layer: LAYERS[surface],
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
  const masks = { marsh: 0, road: 0, water: 0 };
  const left = Math.floor(tile.x + dx);
  const top = Math.floor(tile.y + dy);
  for (let bit = 0; bit < 4; bit++) {
    const y = Math.max(0, Math.min(top + (bit >> 1), terrain.length - 1));
    const row = terrain[y] ?? [];
    const x = Math.max(0, Math.min(left + (bit & 1), row.length - 1));
    const name = row[x];
    if (name === 'marsh' || name === 'road' || name === 'water') masks[name] |= 1 << bit;
    if (bridgeAt(terrain, x, y)) masks.water |= 1 << bit;
  }
  return SURFACES.filter((surface) => masks[surface] !== 0).map((surface) => outline(surface, masks[surface], dx, dy));
}

/** Shores and verges are drawn corner by corner. A tile has its north-west corner, and any that no other tile has. */
function surfacePictures(terrain: Terrain, tile: Tile): Picture[] {
  const corners = (at: number, length: number): number[] => [
    at === 0 ? -0.25 : -0.5,
    ...(at === length - 1 ? [0.25] : []),
  ];
  const columns = corners(tile.x, terrain[0]?.length ?? 0);
  return corners(tile.y, terrain.length).flatMap((dy) =>
    columns.flatMap((dx) => cornerPictures(terrain, tile, dx, dy)),
  );
}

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

function featurePictures(terrain: Terrain, { x, y }: Tile): Picture[] {
  const chance = hash(x, y);
  const oneOf = (pictures: readonly Picture[]): Picture[] => pictures.slice(chance % pictures.length).slice(0, 1);
  switch (terrain[y]?.[x]) {
    case 'grass':
      return chance % 7 === 0 ? [MEADOW] : [];
    case 'marsh':
      return chance % 5 < 2 ? oneOf(POOLS) : [];
    case 'forest':
      return [UNDERGROWTH, ...oneOf(chance % 5 < pinesInFive(x, y) ? PINES : OAKS)];
    case 'rock':
      return [SCREE, ...oneOf(CRAGS)];
    default:
      return bridgePictures(terrain, x, y);
  }
}

export function terrainPictures(terrain: Terrain, tile: Tile): readonly Picture[] {
  return pictureList([GRASS, ...surfacePictures(terrain, tile), ...featurePictures(terrain, tile)]);
}
