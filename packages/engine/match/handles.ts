import type { Json } from '../json.js';
import type { Tile } from '../playground/index.js';
import type { ColumnSpec } from './column.js';

/** What a handle reads and writes through. */
export interface Cells {
  read(spec: ColumnSpec, index: number): Json;
  assign(spec: ColumnSpec, index: number, value: unknown): void;
}

/** A symbol, so that no field of a game can collide with it. Only one, as each is slow to find on handles of many kinds. */
const PLACE = Symbol('place');

class Handle {
  readonly [PLACE]: { readonly cells: Cells; readonly index: number };

  constructor(cells: Cells, index: number) {
    this[PLACE] = { cells, index };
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
    const advice = GUARDED[spec.name];
    Object.defineProperty(prototype, spec.key, {
      enumerable: true,
      get(this: Handle) {
        const { cells, index } = this[PLACE];
        return cells.read(spec, index);
      },
      set(this: Handle, value: unknown) {
        if (locked)
          throw new TypeError(`${spec.name} cannot be assigned${advice ? `; use the world's ${advice}` : ''}.`);
        const { cells, index } = this[PLACE];
        cells.assign(spec, index, value);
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
