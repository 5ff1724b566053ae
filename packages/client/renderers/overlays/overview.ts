import type { View } from 'tilewright/engine';
import { forEachChange } from '../pictures/changed-tiles.js';
import { createContext } from '../pictures/context.js';
import { FOG_COLOUR, type Palette } from '../pictures/palette.js';

/** By sighting: how much of a tile's colour shows through the fog. */
const LIGHT = [0, 0.55, 1];

/** The terrain and the fog as an image with a pixel for each tile. */
export class Overview {
  private readonly context: CanvasRenderingContext2D;
  private readonly image: ImageData;
  private readonly colours = new Map<string, number>();
  private drawn: View | undefined;

  constructor(
    { width, height }: View['map'],
    private readonly palette: Palette,
  ) {
    this.context = createContext(width, height);
    this.image = new ImageData(width, height);
  }

  of(view: View): HTMLCanvasElement {
    const { data, width } = this.image;
    let hasChanged = false;
    const paint = (x: number, y: number): void => {
      const colour = this.colourOf(view.terrain[y][x]);
      const light = LIGHT[view.fog?.[y][x] ?? 2];
      const first = (y * width + x) * 4;
      for (let channel = 0; channel < 3; channel++)
        data[first + channel] = ((colour >> (channel * 8)) & 255) * light + FOG_COLOUR[channel] * (1 - light);
      data[first + 3] = colour >>> 24;
      hasChanged = true;
    };
    forEachChange(this.drawn?.terrain, view.terrain, paint);
    if (this.drawn) forEachChange(this.drawn.fog, view.fog, paint);
    if (hasChanged) this.context.putImageData(this.image, 0, 0);
    this.drawn = view;
    return this.context.canvas;
  }

  private colourOf(terrain: string): number {
    let colour = this.colours.get(terrain);
    if (colour === undefined) this.colours.set(terrain, (colour = this.palette.pixel(this.palette.terrain(terrain))));
    return colour;
  }
}
