import { own, type Json, type JsonObject } from '../../../json.js';
import type { ArtTile, MapArt, Tileset } from '../../art/format.js';
import { TILE_ID_MASK } from '../../art/tile-ids.js';

export interface KnownTile {
  readonly id: number;
  readonly tileset: Tileset | undefined;
  readonly number: number;
  readonly details: ArtTile;
}

/** Layers can hold millions of different ids. */
const MOST_REMEMBERED = 1 << 16;

/** Finds what a map says of an id, and remembers nothing. */
export function tileIndex({ tilesets = [] }: MapArt): (id: number) => KnownTile {
  const lastFirst = tilesets.toSorted((a, b) => b.firstId - a.firstId);
  return (flippedId) => {
    const id = flippedId & TILE_ID_MASK;
    const tileset = lastFirst.find(({ firstId }) => firstId <= id);
    const number = id - (tileset?.firstId ?? 0);
    return { id, tileset, number, details: own(tileset?.tiles, String(number)) ?? {} };
  };
}

export function remembered<T>(answer: (id: number) => T): (id: number) => T {
  const answers = new Map<number, { value: T }>();
  return (flippedId) => {
    const id = flippedId & TILE_ID_MASK;
    const known = answers.get(id);
    if (known) return known.value;
    const value = answer(id);
    if (answers.size < MOST_REMEMBERED) answers.set(id, { value });
    return value;
  };
}

/** People write "Solid" as often as "solid". */
export function property(properties: JsonObject | undefined, name: string): Json | undefined {
  if (!properties) return undefined;
  return own(properties, name) ?? own(properties, name[0].toUpperCase() + name.slice(1)) ?? undefined;
}

export function textProperty(properties: JsonObject | undefined, name: string): string | undefined {
  const value = property(properties, name);
  return typeof value === 'string' && value !== '' ? value : undefined;
}
