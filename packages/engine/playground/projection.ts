import type { Lattice } from './lattice.js';
import type { Point, Size, Tile } from './tile.js';

/** Where tiles lie on screen. `size` is one tile's bounding box, and the board's top left is 0,0. */
export interface Projection {
  /** The tile's centre. */
  toPixel(tile: Tile, size: Size): Point;
  /** The tile whose shape holds the point. */
  fromPixel(point: Point, size: Size): Tile;
  /** The box around a whole board. */
  pixelSize(columns: number, rows: number, size: Size): Size;
}

/** Like Math.round, but never -0. */
const round = (value: number): number => Math.floor(value + 0.5);

/** Draws a square grid of so many rows as diamonds: x runs down to the right, y down to the left. */
export function isometric(rows: number): Projection {
  return {
    toPixel: ({ x, y }, { width, height }) => ({ x: ((x - y + rows) * width) / 2, y: ((x + y + 1) * height) / 2 }),
    fromPixel(point, { width, height }) {
      const across = point.x / width - rows / 2;
      const down = point.y / height;
      return { x: Math.floor(down + across), y: Math.floor(down - across) };
    },
    pixelSize: (columns, boardRows, { width, height }) => ({
      width: ((columns + boardRows) * width) / 2,
      height: ((columns + boardRows) * height) / 2,
    }),
  };
}

/** A grid's own projection. It works in tile sizes, along the shifted lines and across them. */
export function projectionOf(lattice: Lattice): Projection {
  const { name, square, transposed, evenShift } = lattice;
  const rowPitch = square ? 1 : name === 'hex' ? 0.75 : 0.5;
  const shiftOf = (row: number): number => (square ? 0 : ((row + evenShift) & 1) / 2);
  const turn = (x: number, y: number): [number, number] => (transposed ? [y, x] : [x, y]);

  return {
    toPixel(tile, size) {
      const [column, row] = turn(tile.x, tile.y);
      const [x, y] = turn(column + shiftOf(row) + 0.5, row * rowPitch + 0.5);
      return { x: x * size.width, y: y * size.height };
    },
    fromPixel(point, size) {
      const [along, across] = turn(point.x / size.width - 0.5, point.y / size.height - 0.5);
      if (square) return { x: round(along), y: round(across) };
      const row = across / rowPitch;
      const slant = along - (row + evenShift) / 2;
      return name === 'hex' ? nearestHex(lattice, slant, row) : lattice.tileAt(round(slant + row), round(-slant));
    },
    pixelSize(columns, rows, size) {
      const [length, count] = turn(columns, rows);
      const [x, y] = turn(length + shiftOf(0) + (count > 1 ? shiftOf(1) : 0), (count - 1) * rowPitch + 1);
      return { width: x * size.width, height: y * size.height };
    },
  };
}

/** Rounds u, v and their sum, then lets the two that moved least decide the third. */
function nearestHex(lattice: Lattice, u: number, v: number): Tile {
  const [wholeU, wholeV, wholeSum] = [round(u), round(v), round(u + v)];
  const [offU, offV, offSum] = [Math.abs(wholeU - u), Math.abs(wholeV - v), Math.abs(wholeSum - u - v)];
  if (offU > offV && offU > offSum) return lattice.tileAt(wholeSum - wholeV, wholeV);
  return lattice.tileAt(wholeU, offV > offSum ? wholeSum - wholeU : wholeV);
}
