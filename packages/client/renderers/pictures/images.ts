import { rowCountOf } from '../../stage/sprite-sheet.js';
import { createContext } from './context.js';
import type { Cutout } from './cutouts.js';

/** Loads images, and paints cutouts from them at any size: an SVG is as sharp as the size allows. */
export class Images {
  private readonly images = new Map<string, HTMLImageElement>();
  private readonly loading = new Set<HTMLImageElement>();

  /** @param onSettled Called whenever the last image that was asked for has come, or has failed to. */
  constructor(
    private readonly onSettled: () => void,
    private readonly signal: AbortSignal,
    private readonly isPixelArt = false,
  ) {}

  get isLoading(): boolean {
    return this.loading.size > 0;
  }

  /** Starts to load what is missing. */
  has({ image, cloth }: Cutout): boolean {
    return [image, cloth].filter((address) => address && this.loading.has(this.load(address))).length === 0;
  }

  /** For a cutout that it `has`. */
  paint(cutout: Cutout, width: number, height: number): HTMLCanvasElement {
    const { image, cloth, colour } = cutout;
    const context = createContext(width, height);
    context.imageSmoothingEnabled = !this.isPixelArt;
    if (cloth) {
      this.stretch(context, cloth, cutout);
      context.globalCompositeOperation = 'source-in';
      context.fillStyle = colour;
      context.fillRect(0, 0, width, height);
      context.globalCompositeOperation = 'source-over';
    }
    if (image) this.stretch(context, image, cutout);
    return context.canvas;
  }

  private stretch(context: CanvasRenderingContext2D, address: string, { sheet, column, row }: Cutout): void {
    const { width, height } = context.canvas;
    const image = this.load(address);
    // A patch that nobody overlooks stands in for an image that failed to load.
    context.fillStyle = '#f0f8';
    if (image.dataset.failed) context.fillRect(0, 0, width, height);
    else
      context.drawImage(
        image,
        -column * width,
        -row * height,
        width * (sheet?.columns ?? 1),
        height * (sheet ? rowCountOf(sheet) : 1),
      );
  }

  private load(address: string): HTMLImageElement {
    const known = this.images.get(address);
    if (known) return known;
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: address });
    const settle = ({ type }: Event): void => {
      if (type === 'error') {
        image.dataset.failed = 'true';
        console.error(`The picture ${address.slice(0, 200)} cannot be loaded.`);
      }
      this.loading.delete(image);
      if (!this.isLoading) this.onSettled();
    };
    for (const type of ['load', 'error']) image.addEventListener(type, settle, { signal: this.signal });
    this.images.set(address, image);
    this.loading.add(image);
    return image;
  }
}
