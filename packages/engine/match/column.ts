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
  readonly isPublic: boolean;
  private cells: Numbers | Json[] = [];
  // The same cells under their own type, if they are of it: V8 is slow where one line meets many types of array.
  private integers: Int32Array | undefined;
  private codes: Uint8Array | undefined;
  private values: Json[] | undefined;
  private observer: ((index: number) => unknown) | undefined;
  /** For a field with a fixed list of values, which the cells index. */
  private readonly palette: readonly Json[] | undefined;

  constructor(
    readonly spec: ColumnSpec,
    size: number,
  ) {
    const { domain, visibility } = spec.field;
    this.palette = typeof domain.storage === 'string' ? undefined : domain.storage;
    this.isPublic = visibility === 'public';
    this.allocate(size);
  }

  get size(): number {
    return this.cells.length;
  }

  get(index: number): Json {
    if (this.integers) return this.integers[index];
    if (this.values) return this.values[index];
    const cell = this.codes ? this.codes[index] : this.numbers[index];
    return this.palette ? this.palette[cell] : cell;
  }

  /** The value must be one that the field admits. */
  set(index: number, value: Json): void {
    if (this.integers) this.integers[index] = value as number;
    else if (this.values) this.values[index] = value;
    else this.numbers[index] = this.encode(value) as number;
    this.observer?.(index);
  }

  /** Calls the listener after each `set`, be it a rule's write or a rollback's. It is how caches stay true. */
  observe(listener: (index: number) => unknown): void {
    const earlier = this.observer;
    this.observer = earlier ? (index) => (earlier(index), listener(index)) : listener;
  }

  /** Fills the column with places in its field's list of values. */
  loadCodes(codes: ArrayLike<number>): void {
    this.numbers.set(codes);
  }

  grow(size: number): void {
    const { values, numbers } = this;
    this.allocate(size);
    if (values) values.forEach((value, index) => (this.cells[index] = value));
    else this.numbers.set(numbers);
  }

  private encode(value: Json): Json {
    return this.palette ? this.palette.indexOf(value) : value;
  }

  private allocate(size: number): void {
    const { domain, initial } = this.spec.field;
    const blank = this.encode(initial as Json);
    if (domain.storage === 'json') {
      this.cells = this.values = new Array<Json>(size).fill(blank);
      return;
    }
    if (domain.storage === 'integer') this.numbers = this.integers = new Int32Array(size);
    else if (!this.palette) this.numbers = new Float64Array(size);
    else if (this.palette.length <= 256) this.numbers = this.codes = new Uint8Array(size);
    else this.numbers = new Uint16Array(size);
    this.cells = this.numbers.fill(blank as number);
  }
}
