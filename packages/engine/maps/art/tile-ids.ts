import type { Size } from '../../playground/index.js';

/** The highest four bits of a tile id say how it is flipped and turned. */
export const TILE_ID_MASK = 0x0fffffff;
/** The bits of a tile id that flip or turn it, as in Tiled. */
export const FLIP = {
  across: 0x80000000,
  down: 0x40000000,
  /** Swaps x and y before the other two. On a hex grid it turns the tile by 60° instead. */
  diagonal: 0x20000000,
  /** On a hex grid alone. */
  turn120: 0x10000000,
} as const;

const SPACE = 32;
const ZERO = 48;

/** Reads a row into `ids` as far as that reaches. Gives the count of its ids, or -1 if it holds anything else. */
export function readArtRow(row: string, ids: Uint32Array): number {
  let count = 0;
  let id = -1;
  for (let at = 0; at <= row.length; at++) {
    const code = at < row.length ? row.charCodeAt(at) : SPACE;
    if (code >= ZERO && code <= ZERO + 9) id = (id < 0 ? 0 : id * 10) + code - ZERO;
    else if (code !== SPACE || id > 0xffffffff) return -1;
    else if (id >= 0) {
      ids[count++] = id;
      id = -1;
    }
  }
  return count;
}

/** A checked layer's ids, row by row. */
export function decodeArtRows(rows: readonly string[], { width, height }: Size): Uint32Array {
  const ids = new Uint32Array(width * height);
  rows.forEach((row, y) => readArtRow(row, ids.subarray(y * width, (y + 1) * width)));
  return ids;
}

/** A row of tile ids as a map stores it: with spaces between, or empty if all are 0. */
export function encodeArtRow(ids: Uint32Array): string {
  return ids.some((id) => id !== 0) ? ids.join(' ') : '';
}

/** Reverses `decodeArtRows`. A layer with no tile has no rows. */
export function encodeArtRows(ids: Uint32Array, width: number): string[] {
  const rows = Array.from({ length: ids.length / width }, (_, y) =>
    encodeArtRow(ids.subarray(y * width, (y + 1) * width)),
  );
  return rows.some(Boolean) ? rows : [];
}
