import { isList, show } from '../../../json.js';
import { MAX_MAP_SIDE, type Point, type Size } from '../../../playground/index.js';
import { fromBase64 } from '../../art/images.js';
import { TILE_ID_MASK } from '../../art/tile-ids.js';
import { viewOf } from '../compression/checksums.js';
import { decompress } from '../compression/decompress.js';
import type { Job } from '../job.js';
import { MAP_SIDE } from '../limits.js';
import { refuse, type Part } from '../part.js';

export type Box = Point & Size;

interface Chunk extends Box {
  readonly ids: Uint32Array;
}

/** Tiled's usual chunk. Starting a decoder costs at least as much. */
const LEAST_CHUNK_BYTES = 1024;
const [COMMA, SPACE, ZERO] = [44, 32, 48];

function wrongCount(holder: Part, found: number | string, { width, height }: Size): never {
  return holder.fail('data', `has ${found} tiles, but ${width} × ${height} is ${width * height}.`);
}

function notAnId(holder: Part, value: unknown, position: number): never {
  return holder.fail('data', `has ${show(value)} at position ${position}, which is not a tile id.`);
}

function fromList(holder: Part, list: readonly unknown[], size: Size): Uint32Array {
  if (list.length !== size.width * size.height) wrongCount(holder, list.length, size);
  const bad = list.findIndex((id) => typeof id !== 'number' || id !== id >>> 0);
  return bad < 0 ? new Uint32Array(list as readonly number[]) : notAnId(holder, list[bad], bad);
}

function fromCsv(holder: Part, text: string, size: Size): Uint32Array {
  const ids = new Uint32Array(Math.min(size.width * size.height, text.length));
  let [count, start, id] = [0, 0, -1];
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : SPACE;
    if (code >= ZERO && code <= ZERO + 9) id = Math.max(id, 0) * 10 + code - ZERO;
    else if ((code !== COMMA && code > SPACE) || id > 0xffffffff)
      notAnId(holder, text.slice(start, start + 50).split(/[\s,]/)[0], count);
    else {
      if (id >= 0) ids[count++] = id;
      id = -1;
      start = at + 1;
    }
  }
  return count === size.width * size.height ? ids : wrongCount(holder, count, size);
}

function base64Bytes(holder: Part, text: string): Uint8Array {
  try {
    return fromBase64(text);
  } catch {
    return holder.fail('data', 'is not valid Base64.');
  }
}

function fromPacked(layer: Part, holder: Part, size: Size, job: Job): Uint32Array {
  const method = layer.oneOf('compression', ['none', 'zlib', 'gzip', 'zstd'], 'none');
  const length = size.width * size.height * 4;
  if (method !== 'none') job.inflated.spend(Math.max(length, LEAST_CHUNK_BYTES));
  const packed = base64Bytes(holder, holder.text('data'));
  const bytes = method === 'none' ? packed : decompress(packed, method, length);
  if (bytes === 'damaged') return holder.fail('data', `is damaged: it cannot be decompressed as ${method}.`);
  if (bytes === 'longer') return wrongCount(holder, `more than ${length / 4}`, size);
  if (bytes.length !== length) wrongCount(holder, bytes.length / 4, size);
  const data = viewOf(bytes);
  const ids = new Uint32Array(length / 4);
  for (let at = 0; at < ids.length; at++) ids[at] = data.getUint32(at * 4, true);
  return ids;
}

const isBlank = (data: unknown = ''): boolean =>
  typeof data === 'string' ? data.trim() === '' : isList(data) && data.length === 0;

function readChunk(layer: Part, holder: Part, box: Box, job: Job): Chunk[] {
  const data = holder.get('data');
  if (isBlank(data)) return [];
  if (isList(data)) return [{ ...box, ids: fromList(holder, data, box) }];
  if (typeof data !== 'string') return holder.fail('data', `must be a list of tile ids, not ${show(data)}.`);
  const isCsv = layer.oneOf('encoding', ['csv', 'base64'], 'csv') === 'csv';
  return [{ ...box, ids: isCsv ? fromCsv(holder, data, box) : fromPacked(layer, holder, box, job) }];
}

/** A layer's tiles. One that is not in chunks is a single chunk. */
export function readChunks(layer: Part, mapSize: Size, job: Job): Chunk[] {
  const boxOf = (part: Part, usual?: Size): Box => ({
    x: part.whole('x', 0),
    y: part.whole('y', 0),
    width: part.whole('width', usual?.width, MAP_SIDE),
    height: part.whole('height', usual?.height, MAP_SIDE),
  });
  if (layer.has('chunks'))
    return layer.children('chunks').flatMap((chunk) => readChunk(layer, chunk, boxOf(chunk), job));
  return isBlank(layer.get('data')) ? [] : readChunk(layer, layer, boxOf(layer, mapSize), job);
}

function eachTile(chunks: readonly Chunk[], visit: (x: number, y: number, id: number) => void): void {
  for (const { x, y, width, ids } of chunks) {
    for (let at = 0; at < ids.length; at++) {
      if (ids[at] & TILE_ID_MASK) visit(x + (at % width), y + Math.floor(at / width), ids[at]);
    }
  }
}

/** The box round all tiles, and round `least`. Undefined if there is neither. */
export function boxRound(chunks: readonly Chunk[], least?: Box): Box | undefined {
  let [left, top] = [least?.x ?? Infinity, least?.y ?? Infinity];
  let [right, bottom] = least ? [least.x + least.width - 1, least.y + least.height - 1] : [-Infinity, -Infinity];
  eachTile(chunks, (x, y) => {
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  });
  if (left > right) return undefined;
  const [width, height] = [right - left + 1, bottom - top + 1];
  if (Math.max(width, height) > MAX_MAP_SIDE) {
    refuse(
      `The tiles span ${width} × ${height}, from ${left},${top} to ${right},${bottom}; the most is ${MAX_MAP_SIDE} a side (MAX_MAP_SIDE).`,
    );
  }
  return { x: left, y: top, width, height };
}

/** The ids within a box, row by row. */
export function paste(chunks: readonly Chunk[], box: Box, onOutside: () => void): Uint32Array {
  const ids = new Uint32Array(chunks.length > 0 ? box.width * box.height : 0);
  eachTile(chunks, (x, y, id) => {
    if (x < box.x || y < box.y || x >= box.x + box.width || y >= box.y + box.height) onOutside();
    else ids[(y - box.y) * box.width + x - box.x] = id;
  });
  return ids;
}
