import type { Json } from '../json.js';
import type { Field } from '../rules/fields.js';

/** What a column has a value for: each actor, seat or tile, or else the match as a whole. */
export type Scope = 'actor' | 'seat' | 'terrain' | 'layer' | 'state' | 'turn' | 'outcome' | 'engine';

export interface ColumnSpec {
  /** Its place among a match's columns. */
  readonly id: number;
  /** Its name in patches and saves, such as "actor.x". */
  readonly name: string;
  readonly scope: Scope;
  readonly key: string;
  readonly field: Field;
}

type Numbers = Uint8Array | Uint16Array | Int32Array | Float64Array;
const NO_NUMBERS = new Int32Array(0);

/** One field's values for all actors, seats or tiles: a typed array wherever the field's domain allows one. */
export class Column {
  /** The cells as numbers, for hot loops: the values, or their places in the field's list. Growing replaces it. */
  numbers: Numbers = NO_NUMBERS;
  private cells: Numbers | Json[];
  private observer: ((index: number) => unknown) | undefined;
  /** For a field with a fixed list of values, which the cells index. */
  private readonly palette: readonly Json[] | undefined;

  constructor(
    readonly spec: ColumnSpec,
    size: number,
  ) {
    const { storage } = spec.field.domain;
    this.palette = typeof storage === 'string' ? undefined : storage;
    this.cells = this.allocate(size);
  }

  get size(): number {
    return this.cells.length;
  }

  get(index: number): Json {
    const cell = this.cells[index];
    return this.palette ? this.palette[cell as number] : cell;
  }

  /** The value must be one that the field admits. */
  set(index: number, value: Json): void {
    this.cells[index] = this.encode(value);
    this.observer?.(index);
  }

  /** Calls the listener after each `set`, be it a rule's write or a rollback's. It is how caches stay true. */
  observe(listener: (index: number) => unknown): void {
    const earlier = this.observer;
    this.observer = earlier ? (index) => (earlier(index), listener(index)) : listener;
  }

  /** Fills the column with places in its field's list of values. */
  loadCodes(codes: ArrayLike<number>): void {
    for (let index = 0; index < codes.length; index++) this.cells[index] = codes[index];
  }

  grow(size: number): void {
    const old = this.cells;
    this.cells = this.allocate(size);
    for (let index = 0; index < old.length; index++) this.cells[index] = old[index];
  }

  private encode(value: Json): Json {
    return this.palette ? this.palette.indexOf(value) : value;
  }

  private allocate(size: number): Column['cells'] {
    const { domain, initial } = this.spec.field;
    const blank = this.encode(initial as Json);
    if (domain.storage === 'json') return new Array<Json>(size).fill(blank);
    const numeric = domain.storage === 'integer' ? Int32Array : Float64Array;
    const coded = domain.storage.length <= 256 ? Uint8Array : Uint16Array;
    return (this.numbers = new (this.palette ? coded : numeric)(size).fill(blank as number));
  }
}
