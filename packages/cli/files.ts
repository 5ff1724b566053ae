import { closeSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { MAX_MAP_BYTES } from 'tilewright/engine';

const CHUNK_BYTES = 1 << 20;

/** Stops just past the limit, which the engine then names, so a huge file or an endless pipe is never held whole. */
export function readLimited(file: string): Uint8Array {
  const descriptor = openSync(file, 'r');
  try {
    const chunks: Uint8Array[] = [];
    for (let total = 0; total <= MAX_MAP_BYTES;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(length < CHUNK_BYTES ? Buffer.from(chunk.subarray(0, length)) : chunk);
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

/** The file is either as it was or whole. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const unfinished = `${file}.${process.pid}.part`;
  try {
    writeFileSync(unfinished, content);
    renameSync(unfinished, file);
  } finally {
    rmSync(unfinished, { force: true });
  }
}
