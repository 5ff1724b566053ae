import { createGrid, type Grid, type GridSpec, type Size, type Tile } from '../playground/index.js';

/** Whether nothing opaque lies between two tiles. A line can be drawn from either end; one clear way is enough. */
export function isInSight(grid: Grid, a: Tile, b: Tile, isOpaque: (tile: Tile) => boolean): boolean {
  return [grid.line(a, b), grid.line(b, a)].some((line) => !line.slice(1, -1).some(isOpaque));
}

interface Offsets {
  readonly across: Int32Array;
  readonly down: Int32Array;
  /** By a board's width: the differences of the tiles' indexes, for an eye that is far from every edge. */
  readonly flat: Map<number, Int32Array>;
}

const OFF_BOARD = 0x3fffffff;
const ORIGIN = { x: 0, y: 0 };

/** The tiles within one range, and for each the tiles that it hides when opaque. Its answers are `isInSight`'s. */
export class FieldOfView {
  /** No tile in range is more columns or rows away than this. */
  readonly reach: number;
  /** The length of a mask, which has a bit for each tile in range. */
  readonly words: number;
  /** By the parity of the eye's column and row, on which the offsets of a shifted grid depend. */
  private readonly offsets: readonly Offsets[];
  /** For each tile two masks: whose line from the eye it cuts, and whose line to the eye. */
  private readonly shadows: Int32Array;
  private readonly cut: Int32Array;
  private readonly clipped: Int32Array;

  /** `isRound` measures as the crow flies, and not in steps. */
  constructor(spec: GridSpec, range: number, isRound: boolean) {
    const grid = createGrid(spec);
    const around = (eye: Tile): Tile[] =>
      Array.from({ length: Math.floor(range) + 1 }, (_, steps) => grid.ring(eye, steps))
        .flat()
        .map(({ x, y }) => ({ x: x - eye.x, y: y - eye.y }))
        .filter(({ x, y }) => !isRound || x * x + y * y <= range * (range + 1));
    this.offsets = [0, 1, 2, 3].map((parity) => {
      const tiles = around({ x: parity & 1, y: parity >> 1 });
      return {
        across: Int32Array.from(tiles, ({ x }) => x),
        down: Int32Array.from(tiles, ({ y }) => y),
        flat: new Map(),
      };
    });

    const tiles = around(ORIGIN);
    const places = new Map(tiles.map(({ x, y }, place) => [`${x},${y}`, place]));
    const words = (this.words = (tiles.length + 31) >> 5);
    this.reach = 1 + Math.max(...tiles.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
    this.clipped = new Int32Array(tiles.length);
    this.cut = new Int32Array(2 * words);
    this.shadows = new Int32Array(tiles.length * 2 * words);
    tiles.forEach((tile, target) => {
      [grid.line(ORIGIN, tile), grid.line(tile, ORIGIN)].forEach((line, way) => {
        for (const { x, y } of line.slice(1, -1)) {
          const place = places.get(`${x},${y}`);
          if (place !== undefined) this.shadows[(place * 2 + way) * words + (target >> 5)] |= 1 << target;
        }
      });
    });
  }

  /** Fills a mask with the tiles in range that an eye cannot see. */
  findHidden(x: number, y: number, opaque: Uint8Array, board: Size, hidden: Int32Array): void {
    const offsets = this.offsetsFrom(x, y, board);
    const eye = y * board.width + x;
    const { cut, shadows, words } = this;
    cut.fill(0);
    for (let place = 1; place < offsets.length; place++) {
      if (offsets[place] === OFF_BOARD || opaque[eye + offsets[place]] === 0) continue;
      for (let word = 0, from = place * 2 * words; word < cut.length; word++) cut[word] |= shadows[from + word];
    }
    for (let word = 0; word < words; word++) hidden[word] = cut[word] & cut[words + word];
  }

  /** Adds `change` (1 or -1) to the count of each tile that the eye sees, and lists those that rise from 0 or fall to it. */
  count(
    x: number,
    y: number,
    hidden: Int32Array,
    board: Size,
    counts: Uint16Array,
    change: number,
    flipped: number[],
  ): void {
    const offsets = this.offsetsFrom(x, y, board);
    const eye = y * board.width + x;
    const flipsAt = change > 0 ? 1 : 0;
    for (let first = 0; first < offsets.length; first += 32) {
      const end = Math.min(offsets.length, first + 32);
      for (let place = first, skipped = hidden[first >> 5]; place < end; place++, skipped >>= 1) {
        if (skipped & 1 || offsets[place] === OFF_BOARD) continue;
        const tile = eye + offsets[place];
        if ((counts[tile] += change) === flipsAt) flipped.push(tile);
      }
    }
  }

  private offsetsFrom(x: number, y: number, { width, height }: Size): Int32Array {
    const { across, down, flat } = this.offsets[(x & 1) | ((y & 1) << 1)];
    const { reach, clipped } = this;
    if (x >= reach && y >= reach && x + reach < width && y + reach < height) {
      let offsets = flat.get(width);
      if (!offsets) flat.set(width, (offsets = across.map((column, place) => column + down[place] * width)));
      return offsets;
    }
    for (let place = 0; place < clipped.length; place++) {
      const column = x + across[place];
      const row = y + down[place];
      clipped[place] =
        column < 0 || column >= width || row < 0 || row >= height ? OFF_BOARD : across[place] + down[place] * width;
    }
    return clipped;
  }
}

const known = new Map<string, FieldOfView>();

/** All matches share them, as they hold nothing of a board. */
export function fieldOfView(grid: GridSpec, range: number, isRound: boolean): FieldOfView {
  const key = JSON.stringify([grid, range, isRound]);
  let found = known.get(key);
  if (!found) known.set(key, (found = new FieldOfView(grid, range, isRound)));
  return found;
}
