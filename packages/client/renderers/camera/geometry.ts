import { createGrid, isometric, type Point, type Projection, type Size, type Tile, type View } from 'tilewright/engine';
import type { Art } from '../../scene/art.js';
import type { Matrix } from '../../stage/geometry.js';
import { boxAround, clamp, type Box } from './box.js';

export type Shape = 'square' | 'diamond' | 'pointy' | 'flat';

const ASPECTS: Readonly<Record<Shape, number>> = { square: 1, diamond: 0.6, pointy: 1.15, flat: 0.87 };

/** Where a board's tiles lie on the _plane_: the flat picture of the board, in which a tile is 1 wide. */
export class Geometry {
  readonly shape: Shape;
  readonly projection: Projection;
  readonly isSquareGrid: boolean;
  readonly isIsometric: boolean;
  /** A tile's bounding box on the plane. */
  readonly tile: Size;
  readonly size: Size;
  /** From tiles and fractions to the plane: exact on square grids, and within half a tile on the others. */
  readonly matrix: Matrix;

  constructor(
    readonly map: View['map'],
    art: Pick<Art, 'projection' | 'aspect'> = {},
  ) {
    const grid = createGrid(map.grid);
    const hexTop = typeof map.grid === 'object' && map.grid.type === 'hex' ? map.grid.top : undefined;
    this.isSquareGrid = grid.name === 'square4' || grid.name === 'square8';
    this.isIsometric = this.isSquareGrid && art.projection === 'isometric';
    this.projection = this.isIsometric ? isometric(map.height) : grid;
    if (grid.name === 'hex') this.shape = hexTop ?? 'pointy';
    else this.shape = this.isSquareGrid && !this.isIsometric ? 'square' : 'diamond';
    const aspect = art.aspect ?? (this.isIsometric ? 0.5 : ASPECTS[this.shape]);
    this.tile = { width: 1, height: aspect };
    this.size = this.projection.pixelSize(map.width, map.height, this.tile);
    this.matrix = this.isIsometric
      ? [0.5, aspect / 2, -0.5, aspect / 2, map.height / 2, 0]
      : [this.size.width / map.width, 0, 0, this.size.height / map.height, 0, 0];
  }

  contains({ x, y }: Tile): boolean {
    return x >= 0 && y >= 0 && x < this.map.width && y < this.map.height;
  }

  /** The middle of a tile, or of a footprint whose top left tile it is. */
  centreOf({ x, y }: Tile, { width, height }: Size = { width: 1, height: 1 }): Point {
    return this.toPlane({ x: x + width / 2, y: y + height / 2 });
  }

  /** The bounding box of a footprint. */
  extentOf({ width, height }: Size): Size {
    const [across, down] = this.isIsometric ? [(width + height) / 2, (width + height) / 2] : [width, height];
    return { width: across, height: down * this.tile.height };
  }

  /** From tiles and fractions. */
  toPlane({ x, y }: Point): Point {
    const { matrix } = this;
    // Each tick asks this for every actor, and taking the matrix apart would cost more than the sums.
    if (this.isSquareGrid)
      return { x: matrix[0] * x + matrix[2] * y + matrix[4], y: matrix[1] * x + matrix[3] * y + matrix[5] };
    return this.amongShiftedTiles(x, y);
  }

  private amongShiftedTiles(x: number, y: number): Point {
    const tile = { x: Math.floor(x), y: Math.floor(y) };
    const centre = this.projection.toPixel(tile, this.tile);
    return { x: centre.x + x - tile.x - 0.5, y: centre.y + (y - tile.y - 0.5) * this.tile.height };
  }

  /** For a place whose whole numbers are the middles of tiles. Unlike `toPlane`, it makes no jump between shifted rows. */
  amongCentres({ x, y }: Point): Point {
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const sum = { x: 0, y: 0 };
    for (const [right, down] of [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ]) {
      const weight = (right ? x - left : 1 - x + left) * (down ? y - top : 1 - y + top);
      const centre = this.centreOf({ x: left + right, y: top + down });
      sum.x += weight * centre.x;
      sum.y += weight * centre.y;
    }
    return sum;
  }

  /** To tiles and fractions, which may lie off the board. */
  fromPlane(point: Point): Point {
    const down = point.y / this.tile.height;
    if (this.isIsometric) {
      const across = point.x - this.map.height / 2;
      return { x: down + across, y: down - across };
    }
    const tile = this.tileAt(point);
    const centre = this.projection.toPixel(tile, this.tile);
    return { x: tile.x + 0.5 + point.x - centre.x, y: tile.y + 0.5 + down - centre.y / this.tile.height };
  }

  /** In tiles and fractions, the point of the board that is nearest to one of the plane. */
  nearestOnBoard(point: Point): Point {
    const { x, y } = this.fromPlane(point);
    return { x: clamp(x, 0, this.map.width - 0.001), y: clamp(y, 0, this.map.height - 0.001) };
  }

  tileAt(point: Point): Tile {
    return this.projection.fromPixel(point, this.tile);
  }

  /** The columns and rows that cover a box, up to `beyond` tiles off the board. Right and bottom are one past the last. */
  rangeOf({ left, top, right, bottom }: Box, beyond = 0): Box {
    const corners = boxAround([left, right].flatMap((x) => [top, bottom].map((y) => this.tileAt({ x, y }))));
    const column = (x: number): number => clamp(x, 0 - beyond, this.map.width + beyond);
    const row = (y: number): number => clamp(y, 0 - beyond, this.map.height + beyond);
    return {
      left: column(corners.left - 1),
      top: row(corners.top - 1),
      right: column(corners.right + 2),
      bottom: row(corners.bottom + 2),
    };
  }

  /** Visits the tiles whose centres lie in a box, each after the neighbours that lie behind it. */
  forEachTile(box: Box, visit: (tile: Tile, centre: Point) => void): void {
    const range = this.rangeOf(box);
    // Where every other column is shifted down, a row is two lines.
    const [even, odd] = [0, 1].map((x) => this.centreOf({ x, y: 0 }).y);
    const isZigzag = !this.isSquareGrid && even !== odd;
    const parities = !isZigzag ? [undefined] : even < odd ? [0, 1] : [1, 0];
    for (let y = range.top; y < range.bottom; y++) {
      for (const parity of parities) {
        for (let x = range.left; x < range.right; x++) {
          if (isZigzag && (x & 1) !== parity) continue;
          const tile = { x, y };
          const centre = this.projection.toPixel(tile, this.tile);
          if (centre.x >= box.left && centre.x < box.right && centre.y >= box.top && centre.y < box.bottom)
            visit(tile, centre);
        }
      }
    }
  }
}
