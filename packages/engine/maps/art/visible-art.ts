import { structureProblems } from '../check-map.js';
import type { GameMap } from '../format.js';
import {
  isObjectLayer,
  isTileLayer,
  type ArtLayer,
  type ArtObject,
  type ArtTile,
  type MapArt,
  type Tileset,
} from './format.js';

function visibleLayer({ properties: _properties, class: _class, ...layer }: ArtLayer): ArtLayer[] {
  if (layer.visible === false) return [];
  if (!isObjectLayer(layer))
    return isTileLayer(layer) && !layer.rows.some(Boolean) && !layer.loose?.length ? [] : [layer];
  const objects = layer.objects
    .filter(({ tile, visible }) => tile && visible !== false)
    .map(({ x, y, width, height, rotation, tile, opacity }): ArtObject => ({
      x,
      y,
      width,
      height,
      rotation,
      tile,
      opacity,
    }));
  return objects.length > 0 ? [{ ...layer, objects }] : [];
}

function visibleTileset({ properties: _properties, tiles = {}, ...tileset }: Tileset): Tileset {
  const looks = Object.entries(tiles).flatMap(
    ([number, { image, part, colour, animation } = {}]): [string, ArtTile][] =>
      (image ?? colour ?? animation) ? [[number, { image, part, colour, animation }]] : [],
  );
  return { ...tileset, tiles: Object.fromEntries(looks) };
}

/** Whether any of a map's art would be drawn. That of a map whose images are all missing would not. */
export function showsArt({ layers, images = {}, tilesets = [] }: MapArt): boolean {
  const hasColours = tilesets.some(({ tiles = {} }) => Object.values(tiles).some((tile) => tile?.colour));
  return (Object.keys(images).length > 0 || hasColours) && layers.some((layer) => visibleLayer(layer).length > 0);
}

/**
 * What any player may see of a map: its art and its first terrain, without actors, triggers, properties or anything
 * hidden. Undefined if it shows no art, or is no sound map.
 */
export function visibleArt(value: unknown): GameMap | undefined {
  const map = value as GameMap | null | undefined;
  if (!map?.art || structureProblems(map).length > 0 || !showsArt(map.art)) return undefined;
  const { format, grid, legend, terrain, art } = map;
  const shown = { ...art, tilesets: art.tilesets?.map(visibleTileset), layers: art.layers.flatMap(visibleLayer) };
  return { format, grid, legend, terrain, art: shown };
}
