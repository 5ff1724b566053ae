import { zlibSync } from 'fflate';
import type { Point, Size } from '../../../playground/index.js';
import type { Colour } from '../../art/format.js';
import { crc32, viewOf } from '../compression/checksums.js';
import { meaningOf } from '../meaning/terrain-names.js';

const MOST_COLUMNS = 16;
const MOST_PIXELS = 1 << 24;
/** By the first word of a meaning. */
const COLOURS = new Map(
  Object.entries({
    floor: '#8fbf6a',
    wall: '#6b6b76',
    road: '#cbb183',
    rough: '#8a8f55',
    water: '#4f8fd0',
    tree: '#2f6b3f',
    gap: '#23222b',
  }),
);

/** A colour that suits a name, shaded by its place in the legend so that no two neighbours are alike. */
export function colourFor(name: string, place: number): Colour {
  const usual = COLOURS.get(meaningOf(name)?.words[0] ?? '');
  const channel = (at: number): number =>
    usual
      ? parseInt(usual.slice(1 + 2 * at, 3 + 2 * at), 16) + (place % 4) * 9
      : 70 + (((place + 1) * [67, 113, 151][at]) % 170);
  return `#${[0, 1, 2].map((at) => channel(at).toString(16).padStart(2, '0')).join('')}`;
}

function pngChunk(type: string, data: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(data.length + 12);
  viewOf(chunk).setUint32(0, data.length);
  chunk.set(
    Array.from(type, (letter) => letter.charCodeAt(0)),
    4,
  );
  chunk.set(data, 8);
  viewOf(chunk).setUint32(data.length + 8, crc32(chunk.subarray(4, -4)));
  return chunk;
}

/** `lines` are RGBA, each after a filter byte of 0. */
function png(lines: Uint8Array, { width, height }: Size): Uint8Array {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  const signature = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
  return Uint8Array.from([
    ...signature,
    ...pngChunk('IHDR', header),
    ...pngChunk('IDAT', zlibSync(lines)),
    ...pngChunk('IEND', new Uint8Array()),
  ]);
}

export const fitsSwatches = (count: number, { width, height }: Size): boolean =>
  (count + MOST_COLUMNS) * width * height <= MOST_PIXELS;

/** A sheet of tiles of one colour each. `isInside` gives them their outline. */
export function swatchSheet(
  colours: readonly (Colour | undefined)[],
  tile: Size,
  isInside: (pixel: Point) => boolean = () => true,
): Uint8Array {
  const columns = Math.min(colours.length, MOST_COLUMNS);
  const size = { width: columns * tile.width, height: Math.ceil(colours.length / columns) * tile.height };
  const stride = size.width * 4 + 1;
  const lines = new Uint8Array(stride * size.height);
  const channels = colours.map((colour = '#00000000') =>
    [1, 3, 5, 7].map((at) => parseInt(colour.slice(at, at + 2) || 'ff', 16)),
  );
  for (let y = 0; y < tile.height; y++) {
    for (let x = 0; x < tile.width; x++) {
      if (!isInside({ x: x + 0.5, y: y + 0.5 })) continue;
      channels.forEach((rgba, number) => {
        const [left, top] = [(number % columns) * tile.width, Math.floor(number / columns) * tile.height];
        lines.set(rgba, (top + y) * stride + 1 + (left + x) * 4);
      });
    }
  }
  return png(lines, size);
}
