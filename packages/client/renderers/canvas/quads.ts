import type { TextureSource } from 'pixi.js';
import type { Point, Size } from 'tilewright/engine';
import type { Box } from '../camera/box.js';
import type { Cutout } from '../pictures/cutouts.js';
import { QuadMesh, WORDS_PER_QUAD } from './quad-mesh.js';
import type { Tint } from './tint.js';

/** A part of a texture, in whole numbers from 0 to `CELL_SPAN`. */
export type Cell = Box;

const FIRST_CAPACITY = 64;
/** In radians. Up to here two terms of their series give the sine and the cosine to a thousandth. */
const SMALL_ANGLE = 0.35;

/** Where a quad's own 0,0 lies, and how it is scaled and then turned about that. */
export class Pivot {
  x = 0;
  y = 0;
  angle = 0;
  /** Negative mirrors it. */
  scaleX = 1;
  scaleY = 1;
}

/** Rectangles from one texture, drawn in the order they were added and in one call. The list is written afresh each time. */
export class Quads {
  readonly mesh: QuadMesh;
  private floats = new Float32Array(FIRST_CAPACITY * WORDS_PER_QUAD);
  private integers = new Int32Array(this.floats.buffer);
  private count = 0;

  constructor(texture: TextureSource) {
    this.mesh = new QuadMesh(texture);
  }

  begin(): void {
    this.count = 0;
  }

  /** Centred on x and y. */
  add(cell: Cell, x: number, y: number, width: number, height: number, tint: Tint): void {
    const at = this.open(cell, tint);
    const { floats } = this;
    floats[at] = floats[at + 12] = x - width / 2;
    floats[at + 4] = floats[at + 8] = x + width / 2;
    floats[at + 1] = floats[at + 5] = y - height / 2;
    floats[at + 9] = floats[at + 13] = y + height / 2;
  }

  /** Where a cutout belongs that stands at x and y. */
  place(cell: Cell | undefined, cutout: Cutout, x: number, y: number, tint: Tint): void {
    if (cell) this.add(cell, x + cutout.x, y + cutout.y, cutout.width, cutout.height, tint);
  }

  /** The same, less a share of the picture at each side. */
  placeCut(cell: Cell | undefined, cutout: Cutout, x: number, y: number, tint: Tint, cut: Box): void {
    if (!cell) return;
    const [across, down] = [cell.right - cell.left, cell.bottom - cell.top];
    const part = {
      left: Math.round(cell.left + cut.left * across),
      top: Math.round(cell.top + cut.top * down),
      right: Math.round(cell.right - cut.right * across),
      bottom: Math.round(cell.bottom - cut.bottom * down),
    };
    const { width, height } = cutout;
    this.add(
      part,
      x + cutout.x + ((cut.left - cut.right) * width) / 2,
      y + cutout.y + ((cut.top - cut.bottom) * height) / 2,
      (1 - cut.left - cut.right) * width,
      (1 - cut.top - cut.bottom) * height,
      tint,
    );
  }

  /** @param shape Its centre and its size, from the pivot. */
  addTurned(cell: Cell, shape: Point & Size, pivot: Pivot, tint: Tint): void {
    const at = this.open(cell, tint);
    const { floats } = this;
    const { x, y, angle, scaleX, scaleY } = pivot;
    const isSmall = Math.abs(angle) < SMALL_ANGLE;
    const sin = isSmall ? angle - (angle * angle * angle) / 6 : Math.sin(angle);
    const cos = isSmall ? 1 - (angle * angle) / 2 : Math.cos(angle);
    const left = (shape.x - shape.width / 2) * scaleX;
    const right = left + shape.width * scaleX;
    const top = (shape.y - shape.height / 2) * scaleY;
    const bottom = top + shape.height * scaleY;
    floats[at] = x + left * cos - top * sin;
    floats[at + 1] = y + left * sin + top * cos;
    floats[at + 4] = x + right * cos - top * sin;
    floats[at + 5] = y + right * sin + top * cos;
    floats[at + 8] = x + right * cos - bottom * sin;
    floats[at + 9] = y + right * sin + bottom * cos;
    floats[at + 12] = x + left * cos - bottom * sin;
    floats[at + 13] = y + left * sin + bottom * cos;
  }

  end(): void {
    this.mesh.show(this.floats, this.count);
  }

  /** Writes all of a quad but the places of its corners, which go clockwise from the top left. Gives its first word. */
  private open({ left, top, right, bottom }: Cell, tint: Tint): number {
    const at = this.count++ * WORDS_PER_QUAD;
    if (at === this.floats.length) this.grow();
    const { integers } = this;
    integers[at + 2] = left | (top << 16);
    integers[at + 6] = right | (top << 16);
    integers[at + 10] = right | (bottom << 16);
    integers[at + 14] = left | (bottom << 16);
    integers[at + 3] = integers[at + 7] = integers[at + 11] = integers[at + 15] = tint;
    return at;
  }

  private grow(): void {
    const integers = new Int32Array(2 * this.integers.length);
    integers.set(this.integers);
    this.integers = integers;
    this.floats = new Float32Array(integers.buffer);
  }
}
