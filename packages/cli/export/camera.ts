import { createGrid, type Grid, type Region, type Size, type Tile, type View } from 'tilewright/engine';
import type { Scene } from './scene.js';

/** More would be too small for a finger on a phone. */
const LARGEST_WINDOW = { width: 13, height: 11 };
const HEX_LENGTH = 1.15;

const short = (value: number): number => Number(value.toFixed(3));

/** A tile's box and its outline. */
function shapeOf({ name, spec }: Grid): Size & { readonly outline: string } {
  if (name === 'staggered') return { width: 1.6, height: 0.9, outline: 'polygon(50% 0,100% 50%,50% 100%,0 50%)' };
  if (name !== 'hex') return { width: 1, height: 1, outline: 'none' };
  return typeof spec === 'object' && spec.type === 'hex' && spec.top === 'flat'
    ? { width: HEX_LENGTH, height: 1, outline: 'polygon(25% 0,75% 0,100% 50%,75% 100%,25% 100%,0 50%)' }
    : { width: 1, height: HEX_LENGTH, outline: 'polygon(50% 0,100% 25%,100% 75%,50% 100%,0 75%,0 25%)' };
}

/** A window of one size on the board, in square tiles. It shows the hero's area, or follows the hero where that is larger. */
export class Camera {
  private readonly grid: Grid;
  private readonly tile: ReturnType<typeof shapeOf>;
  private readonly whole: Region;
  private readonly window: Size;

  constructor({ grid, width, height }: View['map'], scenes: readonly Scene[]) {
    this.grid = createGrid(grid);
    this.tile = shapeOf(this.grid);
    this.whole = { x: 0, y: 0, width, height };
    const boxes = scenes.map(({ area }) => this.boxOf(area ?? this.whole));
    // With nobody to follow, all must be in sight.
    const isFollowing = scenes.some(({ hero }) => hero);
    const side = (key: keyof Size): number =>
      Math.min(isFollowing ? LARGEST_WINDOW[key] : Infinity, Math.max(...boxes.map((box) => box[key])));
    this.window = { width: side('width'), height: side('height') };
  }

  /** The custom properties that the style sheet lays the board out by. */
  get css(): string {
    const { window, tile } = this;
    return `--W:${short(window.width)};--H:${short(window.height)};--w:${tile.width};--h:${tile.height};--shape:${tile.outline}`;
  }

  /** A tile's centre as custom properties, measured from the board's corner or from another. */
  place(tile: Tile, corner: Tile = { x: 0, y: 0 }): string {
    const { x, y } = this.grid.toPixel(tile, this.tile);
    return `--x:${short(x - corner.x)};--y:${short(y - corner.y)}`;
  }

  /** The window's top left. */
  cornerFor({ area, hero }: Scene): Tile {
    const box = this.boxOf(area ?? this.whole);
    const focus = this.grid.toPixel(hero ?? box, this.tile);
    const along = (axis: keyof Tile, side: keyof Size): number => {
      const spare = box[side] - this.window[side];
      const wanted = focus[axis] - this.window[side] / 2 - box[axis];
      return short(box[axis] + (spare <= 0 ? spare / 2 : Math.max(0, Math.min(spare, wanted))));
    };
    return { x: along('x', 'width'), y: along('y', 'height') };
  }

  shows(tile: Tile, corner: Tile): boolean {
    const { x, y } = this.grid.toPixel(tile, this.tile);
    const holds = (offset: number, side: keyof Size): boolean =>
      Math.abs(offset - this.window[side] / 2) <= (this.window[side] - this.tile[side]) / 2 + 0.01;
    return holds(x - corner.x, 'width') && holds(y - corner.y, 'height');
  }

  private boxOf({ x, y, width = 1, height = 1 }: Region): Tile & Size {
    // Shifted rows reach further than the corners do.
    const edges = (first: number, length: number): number[] =>
      [0, 1, length - 2, length - 1].filter((step) => step >= 0 && step < length).map((step) => first + step);
    const centres = edges(x, width).flatMap((x) => edges(y, height).map((y) => this.grid.toPixel({ x, y }, this.tile)));
    const [xs, ys] = [centres.map(({ x }) => x), centres.map(({ y }) => y)];
    return {
      x: Math.min(...xs) - this.tile.width / 2,
      y: Math.min(...ys) - this.tile.height / 2,
      width: Math.max(...xs) - Math.min(...xs) + this.tile.width,
      height: Math.max(...ys) - Math.min(...ys) + this.tile.height,
    };
  }
}
