import { gzipSync } from 'node:zlib';

const BLOCK = 512;
const MAX_NAME_BYTES = 100;

/** A ustar header, with no time or owner, so that the same files always give the same bytes. */
function headerOf(path: string, size: number): Buffer {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, at: number, digits: number): number =>
    header.write(value.toString(8).padStart(digits, '0'), at);
  const cut = Buffer.byteLength(path) > MAX_NAME_BYTES ? path.lastIndexOf('/') : -1;
  header.write(path.slice(cut + 1), 0, MAX_NAME_BYTES);
  octal(0o644, 100, 7);
  octal(size, 124, 11);
  octal(0, 136, 11);
  // The checksum counts its own place as spaces. "0" is a plain file.
  header.write(`${' '.repeat(8)}0`, 148);
  header.write('ustar\x0000', 257);
  if (cut >= 0) header.write(path.slice(0, cut), 345, 155);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  octal(checksum, 148, 6);
  header[154] = 0;
  return header;
}

/** Packs files as npm does. `npm pack` itself cannot serve, as some of its versions always run a package's build. */
export function tarball(files: readonly (readonly [path: string, content: Buffer])[]): Buffer {
  const blocks = files.flatMap(([path, content]) => [
    headerOf(`package/${path}`, content.length),
    content,
    Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}
