import { checkPositive } from '../checks.js';
import type { Box, Point, Size } from '../geometry.js';
import { rowCountOf, type SpriteAnimation, type SpriteSheet } from '../sprite-sheet.js';

/** A part of an image. An atlas may have trimmed it: then it lies at `inset` in a larger `whole`. */
export interface Frame extends Box {
  readonly inset: Point;
  readonly whole: Size;
}

export interface Atlas {
  readonly names: readonly string[];
  readonly frames: readonly Frame[];
  readonly animations: Readonly<Record<string, SpriteAnimation>>;
}

/** How an image is divided into frames, if it is. */
export interface Cuts {
  readonly sheet?: SpriteSheet;
  readonly atlas?: Atlas;
}

/** A loaded image, or the placeholder for one. */
export class StageImage {
  /** @internal Null in a placeholder. */
  readonly element: HTMLImageElement | null;
  /** @internal */
  readonly cuts: Cuts;

  /** @internal */
  constructor(
    readonly address: string,
    readonly size: Size,
    element: HTMLImageElement | null,
    cuts: Cuts = {},
  ) {
    this.element = element;
    this.cuts = cuts;
  }
}

export const placeholderFor = (address: string): StageImage => new StageImage(address, { width: 32, height: 32 }, null);

export function cellOf(image: Size, sheet: SpriteSheet, column: number, row: number): Frame {
  const whole = { width: image.width / sheet.columns, height: image.height / rowCountOf(sheet) };
  return { x: column * whole.width, y: row * whole.height, ...whole, inset: { x: 0, y: 0 }, whole };
}

export function checkSheet(sheet: SpriteSheet): void {
  checkPositive("A sheet's columns", sheet.columns);
  checkPositive("A sheet's rows", rowCountOf(sheet));
  for (const [name, { frames, fps }] of Object.entries(sheet.animations ?? {})) {
    checkPositive(`The fps of "${name}"`, fps);
    if (frames.length > 0 && frames.every((column) => column >= 0 && column < sheet.columns)) continue;
    throw new Error(`The animation "${name}" needs frames from 0 to ${sheet.columns - 1}, not [${frames.join(', ')}].`);
  }
}
