import { createGrid, mapSize, type GameMap, type GridSpec, type Size, type Tile } from 'tilewright/engine';
import { readerOf, type Sheet } from './layers.js';
import { isSame } from './values.js';

/** A box of tiles, by its top left one. */
export type Block = Tile & Size;

/** Makes every tile's centre whole. */
const UNIT = { width: 4, height: 4 };

export const isWithin = ({ x, y }: Tile, block: Size & Partial<Tile>): boolean => {
  const [left, top] = [block.x ?? 0, block.y ?? 0];
  return x >= left && y >= top && x < left + block.width && y < top + block.height;
};

export function blockBetween(a: Tile, b: Tile): Block {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.abs(a.x - b.x) + 1, height: Math.abs(a.y - b.y) + 1 };
}

/** The part of a block that is on a board, if any is. */
export function clipped({ x, y, width, height }: Block, size: Size): Block | undefined {
  const [left, top] = [Math.max(0, x), Math.max(0, y)];
  const [right, bottom] = [Math.min(size.width, x + width), Math.min(size.height, y + height)];
  return right > left && bottom > top ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

export function tilesOf({ x, y, width, height }: Block): Tile[] {
  return Array.from({ length: width * height }, (_, at) => ({ x: x + (at % width), y: y + Math.floor(at / width) }));
}

/** The tiles under a brush that is `2 × radius + 1` across. */
export function tilesAround(spec: GridSpec, centre: Tile, radius: number): Tile[] {
  const grid = createGrid(spec);
  return Array.from({ length: radius + 1 }, (_, steps) => grid.ring(centre, steps)).flat();
}

/** Moves tiles as `from` moves to `to` on screen. Where rows are shifted, adding to x and y would bend a shape. */
export function slide(spec: GridSpec, from: Tile, to: Tile): (tile: Tile) => Tile {
  const { toPixel, fromPixel } = createGrid(spec);
  const [start, end] = [toPixel(from, UNIT), toPixel(to, UNIT)];
  return (tile) => {
    const { x, y } = toPixel(tile, UNIT);
    return fromPixel({ x: x + end.x - start.x, y: y + end.y - start.y }, UNIT);
  };
}

/** The tiles of one value that hang together with `start` by their sides, so that a diagonal line holds a fill. */
export function floodFrom(map: GameMap, sheet: Sheet, start: Tile): Tile[] {
  const grid = createGrid(map.grid === 'square8' ? 'square4' : map.grid);
  const [size, read] = [mapSize(map), readerOf(map, sheet)];
  const wanted = read(start);
  const seen = new Uint8Array(size.width * size.height);
  seen[start.y * size.width + start.x] = 1;
  const found = [start];
  for (const tile of found) {
    for (const [side, next] of grid.neighbours(tile).entries()) {
      const isCorner = grid.name === 'staggered' && side % 2 === 1;
      if (isCorner || !isWithin(next, size) || seen[next.y * size.width + next.x]) continue;
      seen[next.y * size.width + next.x] = 1;
      const value = read(next);
      if (value === wanted || (typeof value === 'object' && isSame(value, wanted))) found.push(next);
    }
  }
  return found;
}
