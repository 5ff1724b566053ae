import {
  createGrid,
  isometric,
  type GridSpec,
  type Point,
  type Projection,
  type Size,
  type Tile,
} from '../../playground/index.js';
import type { MapArt } from './format.js';

type Measures = Pick<MapArt, 'projection' | 'tileWidth' | 'tileHeight' | 'hexSide'>;

export interface GridLayout {
  readonly orientation: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  readonly staggerAxis?: 'x' | 'y';
  readonly staggerIndex?: 'odd' | 'even';
}

/** A grid in Tiled's terms. */
export function gridLayout(grid: GridSpec, projection?: 'isometric'): GridLayout {
  if (grid === 'square4' || grid === 'square8') return { orientation: projection ?? 'orthogonal' };
  const spec = typeof grid === 'object' ? grid : grid === 'hex' ? { type: grid } : { type: grid };
  const staggerIndex = spec.shift ?? 'odd';
  if (spec.type === 'staggered') return { orientation: 'staggered', staggerAxis: spec.axis ?? 'y', staggerIndex };
  return { orientation: 'hexagonal', staggerAxis: spec.top === 'flat' ? 'x' : 'y', staggerIndex };
}

/** Where a map's tiles and objects lie in its _picture_: all its art at the art's own size, as Tiled draws it. */
export class ArtGeometry {
  /** @internal */
  readonly layout: GridLayout;
  /** Of the whole picture. */
  readonly size: Size;
  /** A tile's bounding box. */
  readonly cell: Size;
  /** @internal The size of tile at which the grid's own projection has the same steps as the picture. */
  readonly pitch: Size;
  /** @internal Where that projection's 0,0 is. */
  readonly origin: Point;
  private readonly projection: Projection;

  constructor(
    private readonly map: Size & { readonly grid: GridSpec },
    art: Measures,
  ) {
    const { orientation, staggerAxis } = (this.layout = gridLayout(map.grid, art.projection));
    // Shifted rows move by whole pixels, so Tiled rounds their tiles down to even sizes.
    const side = (length: number): number => (staggerAxis ? Math.max(2, length & ~1) : length);
    const cell = (this.cell = { width: side(art.tileWidth), height: side(art.tileHeight) });
    const hexPitch = (length: number): number => {
      const { hexSide = length >> 1 } = art;
      return (((length - hexSide) >> 1) + hexSide) / 0.75;
    };
    if (orientation !== 'hexagonal') this.pitch = cell;
    else if (staggerAxis === 'x') this.pitch = { ...cell, width: hexPitch(cell.width) };
    else this.pitch = { ...cell, height: hexPitch(cell.height) };
    this.origin = { x: (cell.width - this.pitch.width) / 2, y: (cell.height - this.pitch.height) / 2 };
    this.projection = orientation === 'isometric' ? isometric(map.height) : createGrid(map.grid);
    const { width, height } = this.projection.pixelSize(map.width, map.height, this.pitch);
    this.size = { width: Math.round(width + 2 * this.origin.x), height: Math.round(height + 2 * this.origin.y) };
  }

  /** In the picture's pixels, to the nearest half. */
  centreOf(tile: Tile): Point {
    const { x, y } = this.projection.toPixel(tile, this.pitch);
    const toHalf = (length: number): number => Math.round(length * 2) / 2;
    return { x: toHalf(x + this.origin.x), y: toHalf(y + this.origin.y) };
  }

  /** It may lie off the map. */
  tileAt({ x, y }: Point): Tile {
    return this.projection.fromPixel({ x: x - this.origin.x, y: y - this.origin.y }, this.pitch);
  }

  /** From the coordinates of objects, which differ from the picture's in isometric alone. */
  toPicture({ x, y }: Point): Point {
    if (this.layout.orientation !== 'isometric') return { x, y };
    const { width, height } = this.cell;
    return { x: (((x - y) / height + this.map.height) * width) / 2, y: (x + y) / 2 };
  }

  /** To the coordinates of objects. */
  fromPicture({ x, y }: Point): Point {
    if (this.layout.orientation !== 'isometric') return { x, y };
    const across = (x / this.cell.width - this.map.height / 2) * this.cell.height;
    return { x: y + across, y: y - across };
  }
}
