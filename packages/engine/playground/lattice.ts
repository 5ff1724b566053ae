import type { Tile } from './tile.js';

/** Squares with four or eight neighbours, hexes, or diamonds in staggered rows. */
export type GridName = 'square4' | 'square8' | 'hex' | 'staggered';

/**
 * The eight directions along the lattice's axes. 0 to 3 are straight, in turn;
 * diagonal 4 + i lies between straights i and i + 1.
 */
export const STEP_U: readonly number[] = [1, 0, -1, 0, 1, -1, -1, 1];
export const STEP_V: readonly number[] = [0, 1, 0, -1, 1, 1, -1, -1];

/** The directions of a grid's neighbours, in order around a tile. */
const AROUND = {
  square4: [0, 1, 2, 3],
  square8: [0, 4, 1, 5, 2, 6, 3, 7],
  hex: [0, 1, 5, 2, 3, 7],
  staggered: [0, 4, 1, 5, 2, 6, 3, 7],
};

/**
 * Axes u and v along which a step is the same everywhere, which offset rows are not.
 * They are x and y on squares, axial coordinates on hexes, and the diamonds' two slopes on a staggered grid.
 */
export class Lattice {
  declare readonly square: boolean;
  declare readonly around: readonly number[];
  readonly #diamonds: boolean;

  constructor(
    readonly name: GridName,
    /** Whether columns are shifted instead of rows. */
    readonly transposed: boolean,
    /** 1 when the even rows are the shifted ones, else 0. */
    readonly evenShift: number,
  ) {
    this.square = name === 'square4' || name === 'square8';
    this.#diamonds = name === 'staggered';
    this.around = AROUND[name];
  }

  u({ x, y }: Tile): number {
    if (this.square) return x;
    return this.#slant(x, y) + (this.#diamonds ? (this.transposed ? x : y) : 0);
  }

  v({ x, y }: Tile): number {
    if (this.#diamonds) return 0 - this.#slant(x, y);
    return this.transposed ? x : y;
  }

  tileAt(u: number, v: number): Tile {
    if (this.square) return { x: u, y: v };
    const row = this.#diamonds ? u + v : v;
    const column = (this.#diamonds ? -v : u) + ((row + this.evenShift) >> 1);
    return this.transposed ? { x: row, y: column } : { x: column, y: row };
  }

  /** How many steps of a shortest way across (du, dv) advance along both axes at once. */
  doubleSteps(du: number, dv: number): number {
    const none = this.name === 'square4' || (this.name === 'hex' && du * dv > 0);
    return none ? 0 : Math.min(Math.abs(du), Math.abs(dv));
  }

  steps(du: number, dv: number): number {
    return Math.abs(du) + Math.abs(dv) - this.doubleSteps(du, dv);
  }

  /** The column, counted from a line that leans with the shifted rows. */
  #slant(x: number, y: number): number {
    return this.transposed ? y - ((x + this.evenShift) >> 1) : x - ((y + this.evenShift) >> 1);
  }
}
