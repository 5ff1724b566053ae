import type { Size } from '../../playground/index.js';

// Every JavaScript host has them, though the language's own types leave them out.
declare function atob(base64: string): string;
declare function btoa(binary: string): string;

export interface ImageInfo extends Size {
  readonly type: 'png' | 'jpeg' | 'gif' | 'webp' | 'bmp';
}

const ADDRESS_START = /^data:image\/(png|jpeg|gif|webp|bmp);base64,/;
/** In Base64. Only a JPEG can have its size further in. */
const HEADER_LENGTH = 48;

/** Throws on what is not Base64. */
export function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

function jpegSize(data: DataView): Size {
  for (let at = 2; ;) {
    const marker = data.getUint8(at + 1);
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return { width: data.getUint16(at + 7), height: data.getUint16(at + 5) };
    at += marker === 0xff ? 1 : 2 + data.getUint16(at + 2);
  }
}

function webpSize(data: DataView, kind: string): Size {
  const bits = (at: number, skip: number, count: number): number =>
    (data.getUint32(at, true) >>> skip) & ((1 << count) - 1);
  if (kind === 'X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  if (kind === 'L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
}

/** What an image's first bytes say of it. Undefined for a file that is no PNG, JPEG, GIF, WebP or BMP. */
export function imageInfo(bytes: Uint8Array): ImageInfo | undefined {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (start.startsWith('\x89PNG')) return { type: 'png', width: data.getUint32(16), height: data.getUint32(20) };
    if (start.startsWith('\xff\xd8\xff')) return { type: 'jpeg', ...jpegSize(data) };
    if (start.startsWith('GIF8'))
      return { type: 'gif', width: data.getUint16(6, true), height: data.getUint16(8, true) };
    if (/^RIFF.{4}WEBPVP8/s.test(start)) return { type: 'webp', ...webpSize(data, start[15]) };
    if (/^BM.{4}\0{4}/s.test(start))
      return { type: 'bmp', width: data.getUint32(18, true), height: Math.abs(data.getInt32(22, true)) };
  } catch {
    // It ends before its size.
  }
  return undefined;
}

/** An image file as a map keeps it. Undefined if it is none. */
export function embedImage(bytes: Uint8Array): string | undefined {
  const info = imageInfo(bytes);
  return info && `data:image/${info.type};base64,${toBase64(bytes)}`;
}

/** The file that a base64 `data:` address holds. */
export const embeddedBytes = (address: string): Uint8Array => fromBase64(address.replace(ADDRESS_START, ''));

/** Undefined unless the address holds an image of the type that it says. */
export function embeddedInfo(address: string): ImageInfo | undefined {
  const [start, type] = ADDRESS_START.exec(address) ?? [];
  if (!start) return undefined;
  try {
    const info = imageInfo(embeddedBytes(type === 'jpeg' ? address : address.slice(0, start.length + HEADER_LENGTH)));
    return info?.type === type ? info : undefined;
  } catch {
    return undefined;
  }
}
