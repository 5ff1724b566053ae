import { MAX_ART_OBJECTS } from '../../../limits.js';
import type { Point, Size } from '../../../playground/index.js';
import type { ArtTileLayer } from '../../art/format.js';
import { compact, unless, unlessEmpty } from '../compact.js';
import type { Job } from '../job.js';
import { refuse } from '../part.js';

export interface LevelSize extends Size {
  /** Of a tile, in pixels. */
  readonly side: number;
}

/** Lays tiles in the order of their drawing: in the grid where they can be, and else loose, on top. */
export class TileGrid {
  private ids = new Uint32Array();
  private isCovered = new Uint8Array();
  private readonly loose: NonNullable<ArtTileLayer['loose']>[number][] = [];

  constructor(
    private readonly size: LevelSize,
    private readonly job: Job,
  ) {}

  lay(tile: number, { x, y }: Point, side: number, opacity = 1): void {
    const { width, height, side: step } = this.size;
    if (this.ids.length === 0)
      [this.ids, this.isCovered] = [new Uint32Array(width * height), new Uint8Array(width * height)];
    const [column, row] = [x / step, y / step];
    const fits = side === step && opacity === 1 && Number.isInteger(column) && Number.isInteger(row);
    const at = row * width + column;
    if (fits && column >= 0 && row >= 0 && column < width && row < height && !this.ids[at] && !this.isCovered[at]) {
      this.ids[at] = tile;
      return;
    }
    if (this.loose.push(compact({ tile, x, y, opacity: unless(opacity, 1) })) > MAX_ART_OBJECTS) {
      refuse(`A layer has more than ${MAX_ART_OBJECTS} tiles that are stacked or off the grid (MAX_ART_OBJECTS).`);
    }
    const within = (place: number, most: number): number => Math.min(Math.max(place, 0), most);
    const [left, right] = [within(Math.floor(column), width), within(Math.ceil(column + side / step), width)];
    for (let line = within(Math.floor(row), height); line < within(Math.ceil(row + side / step), height); line++) {
      this.job.written.spend((right - left) / 8);
      this.isCovered.fill(1, line * width + left, line * width + right);
    }
  }

  content(): Pick<ArtTileLayer, 'rows' | 'loose'> {
    return compact({ rows: this.job.rows(this.ids, this.size.width), loose: unlessEmpty(this.loose) });
  }
}
