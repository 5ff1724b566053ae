import { MAX_IMAGE_PIXELS } from '../../limits.js';
import { embeddedBytes, embeddedInfo, embedImage, imageInfo, type ImageInfo } from '../art/images.js';
import { encodeArtRows } from '../art/tile-ids.js';
import { unlessEmpty } from './compact.js';
import { Budget, PAST_MAP_BYTES, TOO_LARGE } from './limits.js';
import { refuse } from './part.js';
import { isAddress, pathFrom } from './paths.js';
import { Warnings } from './warnings.js';

type Files = (path: string) => Uint8Array | undefined;

/** What the parts of one import share: its warnings, its files and images, and its limits. */
export class Job {
  readonly warnings = new Warnings();
  readonly inflated = new Budget(`Decompressed, the tile layers would take ${PAST_MAP_BYTES}.`);
  readonly written = new Budget(TOO_LARGE);
  private readonly fileBytes = new Budget(`The map and the files that it names take ${PAST_MAP_BYTES}.`);
  private readonly held = new Map<string, string | undefined>();
  private pixels = 0;

  constructor(
    private readonly files: Files | undefined,
    ownBytes: number,
  ) {
    this.fileBytes.spend(ownBytes);
  }

  find(path: string): Uint8Array | undefined {
    const bytes = isAddress(path) ? undefined : this.files?.(path);
    this.fileBytes.spend(bytes?.length ?? 0);
    return bytes;
  }

  /** A file that the map cannot do without. */
  need(path: string, what: string): Uint8Array {
    if (isAddress(path)) refuse('This is an address, and none is fetched. Save the file beside the map.');
    return (
      this.find(path) ??
      refuse(`The ${what} is missing. It is looked for at ${JSON.stringify(path)}, from the map's folder.`)
    );
  }

  /** Embeds the image that the file `from` names, if it can. Gives the image's name in the map. */
  image(from: string, source: string): string {
    if (source.startsWith('data:')) return this.inlineImage(source);
    const path = pathFrom(from, source);
    this.embed(path, path);
    return path;
  }

  embed(name: string, path: string): void {
    if (this.held.has(name)) return;
    const bytes = this.find(path);
    if (bytes) return this.hold(name, bytes);
    this.held.set(name, undefined);
    const kind = isAddress(path)
      ? 'These images are addresses, and none is fetched'
      : 'These images are missing, so they are not drawn';
    this.warnings.list(kind, JSON.stringify(path.slice(-200)));
  }

  sizeOf(name: string): ImageInfo | undefined {
    return embeddedInfo(this.held.get(name) ?? '');
  }

  images(): Record<string, string> | undefined {
    return unlessEmpty(
      Object.fromEntries([...this.held].flatMap(([name, address]) => (address ? [[name, address]] : []))),
    );
  }

  rows(ids: Uint32Array, width: number): string[] {
    const rows = encodeArtRows(ids, width);
    for (const row of rows) this.written.spend(row.length);
    return rows;
  }

  private inlineImage(address: string): string {
    const name = `embedded-${this.held.size}`;
    let bytes: Uint8Array = new Uint8Array();
    try {
      bytes = embeddedBytes(address.slice(address.indexOf(',') + 1));
    } catch {
      // What is not Base64 is no image either, and is named as that.
    }
    this.hold(name, bytes);
    return name;
  }

  private hold(name: string, bytes: Uint8Array): void {
    this.held.set(name, undefined);
    const info = imageInfo(bytes);
    if (!info)
      return this.warnings.name('These images are no PNG, JPEG, GIF, WebP or BMP, so they are not drawn', name);
    if (this.pixels + info.width * info.height > MAX_IMAGE_PIXELS) {
      return this.warnings.name(`Past ${MAX_IMAGE_PIXELS} pixels (MAX_IMAGE_PIXELS), these images are left out`, name);
    }
    this.pixels += info.width * info.height;
    this.written.spend((bytes.length * 4) / 3);
    this.held.set(name, embedImage(bytes));
  }
}
