import { createGrid, type GridSpec, type Size, type Tile } from '../../playground/index.js';

/** Parts of a map between which there is no way. */
export interface Regions {
  /** For each cell its region, from 1; 0 where it is closed. */
  readonly labels: Int32Array;
  /** In cells, by label. */
  readonly sizes: readonly number[];
}

/** A map's tiles as numbers, row by row, for passes over all of them. */
export class Cells {
  readonly width: number;
  readonly height: number;
  readonly count: number;
  /** The directions to all neighbours. */
  readonly around: readonly number[];
  /** Those that cut no corner, and so are open under every corner rule. */
  readonly sides: readonly number[];
  /** Steps by direction, for each of the four ways in which x and y are odd or even. */
  private readonly steps: readonly (readonly Tile[])[];

  constructor(grid: GridSpec, { width, height }: Size) {
    [this.width, this.height, this.count] = [width, height, width * height];
    const { neighbours } = createGrid(grid);
    this.steps = [0, 1, 2, 3].map((parity) => {
      const from = { x: parity & 1, y: parity >> 1 };
      return neighbours(from).map(({ x, y }) => ({ x: x - from.x, y: y - from.y }));
    });
    this.around = [...this.steps[0].keys()];
    this.sides = this.around.filter((direction) => this.around.length < 8 || direction % 2 === 0);
  }

  /** -1 outside the map. */
  at(x: number, y: number): number {
    return x >= 0 && y >= 0 && x < this.width && y < this.height ? y * this.width + x : -1;
  }

  tileOf(cell: number): Tile {
    return { x: cell % this.width, y: Math.floor(cell / this.width) };
  }

  /** The neighbour in a direction, or -1. */
  next(cell: number, direction: number): number {
    const y = (cell / this.width) | 0;
    const x = cell - y * this.width;
    const step = this.steps[(x & 1) | ((y & 1) << 1)][direction];
    return this.at(x + step.x, y + step.y);
  }

  /** The cells of a box, with -1 for those outside the map. */
  box({ x, y, width = 1, height = 1 }: Tile & Partial<Size>): number[] {
    const cells: number[] = [];
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) cells.push(this.at(column, row));
    return cells;
  }

  /** The given cells and those within so many steps of them. */
  grown(cells: readonly number[], steps: number, directions = this.around): number[] {
    const found = new Set(cells);
    for (let step = 0; step < steps; step++) {
      for (const cell of [...found]) for (const direction of directions) found.add(this.next(cell, direction));
      found.delete(-1);
    }
    return [...found];
  }

  /** `leap` gives the cell that is got to instead, where the neighbour in a direction is closed. */
  regions(isOpen: Uint8Array, directions = this.sides, leap?: (closed: number, direction: number) => number): Regions {
    const labels = new Int32Array(this.count);
    const queue = new Int32Array(this.count);
    const sizes = [0];
    for (let first = 0; first < this.count; first++) {
      if (!isOpen[first] || labels[first]) continue;
      labels[first] = sizes.length;
      queue[0] = first;
      let end = 1;
      for (let head = 0; head < end; head++) {
        for (const direction of directions) {
          let next = this.next(queue[head], direction);
          if (leap && next >= 0 && !isOpen[next]) next = leap(next, direction);
          if (next < 0 || !isOpen[next] || labels[next]) continue;
          labels[next] = sizes.length;
          queue[end++] = next;
        }
      }
      sizes.push(end);
    }
    return { labels, sizes };
  }
}
