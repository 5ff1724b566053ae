import type { Point, Projection, Tile } from 'tilewright/engine';
import type { Geometry } from '../camera/geometry.js';

/** A tile spans this many tracks each way, which puts the offset rows and columns of every grid on whole tracks. */
const TRACKS = 4;
const TILE = { width: TRACKS, height: TRACKS };

/** Places tiles on a CSS grid. */
export class Layout {
  readonly columns: number;
  readonly rows: number;
  private readonly grid: Projection;

  constructor({ projection, map }: Geometry) {
    this.grid = projection;
    ({ width: this.columns, height: this.rows } = projection.pixelSize(map.width, map.height, TILE));
  }

  /** In tiles, from the board's top left. */
  centre(tile: Tile): Point {
    const { x, y } = this.grid.toPixel(tile, TILE);
    return { x: x / TRACKS, y: y / TRACKS };
  }

  /** Rises towards the viewer, for `z-index`. */
  depth(tile: Tile): number {
    return this.grid.toPixel(tile, TILE).y;
  }

  place(element: HTMLElement, tile: Tile): void {
    const { x, y } = this.grid.toPixel(tile, TILE);
    const [column, row] = [x, y].map((centre) => centre - TRACKS / 2 + 1);
    element.style.gridArea = `${row} / ${column} / span ${TRACKS} / span ${TRACKS}`;
    element.style.setProperty('--depth', String(y));
  }
}
