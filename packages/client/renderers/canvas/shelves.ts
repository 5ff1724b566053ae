import type { Point } from 'tilewright/engine';

/** A shelf takes what is at least this share of its height. */
const SNUG = 0.7;

/** Packs rectangles into a square, in rows of about the same height. */
export class Shelves {
  private readonly shelves: { readonly y: number; readonly height: number; x: number }[] = [];
  private top = 0;

  constructor(private readonly side: number) {}

  /** The top left corner, or nothing if there is no room. */
  find(width: number, height: number): Point | undefined {
    const { side, shelves } = this;
    let shelf = shelves.find((each) => height <= each.height && height >= each.height * SNUG && each.x + width <= side);
    if (!shelf) {
      if (this.top + height > side || width > side) return undefined;
      shelves.push((shelf = { x: 0, y: this.top, height }));
      this.top += height;
    }
    shelf.x += width;
    return { x: shelf.x - width, y: shelf.y };
  }
}
