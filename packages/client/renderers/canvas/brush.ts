import type { Point } from 'tilewright/engine';
import type { Cutout } from '../pictures/cutouts.js';
import type { Atlas } from './atlas.js';
import { Quads, type Tint } from './quads.js';
import type { Shapes } from './shapes.js';

/** Draws cutouts and shapes from the atlas into one list of quads. */
export class Brush {
  readonly quads: Quads;

  constructor(
    readonly atlas: Atlas,
    private readonly shapes: Shapes,
  ) {
    this.quads = new Quads(atlas.whole);
  }

  /** Turned by `angle` and scaled about its own centre. */
  cutout(cutout: Cutout, { x, y }: Point, tint: Tint, angle = 0, scale = 1): void {
    const quad = this.quads.place(this.atlas.textureOf(cutout), cutout, x, y, tint);
    if (!quad) return;
    quad.rotation = angle;
    quad.scaleX *= scale;
    quad.scaleY *= scale;
  }

  shape(name: keyof Shapes, x: number, y: number, width: number, height: number, tint: Tint): void {
    const texture = this.atlas.textureOf(this.shapes[name]);
    if (texture) this.quads.add(texture, x, y, width, height, tint);
  }
}
