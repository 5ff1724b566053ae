import type { Point, Size } from 'tilewright/engine';
import { FLIP } from '#engine';
import { multiply, type Matrix } from '../../stage/geometry.js';

/** One part of an image, or one patch of colour, at its place in a map's picture. */
export interface Stamp {
  readonly image: string | undefined;
  /** For a stamp without an image. */
  readonly colour?: string;
  readonly transparent: string | undefined;
  readonly tint: string | undefined;
  readonly part: Point & Size;
  /** From the part's own pixels, 0,0 at its top left. */
  readonly matrix: Matrix;
  readonly opacity: number;
}

export function rotation(degrees: number, { x, y }: Point = { x: 0, y: 0 }): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [cos, sin, -sin, cos, x, y];
}

/** Fits a part to a size, flips and turns it as its id says, and stands it on the bottom left corner `foot`. */
export function placing(id: number, part: Size, { width, height }: Size, foot: Point, isHex: boolean): Matrix {
  const [scaleX, scaleY] = [width / part.width, height / part.height];
  if (id < FLIP.turn120) return [scaleX, 0, 0, scaleY, foot.x, foot.y - height];
  const isSwapped = !isHex && (id & FLIP.diagonal) !== 0;
  const [across, down] = [id & FLIP.across ? -1 : 1, id & FLIP.down ? -1 : 1];
  const centre = { x: foot.x + (isSwapped ? height : width) / 2, y: foot.y - (isSwapped ? width : height) / 2 };
  const degrees = isHex ? (id & FLIP.diagonal ? 60 : 0) + (id & FLIP.turn120 ? 120 : 0) : 0;
  const flipped = multiply(
    rotation(degrees, centre),
    isSwapped ? [0, down, across, 0, 0, 0] : [across, 0, 0, down, 0, 0],
  );
  return multiply(flipped, [scaleX, 0, 0, scaleY, -width / 2, -height / 2]);
}
