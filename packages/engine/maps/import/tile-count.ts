import type { MapArt, Tileset } from '../art/format.js';
import { Tilesets } from '../art/tilesets.js';

/** How many ids a set takes up, gaps and all. */
export function idsTaken(tileset: Tileset, images: MapArt['images']): number {
  const { count } = new Tilesets({ tileWidth: 1, tileHeight: 1, layers: [], images }).sheetOf(tileset);
  return Object.keys(tileset.tiles ?? {}).reduce((most, number) => Math.max(most, Number(number) + 1), count);
}

/** The first id after all these sets. */
export function nextFreeId(tilesets: readonly Tileset[], images: MapArt['images']): number {
  return tilesets.reduce(
    (most, tileset) => Math.max(most, tileset.firstId + Math.max(1, idsTaken(tileset, images))),
    1,
  );
}
