import { STEP_U, STEP_V, type Lattice } from './lattice.js';
import type { Tile } from './tile.js';

/** A spot packs lattice coordinates into one integer: v in the high half, u in the low. */
const spotAt = (u: number, v: number): number => (v << 16) | u;
export const spotU = (spot: number): number => spot & 0xffff;
export const spotV = (spot: number): number => spot >> 16;

/**
 * Where a board's tiles lie in flat arrays. A cell is an index into such an array. Blocked cells surround the board,
 * and a direction is the same offset from every cell on every grid, so searches need no bounds or parity checks.
 */
export class Layout {
  declare readonly cellCount: number;
  /** No offset is larger than this, and no tile lies nearer to either end of the arrays. */
  declare readonly margin: number;
  /** By direction: what a step adds to a cell, and to a spot. */
  declare readonly cellSteps: Int32Array;
  declare readonly spotSteps: Int32Array;
  /** The grid's directions, a bit for each. */
  declare readonly directions: number;
  /** Spots' coordinates lie between 1 and these less 2. */
  declare readonly spanU: number;
  declare readonly spanV: number;
  readonly #firstU: number;
  readonly #firstV: number;
  readonly #strideU: number;
  readonly #strideV: number;
  readonly #origin: number;

  constructor(
    readonly lattice: Lattice,
    readonly width: number,
    readonly height: number,
  ) {
    const stride = (lattice.transposed ? height : width) + 2;
    const diamonds = lattice.name === 'staggered';
    this.#strideU = diamonds ? stride : 1;
    this.#strideV = diamonds ? stride - 1 : stride;
    this.margin = this.#strideU + this.#strideV;
    this.cellCount = stride * (lattice.transposed ? width : height) + 2 * this.margin;
    this.cellSteps = Int32Array.from(STEP_U, (du, direction) => du * this.#strideU + STEP_V[direction] * this.#strideV);
    this.spotSteps = Int32Array.from(STEP_U, (du, direction) => du + (STEP_V[direction] << 16));
    this.directions = lattice.around.reduce((mask, direction) => mask | (1 << direction), 0);

    const corners = [0, width - 1].flatMap((x) => [0, height - 1].map((y) => ({ x, y })));
    const us = corners.map((corner) => lattice.u(corner));
    const vs = corners.map((corner) => lattice.v(corner));
    this.#firstU = Math.min(...us) - 1;
    this.#firstV = Math.min(...vs) - 1;
    this.spanU = Math.max(...us) - this.#firstU + 2;
    this.spanV = Math.max(...vs) - this.#firstV + 2;
    this.#origin = this.margin + this.#firstU * this.#strideU + this.#firstV * this.#strideV;
  }

  contains({ x, y }: Tile): boolean {
    return Number.isInteger(x) && Number.isInteger(y) && x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  check(tile: Tile): Tile {
    if (this.contains(tile)) return tile;
    throw new RangeError(`(${tile.x}, ${tile.y}) is not a tile of this ${this.width} x ${this.height} board.`);
  }

  spotOf(tile: Tile): number {
    return spotAt(this.lattice.u(tile) - this.#firstU, this.lattice.v(tile) - this.#firstV);
  }

  cellAt(spot: number): number {
    return (this.#origin + Math.imul(spot & 0xffff, this.#strideU) + Math.imul(spot >> 16, this.#strideV)) | 0;
  }

  cellOf(tile: Tile): number {
    return this.cellAt(this.spotOf(tile));
  }

  tileAt(spot: number): Tile {
    return this.lattice.tileAt(spotU(spot) + this.#firstU, spotV(spot) + this.#firstV);
  }
}
