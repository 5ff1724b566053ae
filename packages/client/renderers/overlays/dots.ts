import { NEUTRAL } from 'tilewright/engine';
import type { Figure } from '../motion/figure.js';
import { createContext } from '../pictures/context.js';
import type { Palette } from '../pictures/palette.js';

const NEUTRAL_DOT = '#f6e7b2';
/** Past this many, a rim round each would hide the colours. */
const MOST_RIMMED = 500;

/** Draws actors as dots in their seats' colours. It sets pixels itself, since an army's worth of `fillRect` is slow. */
export class Dots {
  private readonly layer = createContext(1, 1);
  private image = new ImageData(1, 1);

  constructor(private readonly palette: Palette) {}

  /** At `scale` pixels to a tile, and at least `smallest` across. */
  paint(context: CanvasRenderingContext2D, figures: readonly Figure[], scale: number, smallest: number): void {
    const { palette, layer } = this;
    const { width, height } = context.canvas;
    if (width === 0 || height === 0) return;
    if (width !== this.image.width || height !== this.image.height) {
      this.image = new ImageData(width, height);
      Object.assign(layer.canvas, { width, height });
    }
    const pixels = new Int32Array(this.image.data.buffer).fill(0);
    const dot = (figure: Figure, rim: number, colour: number): void => {
      if (figure.role === 'missile') return;
      const side = Math.round(Math.max(smallest, figure.extent.width * scale)) + 2 * rim;
      const left = Math.round(figure.x * scale - side / 2);
      const top = Math.round(figure.y * scale - side / 2);
      const right = Math.min(width, left + side);
      const bottom = Math.min(height, top + side);
      for (let y = Math.max(0, top); y < bottom; y++)
        for (let x = Math.max(0, left); x < right; x++) pixels[y * width + x] = colour;
    };
    // A light rim sets the black seat off from forest and fog.
    const [dark, light, selected, neutral] = ['#0008', '#fff9', '#fff', NEUTRAL_DOT].map((css) => palette.pixel(css));
    if (figures.length <= MOST_RIMMED)
      for (const figure of figures) dot(figure, 1, figure.actor.seat === NEUTRAL ? dark : light);
    const seats: (number | undefined)[] = [];
    for (const figure of figures) {
      const { seat } = figure.actor;
      const own = seat === NEUTRAL ? neutral : (seats[seat] ??= palette.pixel(palette.seat(seat)));
      dot(figure, 0, figure.isSelected ? selected : own);
    }
    layer.putImageData(this.image, 0, 0);
    context.drawImage(layer.canvas, 0, 0);
  }
}
