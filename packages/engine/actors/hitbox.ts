import { show } from '../json.js';
import { SUBTILES } from './actor.js';

/**
 * A box with rounded corners, in subtiles from the actor's centre: a circle has no width and a box no radius. The sum
 * of two is another, so one test serves every pair of shapes.
 */
export interface Part {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly radius: number;
}

/** Which layer a hitbox is on, and which it reports contact with. */
export interface HitboxOptions {
  /** What others' `touches` and queries know it by. Default: `'solid'`, or `'trigger'` for a kind that is not solid. */
  readonly layer?: string;
  /** The layers whose hitboxes it has contacts with. Default: none. */
  readonly touches?: readonly string[];
}

/** An actor's shape in real time, centred on it. It blocks others unless its kind has `solid: false`. */
export interface Hitbox extends HitboxOptions, Record<'parts', unknown> {
  /** @internal */
  readonly parts: readonly Part[];
}

const LONGEST_SIDE = 64;

function subtiles(name: string, tiles: number): number {
  if (typeof tiles === 'number' && tiles > 0 && tiles <= LONGEST_SIDE) return Math.max(1, Math.round(tiles * SUBTILES));
  throw new RangeError(`A hitbox's ${name} must be above 0 and at most ${LONGEST_SIDE} tiles, not ${show(tiles)}.`);
}

/** `radius` is in tiles. */
export function circle(radius: number, options: HitboxOptions = {}): Hitbox {
  return { ...options, parts: [{ x: 0, y: 0, halfWidth: 0, halfHeight: 0, radius: subtiles('radius', radius) }] };
}

/** The sides are in tiles. */
export function box(width: number, height: number, options: HitboxOptions = {}): Hitbox {
  const [halfWidth, halfHeight] = [subtiles('width', width) / 2, subtiles('height', height) / 2];
  return { ...options, parts: [{ x: 0, y: 0, halfWidth, halfHeight, radius: 0 }] };
}

/** A picture in rows of text, where a space or a dot is empty. By default it is one tile wide; pixels are square. */
export function pixelMask(
  rows: readonly string[],
  { width = 1, ...options }: HitboxOptions & { width?: number } = {},
): Hitbox {
  const pixels = rows.map((row) => [...row].map((symbol) => (symbol === ' ' || symbol === '.' ? '.' : '#')).join(''));
  const columns = pixels[0]?.length ?? 0;
  const ragged = pixels.findIndex((row) => row.length !== columns);
  if (ragged >= 0)
    throw new RangeError(
      `Row ${ragged} of a pixel mask has ${pixels[ragged].length} pixels, but row 0 has ${columns}.`,
    );
  const side = subtiles('width', width) / columns;

  // Runs of pixels, each grown downwards for as long as the next row has the same run.
  const boxes: { left: number; length: number; top: number; bottom: number }[] = [];
  pixels.forEach((row, y) => {
    for (const { index: left, 0: run } of row.matchAll(/#+/g)) {
      const above = boxes.find((each) => each.bottom === y && each.left === left && each.length === run.length);
      if (above) above.bottom++;
      else boxes.push({ left, length: run.length, top: y, bottom: y + 1 });
    }
  });
  if (boxes.length === 0) throw new RangeError('A pixel mask needs at least one pixel.');
  const parts = boxes.map(({ left, length, top, bottom }) => ({
    x: (left + (length - columns) / 2) * side,
    y: ((top + bottom - pixels.length) / 2) * side,
    halfWidth: (length * side) / 2,
    halfHeight: ((bottom - top) * side) / 2,
    radius: 0,
  }));
  return { ...options, parts };
}
