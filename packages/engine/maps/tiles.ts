import { own, type Json } from '../json.js';
import type { Rows } from '../match/view.js';
import { isTileLayer } from './art/format.js';
import { decodeArtRows, TILE_ID_MASK } from './art/tile-ids.js';
import type { GameMap } from './format.js';
import { decodeRows, mapSize } from './rows.js';

/** A map's tiles as values by row and column, for a game's `checkMap` and `adoptMap`. */
export interface MapTiles {
  terrain(): Rows<string>;
  /** Undefined when the map has no such layer. */
  layer(name: string): Rows<Json> | undefined;
  /** Tile ids without their flip bits. */
  art(name: string): Rows<number> | undefined;
}

function valuesOf<T>(rows: readonly string[], legend: Readonly<Record<string, T>>): Rows<T> {
  const values = Object.values(legend);
  const entries = decodeRows(rows, legend);
  const width = entries.length / rows.length;
  return rows.map((_, y) => Array.from(entries.subarray(y * width, (y + 1) * width), (entry) => values[entry]));
}

/** Reads a map's terrain and layers by their legends, for a game's `checkMap` or `adoptMap`. */
export function mapTiles(map: GameMap): MapTiles {
  return {
    terrain: () => valuesOf(map.terrain, map.legend),
    layer(name) {
      const layer = own(map.layers, name);
      return layer && valuesOf(layer.rows, layer.legend);
    },
    art(name) {
      const layer = map.art?.layers.filter(isTileLayer).find((candidate) => candidate.name === name);
      if (!layer) return undefined;
      const { width, height } = mapSize(map);
      const ids = decodeArtRows(layer.rows, { width, height }).map((id) => id & TILE_ID_MASK);
      return map.terrain.map((_, y) => Array.from(ids.subarray(y * width, (y + 1) * width)));
    },
  };
}
