import { own } from '../../../json.js';
import type { MapArt } from '../../art/format.js';
import { embeddedBytes, imageInfo } from '../../art/images.js';
import { stemOf } from '../paths.js';
import type { Warnings } from '../warnings.js';

interface ImageFile {
  readonly image: string;
  readonly imagewidth?: number;
  readonly imageheight?: number;
}

const safe = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}_-]+/gu, '_')
    .replace(/^-/, '_')
    .slice(0, 30);

/** The image files of an export. A map chooses a part of each name, but never a folder or an extension. */
export class ImageFiles {
  readonly files = new Map<string, Uint8Array>();
  /** The map's own name for each file. */
  readonly names = new Map<string, string>();
  private readonly known = new Map<string, ImageFile>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly exportName: string,
    private readonly art: MapArt,
    private readonly warnings: Warnings,
  ) {}

  /** An image of the map. One that it does not hold is only named. */
  named(name: string): ImageFile {
    const address = own(this.art.images, name);
    if (address === undefined) {
      if (name) this.warnings.name('The map does not hold these images, so no file is written for them', name);
      return { image: name };
    }
    const file = this.known.get(name) ?? this.add(stemOf(name), embeddedBytes(address));
    this.known.set(name, file);
    this.names.set(file.image, name);
    return file;
  }

  add(label: string, bytes: Uint8Array): ImageFile {
    const { type = 'png', width = 0, height = 0 } = imageInfo(bytes) ?? {};
    const stem = `${safe(stemOf(this.exportName)) || 'map'}-${safe(label)}`;
    let image = `${stem}.${type}`;
    // Some disks tell no case apart.
    for (let count = this.taken.size; this.taken.has(image.toLowerCase()); count++) image = `${stem}-${count}.${type}`;
    this.taken.add(image.toLowerCase());
    this.files.set(image, bytes);
    return { image, imagewidth: width, imageheight: height };
  }
}
