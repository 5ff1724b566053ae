import type { MapArt, Size } from 'tilewright/engine';
import { embeddedInfo } from '#engine';
import { createContext } from '../pictures/context.js';
import type { Stamp } from './stamp.js';

export type Decoded = CanvasImageSource & Size;

/** What decodes and recolours images. Default: the browser. */
export interface ImageTools {
  decode(address: string): Promise<Decoded>;
  createContext(width: number, height: number): CanvasRenderingContext2D;
}

const BROWSER: ImageTools = {
  async decode(address) {
    const image = Object.assign(new Image(), { src: address });
    await image.decode();
    return image;
  },
  createContext,
};

/** Each tint is a whole copy of an image, so a map with many gets only so many pixels' worth. */
const MOST_RECOLOURED_PIXELS = 1 << 26;

const channelsOf = (colour: string): number[] =>
  [1, 3, 5, 7].map((at) => parseInt(colour.slice(at, at + 2) || 'ff', 16));

/** A map's images, decoded. */
export class ArtImages {
  private readonly recoloured = new Map<string, Decoded>();
  private recolouredPixels = 0;

  /** @param damaged The names of those that could not be decoded. */
  constructor(
    private readonly decoded: ReadonlyMap<string, Decoded>,
    readonly damaged: readonly string[],
    private readonly tools: ImageTools,
  ) {}

  get({
    image = '',
    transparent,
    tint,
  }: Pick<Stamp, 'image'> & Partial<Pick<Stamp, 'transparent' | 'tint'>>): Decoded | undefined {
    const plain = this.decoded.get(image);
    if (!plain || !(transparent ?? tint)) return plain;
    const key = `${transparent} ${tint} ${image}`;
    if (!this.recoloured.has(key) && (this.recolouredPixels += plain.width * plain.height) <= MOST_RECOLOURED_PIXELS)
      this.recoloured.set(key, this.recolour(plain, transparent, tint));
    return this.recoloured.get(key) ?? plain;
  }

  private recolour(image: Decoded, transparent: string | undefined, tint = '#ffffff'): Decoded {
    const context = this.tools.createContext(image.width, image.height);
    context.drawImage(image, 0, 0);
    const pixels = context.getImageData(0, 0, image.width, image.height);
    const { data } = pixels;
    const [red, green, blue] = transparent ? channelsOf(transparent) : [-1, -1, -1];
    const factors = channelsOf(tint);
    for (let at = 0; at < data.length; at += 4) {
      if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) data[at + 3] = 0;
      else for (let channel = 0; channel < 4; channel++) data[at + channel] *= factors[channel] / 255;
    }
    context.putImageData(pixels, 0, 0);
    return context.canvas;
  }
}

/** Decodes the images that a map holds. It fetches nothing, and never rejects. */
export async function loadArtImages(art: MapArt | undefined, tools = BROWSER): Promise<ArtImages> {
  const decoded = new Map<string, Decoded>();
  const entries = Object.entries(art?.images ?? {});
  await Promise.allSettled(
    entries.map(async ([name, address]) => embeddedInfo(address) && decoded.set(name, await tools.decode(address))),
  );
  const damaged = entries.flatMap(([name]) => (decoded.has(name) ? [] : [name]));
  return new ArtImages(decoded, damaged, tools);
}
