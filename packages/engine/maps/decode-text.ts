import { MAX_MAP_BYTES } from '../limits.js';
import { MapError } from './problems.js';

// Every JavaScript host has it, though the language's own types leave it out.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

export type TextSource = string | Uint8Array | ArrayBuffer;

/** JSON starts with an ASCII character, so a zero among the first two bytes gives UTF-16 away even without a mark. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of an XML file that declares a code page. Undefined for any other file. */
function decodeAsDeclared(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const encoding = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  if (!encoding || /^(utf|ucs|(us-)?ascii)/i.test(encoding)) return undefined;
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1, which has no €.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const message = `The file cannot be read as the "${encoding}" that it declares. Save it again as UTF-8.`;
    throw new MapError([{ path: [], message, ...placeOf(start, start.indexOf(encoding)) }]);
  }
}

/** Line and column of an offset, both from 1. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  while (breaks.exec(text) && breaks.lastIndex <= offset) {
    line++;
    lineStart = breaks.lastIndex;
  }
  return { line, column: offset - lineStart + 1 };
}

/** A file's text, without its byte-order mark: UTF-8, UTF-16 or what XML declares. No encoding is guessed at. */
export function decodeText(source: TextSource): string {
  if (typeof source !== 'string' && !(source?.byteLength >= 0)) {
    throw new TypeError(
      "Pass a file's text or its bytes. A map that is already parsed can go to createMatch as it is.",
    );
  }
  if ((typeof source === 'string' ? source.length : source.byteLength) > MAX_MAP_BYTES) {
    throw new MapError([{ path: [], message: `The file is larger than ${MAX_MAP_BYTES} bytes (MAX_MAP_BYTES).` }]);
  }
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');

  const bytes = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  const declared = decodeAsDeclared(bytes);
  if (declared !== undefined) return declared;
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const damaged = new TextDecoder(encoding).decode(bytes);
    const message = `The file is not valid ${encoding.toUpperCase()} here. If it was saved as Windows-1252 or another code page, save it again as UTF-8.`;
    throw new MapError([{ path: [], message, ...placeOf(damaged, damaged.indexOf('\ufffd')) }]);
  }
}
