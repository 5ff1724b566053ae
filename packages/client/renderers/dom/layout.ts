import { createGrid, type Grid, type Point, type Tile, type View } from 'tilewright/engine';

/** A tile spans this many tracks each way, which puts the offset rows and columns of every grid on whole tracks. */
const TRACKS = 4;
const TILE = { width: TRACKS, height: TRACKS };

/** Places tiles on a CSS grid. */
export class Layout {
  readonly columns: number;
  readonly rows: number;
  readonly shape: 'square' | 'diamond' | 'pointy' | 'flat';
  private readonly grid: Grid;

  constructor({ grid, width, height }: View['map']) {
    this.grid = createGrid(grid);
    ({ width: this.columns, height: this.rows } = this.grid.pixelSize(width, height, TILE));
    const hexTop = typeof grid === 'object' && grid.type === 'hex' ? grid.top : undefined;
    this.shape =
      this.grid.name === 'hex' ? (hexTop ?? 'pointy') : this.grid.name === 'staggered' ? 'diamond' : 'square';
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
