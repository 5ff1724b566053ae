import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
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

export const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

/**
 * Writes all files or none: each is whole under another name before the first takes its own. A link stays a link, and a
 * file keeps its permissions.
 */
export function writeTogether(files: ReadonlyMap<string, string | Uint8Array>): void {
  const targets = [...files].map(([file, content]) => {
    const earlier = statSync(file, { throwIfNoEntry: false });
    if (earlier && !earlier.isFile())
      throw new Error(`${file} is ${earlier.isDirectory() ? 'a folder, ' : ''}not a file.`);
    if (earlier) accessSync(file, constants.W_OK);
    const path = earlier ? realpathSync(file) : file;
    return { path, unfinished: `${path}.${process.pid}.part`, content, mode: earlier?.mode };
  });
  try {
    for (const { unfinished, content, mode } of targets) {
      writeFileSync(unfinished, content);
      if (mode !== undefined) chmodSync(unfinished, mode);
    }
    for (const { unfinished, path } of targets) renameSync(unfinished, path);
  } finally {
    for (const { unfinished } of targets) if (existsSync(unfinished)) rmSync(unfinished);
  }
}

/** The file is either as it was or whole. A pipe or a device is written to, not replaced. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(file, content);
  else writeTogether(new Map([[file, content]]));
}
