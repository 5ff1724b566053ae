import { createGrid, type GridSpec, type Size, type Tile } from '../playground/index.js';

/** `across` swaps left and right, `down` top and bottom; `turn` is half a turn, and `both` gives all four quarters. */
export type Symmetry = 'across' | 'down' | 'turn' | 'both';

/** Makes every tile's centre whole. */
const UNIT = { width: 4, height: 4 };
const FLIPS: Readonly<Record<Symmetry, readonly (readonly [across: boolean, down: boolean])[]>> = {
  across: [[true, false]],
  down: [[false, true]],
  turn: [[true, true]],
  both: [
    [true, true],
    [true, false],
    [false, true],
  ],
};

/**
 * Gives the mirror images of a tile as seen on screen, so neighbours stay neighbours; for `both` the opposite one is
 * first. Where rows are shifted, a line of tiles at the edge can have none, and an image is then undefined.
 */
export function mirrorsOf(
  grid: GridSpec,
  { width, height }: Size,
  symmetry: Symmetry,
): (tile: Tile) => (Tile | undefined)[] {
  const { toPixel, fromPixel } = createGrid(grid);
  const first = toPixel({ x: 0, y: 0 }, UNIT);
  const lastOf = (x: number, y: number): Tile => toPixel({ x: width - x, y: height - y }, UNIT);
  const isLike = (tile: Tile, axis: 'x' | 'y'): boolean => {
    const along = toPixel(axis === 'x' ? { x: tile.x, y: 0 } : { x: 0, y: tile.y }, UNIT);
    return along[axis === 'x' ? 'y' : 'x'] === first[axis === 'x' ? 'y' : 'x'];
  };
  // A mirror must take the first line onto one that is shifted as it is.
  const right = lastOf(isLike({ x: width - 1, y: 0 }, 'x') ? 1 : 2, height).x;
  const bottom = lastOf(width, isLike({ x: 0, y: height - 1 }, 'y') ? 1 : 2).y;
  const far = symmetry === 'turn' ? lastOf(1, 1) : { x: right, y: bottom };
  return (tile) => {
    const { x, y } = toPixel(tile, UNIT);
    return FLIPS[symmetry].map(([across, down]) => {
      const image = fromPixel({ x: across ? first.x + far.x - x : x, y: down ? first.y + far.y - y : y }, UNIT);
      return image.x >= 0 && image.y >= 0 && image.x < width && image.y < height ? image : undefined;
    });
  };
}
