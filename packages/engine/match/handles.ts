import type { Json } from '../json.js';
import type { Tile } from '../playground/index.js';
import type { ColumnSpec } from './column.js';

/** What a handle reads and writes through. */
export interface Cells {
  read(spec: ColumnSpec, index: number): Json;
  assign(spec: ColumnSpec, index: number, value: unknown): void;
}

// Symbols, so that no field of a game can collide with them.
const CELLS = Symbol('cells');
const INDEX = Symbol('index');

class Handle {
  readonly [CELLS]: Cells;
  readonly [INDEX]: number;

  constructor(cells: Cells, index: number) {
    this[CELLS] = cells;
    this[INDEX] = index;
  }
}

class ActorHandle extends Handle {
  constructor(
    cells: Cells,
    slot: number,
    readonly id: number,
    readonly kind: string,
  ) {
    super(cells, slot);
  }

  /** An actor given where a tile is stored, as in an event, is stored as its tile and gives nothing else away. */
  toJSON(this: Tile): Tile {
    return { x: this.x, y: this.y };
  }
}

/** Fields that only the engine changes, with what a rule should call. */
const GUARDED: Readonly<Record<string, string | undefined>> = {
  'actor.x': 'walk or place',
  'actor.y': 'walk or place',
  'actor.cx': 'motion or place',
  'actor.cy': 'motion or place',
  'actor.alive': 'remove',
  'seat.out': 'eliminate',
};

function defineAccessors(prototype: Handle, columns: readonly ColumnSpec[]): void {
  for (const spec of columns) {
    const locked = spec.scope === 'turn' || spec.name in GUARDED || ['seat.team', 'seat.orders'].includes(spec.name);
    Object.defineProperty(prototype, spec.key, {
      enumerable: true,
      get(this: Handle) {
        return this[CELLS].read(spec, this[INDEX]);
      },
      set(this: Handle, value: unknown) {
        const advice = GUARDED[spec.name];
        if (locked)
          throw new TypeError(`${spec.name} cannot be assigned${advice ? `; use the world's ${advice}` : ''}.`);
        this[CELLS].assign(spec, this[INDEX], value);
      },
    });
  }
}

/** Makes objects whose properties are cells of these columns. They are frozen, so a misspelt field throws. */
export function recordFactory(columns: readonly ColumnSpec[]): (cells: Cells, index: number) => object {
  class Record extends Handle {}
  defineAccessors(Record.prototype, columns);
  return (cells, index) => Object.freeze(new Record(cells, index));
}

export function actorFactory(
  kind: string,
  columns: readonly ColumnSpec[],
): (cells: Cells, slot: number, id: number) => object {
  class Actor extends ActorHandle {}
  defineAccessors(
    Actor.prototype,
    columns.filter(({ key }) => key !== 'kind'),
  );
  return (cells, slot, id) => Object.freeze(new Actor(cells, slot, id, kind));
}
