import { NEUTRAL } from '../actors/actor.js';
import type { Size } from '../playground/index.js';
import { HALF_TILE, TILE_BITS, type Bodies } from './bodies.js';

const NONE = -1;
/** A block is 8 tiles square. */
const BLOCK_BITS = TILE_BITS + 3;

/** Cells of one size, each the head of a list of slots. */
class Level {
  readonly heads: Int32Array;
  readonly columns: number;
  readonly rows: number;
  /** No hitbox in it reaches farther from its centre. */
  reach = 0;

  constructor(
    { width, height }: Size,
    readonly bits: number,
  ) {
    this.columns = (((width << TILE_BITS) - 1) >> bits) + 1;
    this.rows = (((height << TILE_BITS) - 1) >> bits) + 1;
    this.heads = new Int32Array(this.columns * this.rows).fill(NONE);
  }

  cellAt(x: number, y: number): number {
    return Math.min(this.rows - 1, y >> this.bits) * this.columns + Math.min(this.columns - 1, x >> this.bits);
  }
}

/** Files each actor by its centre, and follows every change. What it finds comes in an order that means nothing. */
export class SpatialIndex {
  /** The slots of the last search. */
  found = new Int32Array(64);
  /** One for hitboxes within a tile and one for larger ones, so that these do not widen every search. */
  private readonly levels: readonly Level[];
  /** By kind. */
  private readonly levelOf: readonly Level[];
  /** By block: a bit for each seat that may have an actor there. It lets most searches for foes end at once. */
  private readonly seats: Level;
  // By slot.
  private readonly filedIn: (Level | undefined)[] = [];
  private cells = new Int32Array(0);
  private next = new Int32Array(0);
  private previous = new Int32Array(0);

  constructor(private readonly bodies: Bodies) {
    const { state, builds, columns } = bodies;
    const [small, large] = [new Level(state.map, TILE_BITS), new Level(state.map, TILE_BITS + 2)];
    this.levelOf = builds.map(({ reach }) => {
      const level = reach <= HALF_TILE ? small : large;
      level.reach = Math.max(level.reach, reach);
      return level;
    });
    this.levels = [small, large].filter(({ reach }) => reach > 0);
    this.seats = new Level(state.map, BLOCK_BITS);
    this.seats.reach = Math.max(small.reach, large.reach);
    this.seats.heads.fill(0);
    for (const column of [columns.cx, columns.cy, state.alive, state.kind, state.owner]) {
      column.observe((slot) => this.file(slot));
    }
    for (const slot of state.actors.livingSlots) this.file(slot);
  }

  /** Catches up with a slot's columns. */
  file(slot: number): void {
    const { cx, cy, kind, alive } = this.bodies.arrays;
    if (slot >= this.cells.length) this.grow(cx.length);
    const level = alive[slot] ? this.levelOf[kind[slot]] : undefined;
    const cell = level ? level.cellAt(cx[slot], cy[slot]) : NONE;
    if (level) this.noteSeat(slot);
    const old = this.filedIn[slot];
    const { next, previous, cells } = this;
    if (old === level && cells[slot] === cell) return;
    if (old) {
      if (previous[slot] === NONE) old.heads[cells[slot]] = next[slot];
      else next[previous[slot]] = next[slot];
      if (next[slot] !== NONE) previous[next[slot]] = previous[slot];
    }
    this.filedIn[slot] = level;
    cells[slot] = cell;
    if (!level) return;
    previous[slot] = NONE;
    next[slot] = level.heads[cell];
    if (next[slot] !== NONE) previous[next[slot]] = slot;
    level.heads[cell] = slot;
  }

  /** Forgets where seats no longer are. */
  refreshSeats(): void {
    this.seats.heads.fill(0);
    for (const slot of this.bodies.state.actors.livingSlots) this.noteSeat(slot);
  }

  /** Whether a hitbox of any of the seats, given as bits, may reach into a box. */
  mayHold(seats: number, left: number, top: number, right: number, bottom: number): boolean {
    const { heads, columns, rows, bits, reach } = this.seats;
    const lastColumn = Math.min(columns - 1, (right + reach) >> bits);
    const lastRow = Math.min(rows - 1, (bottom + reach) >> bits);
    for (let row = Math.max(0, (top - reach) >> bits); row <= lastRow; row++) {
      for (let column = Math.max(0, (left - reach) >> bits); column <= lastColumn; column++) {
        if (heads[row * columns + column] & seats) return true;
      }
    }
    return false;
  }

  /** Puts in `found` every slot whose hitbox may reach into a box, and returns how many. */
  search(left: number, top: number, right: number, bottom: number): number {
    const { next, found, levels } = this;
    let count = 0;
    for (let place = 0; place < levels.length; place++) {
      const { heads, columns, rows, bits, reach } = levels[place];
      const firstColumn = Math.max(0, (left - reach) >> bits);
      const lastColumn = Math.min(columns - 1, (right + reach) >> bits);
      const lastRow = Math.min(rows - 1, (bottom + reach) >> bits);
      for (let row = Math.max(0, (top - reach) >> bits); row <= lastRow; row++) {
        for (let cell = row * columns + firstColumn, end = row * columns + lastColumn; cell <= end; cell++) {
          for (let slot = heads[cell]; slot !== NONE; slot = next[slot]) found[count++] = slot;
        }
      }
    }
    return count;
  }

  private noteSeat(slot: number): void {
    const { cx, cy, seat } = this.bodies.arrays;
    if (seat[slot] !== NEUTRAL) this.seats.heads[this.seats.cellAt(cx[slot], cy[slot])] |= 1 << seat[slot];
  }

  private grow(size: number): void {
    const grown = (array: Int32Array): Int32Array<ArrayBuffer> => {
      const copy = new Int32Array(size);
      copy.set(array);
      return copy;
    };
    [this.cells, this.next, this.previous] = [this.cells, this.next, this.previous].map(grown);
    this.found = new Int32Array(size);
    while (this.filedIn.length < size) this.filedIn.push(undefined);
  }
}
