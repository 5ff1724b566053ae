import type { Point } from 'tilewright/engine';
import type { Cutout } from '../pictures/cutouts.js';
import type { Atlas } from './atlas.js';
import { Pivot, Quads } from './quads.js';
import type { Shapes } from './shapes.js';
import type { Tint } from './tint.js';

/** Draws cutouts and shapes from the atlas into one list of quads. */
export class Brush {
  readonly quads: Quads;
  /** Set anew for each turned quad, so that a frame allocates none. */
  readonly pivot = new Pivot();

  constructor(
    readonly atlas: Atlas,
    private readonly shapes: Shapes,
  ) {
    this.quads = new Quads(atlas.source);
  }

  cutout(cutout: Cutout, { x, y }: Point, tint: Tint): void {
    this.quads.place(this.atlas.cellOf(cutout), cutout, x, y, tint);
  }

  /** Turned by `angle` and scaled about its own centre. */
  turned(cutout: Cutout, { x, y }: Point, tint: Tint, angle: number, scale = 1): void {
    const { pivot } = this;
    const cell = this.atlas.cellOf(cutout);
    pivot.x = x + cutout.x;
    pivot.y = y + cutout.y;
    pivot.angle = angle;
    pivot.scaleX = pivot.scaleY = scale;
    if (cell) this.quads.addTurned(cell, { x: 0, y: 0, width: cutout.width, height: cutout.height }, pivot, tint);
  }

  shape(name: keyof Shapes, x: number, y: number, width: number, height: number, tint: Tint): void {
    const cell = this.atlas.cellOf(this.shapes[name]);
    if (cell) this.quads.add(cell, x, y, width, height, tint);
  }
}
