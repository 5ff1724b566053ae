import { viewOf } from './checksums.js';

interface ZstdFrame {
  /** The frame's blocks under a header of ours, as the decoder allocates whatever window a header asks for. */
  readonly bytes: Uint8Array;
  readonly checksum: number | undefined;
  readonly end: number;
}

const MAGIC = 0xfd2fb528;
const RUN_BLOCK = 1;
/** The decoder moves its whole window for each block, so their number is held to what a compressor would make. */
const LEAST_MEAN_BLOCK = 8192;
const SPARE_BLOCKS = 64;

/** The frame that the data starts with, for content of at most `size` bytes. Throws if there is none. */
export function zstdFrame(packed: Uint8Array, size: number): ZstdFrame {
  const data = viewOf(packed);
  if (data.getUint32(0, true) !== MAGIC) throw new Error('No frame.');
  const flags = data.getUint8(4);
  const isOneSegment = (flags & 32) !== 0;
  const first = 5 + (isOneSegment ? 0 : 1) + [0, 1, 2, 4][flags & 3] + [isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6];
  let end = first;
  for (let count = 0, isLast = false; !isLast; count++) {
    if (count > SPARE_BLOCKS + size / LEAST_MEAN_BLOCK) throw new Error('Too many blocks.');
    const header = data.getUint16(end, true) | (data.getUint8(end + 2) << 16);
    isLast = (header & 1) === 1;
    end += 3 + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3);
  }
  if (end > packed.length) throw new Error('Cut short.');
  const bytes = new Uint8Array(6 + end - first);
  bytes.set(packed.subarray(0, 4));
  bytes[5] = Math.max(0, 32 - Math.clz32(size) - 10) << 3;
  bytes.set(packed.subarray(first, end), 6);
  return flags & 4 ? { bytes, checksum: data.getUint32(end, true), end: end + 4 } : { bytes, checksum: undefined, end };
}
