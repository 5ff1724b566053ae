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

const wayOf = (dx: number, dy: number): number => dx + 1 + (dy + 1) * 3;

const offsetsOf = (tiles: readonly Tile[]): Offsets => ({
  across: Int32Array.from(tiles, ({ x }) => x),
  down: Int32Array.from(tiles, ({ y }) => y),
  flat: new Map(),
});

function flatten({ across, down, flat }: Offsets, width: number): Int32Array {
  let offsets = flat.get(width);
  if (!offsets) flat.set(width, (offsets = across.map((column, place) => column + down[place] * width)));
  return offsets;
}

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
  /** Only on squares, by `wayOf` a step: the tiles that it brings into range. */
  private readonly edges: readonly Offsets[] | undefined;

  /** `isRound` measures as the crow flies, and not in steps. */
  constructor(spec: GridSpec, range: number, isRound: boolean) {
    const grid = createGrid(spec);
    const around = (eye: Tile): Tile[] =>
      Array.from({ length: Math.floor(range) + 1 }, (_, steps) => grid.ring(eye, steps))
        .flat()
        .map(({ x, y }) => ({ x: x - eye.x, y: y - eye.y }))
        .filter(({ x, y }) => !isRound || x * x + y * y <= range * (range + 1));
    this.offsets = [0, 1, 2, 3].map((parity) => offsetsOf(around({ x: parity & 1, y: parity >> 1 })));

    const tiles = around(ORIGIN);
    const places = new Map(tiles.map(({ x, y }, place) => [`${x},${y}`, place]));
    const words = (this.words = (tiles.length + 31) >> 5);
    this.reach = 1 + Math.max(...tiles.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
    const edgeOf = (_: unknown, way: number): Offsets =>
      offsetsOf(tiles.filter(({ x, y }) => !places.has(`${x + (way % 3) - 1},${y + Math.floor(way / 3) - 1}`)));
    this.edges = spec === 'square8' ? Array.from({ length: 9 }, edgeOf) : undefined;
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

  /** Fills a mask with the tiles in range that an eye cannot see. Returns whether no tile in range is opaque. */
  findHidden(x: number, y: number, opaque: Uint8Array, board: Size, hidden: Int32Array): boolean {
    const offsets = this.offsetsFrom(x, y, board);
    const eye = y * board.width + x;
    const { cut, shadows, words } = this;
    let isClear = opaque[eye] === 0;
    cut.fill(0);
    for (let place = 1; place < offsets.length; place++) {
      if (offsets[place] === OFF_BOARD || opaque[eye + offsets[place]] === 0) continue;
      isClear = false;
      for (let word = 0, from = place * 2 * words; word < cut.length; word++) cut[word] |= shadows[from + word];
    }
    for (let word = 0; word < words; word++) hidden[word] = cut[word] & cut[words + word];
    return isClear;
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

  /**
   * As `count` there and then here, for an eye that had no opaque tile in range and has taken one step. It touches only
   * the two edges. Returns false, and does nothing, if it cannot: near the board's edge, or where an opaque tile comes up.
   */
  slide(
    from: Tile,
    x: number,
    y: number,
    opaque: Uint8Array | undefined,
    board: Size,
    counts: Uint16Array,
    flipped: number[],
  ): boolean {
    const dx = x - from.x;
    const dy = y - from.y;
    // `reach` has a tile to spare, which covers the eye's last place.
    if (!this.edges || Math.abs(dx) > 1 || Math.abs(dy) > 1 || !this.isInland(x, y, board)) return false;
    const gained = flatten(this.edges[wayOf(dx, dy)], board.width);
    const lost = flatten(this.edges[wayOf(-dx, -dy)], board.width);
    const eye = y * board.width + x;
    const oldEye = from.y * board.width + from.x;
    for (let place = 0; opaque && place < gained.length; place++) if (opaque[eye + gained[place]] !== 0) return false;
    for (let place = 0; place < gained.length; place++) {
      if (++counts[eye + gained[place]] === 1) flipped.push(eye + gained[place]);
      if (--counts[oldEye + lost[place]] === 0) flipped.push(oldEye + lost[place]);
    }
    return true;
  }

  private isInland(x: number, y: number, { width, height }: Size): boolean {
    const { reach } = this;
    return x >= reach && y >= reach && x + reach < width && y + reach < height;
  }

  private offsetsFrom(x: number, y: number, board: Size): Int32Array {
    const offsets = this.offsets[(x & 1) | ((y & 1) << 1)];
    if (this.isInland(x, y, board)) return flatten(offsets, board.width);
    const { across, down } = offsets;
    const { width, height } = board;
    const { clipped } = this;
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
