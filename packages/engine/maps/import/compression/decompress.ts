import { Gunzip, Unzlib } from 'fflate';
import { Decompress } from 'fzstd';
import { adler32, crc32, viewOf, xxh64Low } from './checksums.js';
import { zstdFrame } from './zstd-frame.js';

/** Deflate grows by 1,032 times at most, so a bomb is stopped within 4 MiB. */
const SLICE_BYTES = 4096;
/** More than the longest block that gives nothing until it is whole. */
const MOST_IDLE_BYTES = 1 << 17;

class Output {
  readonly bytes: Uint8Array;
  length = 0;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
  }

  readonly take = (piece: Uint8Array): void => {
    const at = this.length;
    this.length += piece.length;
    // Throws past the end, which stops the decoder.
    this.bytes.set(piece, at);
  };

  get filled(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

/** As Tiled does, it tells gzip from zlib by the data. */
function inflate(packed: Uint8Array, output: Output): boolean {
  const isGzip = packed[0] === 0x1f;
  const stream = isGzip ? new Gunzip(output.take) : new Unzlib(output.take);
  for (let at = 0, idle = 0; at < packed.length; at += SLICE_BYTES) {
    const before = output.length;
    stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    idle = output.length > before ? 0 : idle + SLICE_BYTES;
    if (idle > MOST_IDLE_BYTES) return false;
  }
  const data = viewOf(packed);
  if (isGzip) return data.getUint32(packed.length - 8, true) === crc32(output.filled);
  return data.getUint32(packed.length - 4) === adler32(output.filled);
}

function unzstd(packed: Uint8Array, output: Output): boolean {
  const { bytes, checksum, end } = zstdFrame(packed, output.bytes.length);
  new Decompress(output.take).push(bytes, true);
  return end === packed.length && (checksum === undefined || checksum === xxh64Low(output.filled));
}

/** Never holds more than `size` bytes, whatever the data declares. */
export function decompress(
  packed: Uint8Array,
  method: 'zlib' | 'gzip' | 'zstd',
  size: number,
): Uint8Array | 'longer' | 'damaged' {
  const output = new Output(size);
  try {
    return (method === 'zstd' ? unzstd : inflate)(packed, output) ? output.filled : 'damaged';
  } catch {
    return output.length > size ? 'longer' : 'damaged';
  }
}
