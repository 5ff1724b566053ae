import type { Tile } from './tile.js';

/** One value for each tile of a playground. */
export interface TileLayer<Value> {
  get(tile: Tile): Value;
  set(tile: Tile, value: Value): void;
}

/** Stores only the tiles that differ from `initial`. */
export function createLayer<Value>(indexOf: (tile: Tile) => number, initial: Value): TileLayer<Value> {
  const values = new Map<number, Value>();
  return {
    get(tile) {
      const index = indexOf(tile);
      return values.has(index) ? (values.get(index) as Value) : initial;
    },
    set(tile, value) {
      if (Object.is(value, initial)) values.delete(indexOf(tile));
      else values.set(indexOf(tile), value);
    },
  };
}
