// Helpers for a look's `art.tile` on a square grid.
import type { Tile } from 'tilewright/engine';
import type { Picture } from './art.js';

type Terrain = readonly (readonly string[])[];

/** Outlines lap a little over their neighbours, so that no seam shows at any zoom. */
const LAP = 68 / 64;

const PLACINGS = [
  { scale: 1, x: -0.14, y: 0.04 },
  { scale: 1.08, x: 0.1, y: -0.08 },
  { scale: 0.9, x: 0.14, y: 0.1 },
  { scale: 0.96, x: -0.04, y: -0.06 },
];

/** A whole number that is fixed for a tile and looks random. */
export function tileHash({ x, y }: Tile): number {
  const mixed = Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 12;
}

/** Gives each tile one of the images, standing, in a size and at a place of its own, so that a wood has no rows. */
export function scatter(
  images: readonly string[],
  { width = 1, height = 1, y = 0 }: Pick<Picture, 'width' | 'height' | 'y'> = {},
): (tile: Tile) => Picture {
  if (images.length === 0) throw new Error('scatter needs at least one image.');
  const pictures = images.flatMap((image) =>
    PLACINGS.map(({ scale, ...off }): Picture => ({
      image,
      layer: 'standing',
      width: width * scale,
      height: height * scale,
      x: off.x,
      y: y * scale + off.y,
    })),
  );
  return (tile) => pictures[tileHash(tile) % pictures.length];
}

/**
 * Draws shores and verges by a picture on each corner where four tiles meet. A surface runs on under the higher ones
 * beside it, so that no ground shows between them.
 */
export function autotile(options: {
  /** Names of terrain, from the bottom up. */
  readonly surfaces: readonly string[];
  /** `mask` has a bit for each tile round the corner that it covers: 1 north-west, 2 north-east, 4 south-west, 8 south-east. */
  picture(surface: string, mask: number): Pick<Picture, 'image' | 'layer'> | undefined;
  /** For a tile that counts as another, as a bridge does as water. Default: its terrain. */
  surfaceAt?(terrain: Terrain, tile: Tile): string;
}): (terrain: Terrain, tile: Tile) => Picture[] {
  const { surfaces } = options;
  const known = new Map<string, Picture[]>();

  function outline(level: number, mask: number, x: number, y: number): Picture[] {
    const key = `${level} ${mask} ${x} ${y}`;
    if (!known.has(key)) {
      const own = options.picture(surfaces[level], mask);
      known.set(key, own ? [{ ...own, width: Math.abs(x) * 2 * LAP, height: Math.abs(y) * 2 * LAP, x, y }] : []);
    }
    return known.get(key) ?? [];
  }

  /** Past the border, the nearest tile's. */
  function levelAt(terrain: Terrain, column: number, row: number): number {
    const y = Math.max(0, Math.min(row, terrain.length - 1));
    const x = Math.max(0, Math.min(column, terrain[y].length - 1));
    return surfaces.indexOf(options.surfaceAt?.(terrain, { x, y }) ?? terrain[y][x]);
  }

  function corner(terrain: Terrain, tile: Tile, dx: number, dy: number): Picture[] {
    const [left, top] = [Math.floor(tile.x + dx), Math.floor(tile.y + dy)];
    const levels = [0, 1, 2, 3].map((bit) => levelAt(terrain, left + (bit & 1), top + (bit >> 1)));
    const lowest = Math.min(...levels);
    return surfaces.flatMap((_, level) => {
      if (!levels.includes(level)) return [];
      const covers = (bit: number): boolean =>
        level === lowest ||
        levels[bit] === level ||
        (levels[bit] > level && (levels[bit ^ 1] === level || levels[bit ^ 2] === level));
      const mask = levels.reduce((bits, _level, bit) => bits | (Number(covers(bit)) << bit), 0);
      return outline(level, mask, dx, dy);
    });
  }

  // A tile has its north-west corner, and any that no other has. Those on the border are halved, to stay on the board.
  const offsets = (at: number, length: number): number[] => [
    at === 0 ? -0.25 : -0.5,
    ...(at === length - 1 ? [0.25] : []),
  ];
  return (terrain, tile) =>
    offsets(tile.y, terrain.length).flatMap((dy) =>
      offsets(tile.x, terrain[0].length).flatMap((dx) => corner(terrain, tile, dx, dy)),
    );
}
