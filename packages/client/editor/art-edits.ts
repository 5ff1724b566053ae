import {
  isImageLayer,
  MAX_MAP_LAYERS,
  type ArtLayer,
  type GameMap,
  type MapArt,
  type Size,
  type Tileset,
} from 'tilewright/engine';
import { own, FLIP, MAX_IMAGE_PIXELS, MAX_TILESETS, Tilesets } from '#engine';
import { freeName } from './values.js';

/** The most tiles that a palette shows of one set. */
export const MOST_TILES_IN_PALETTE = 16_384;

/** Tile ids with their flip bits, by row and column. */
export type Pattern = readonly (readonly number[])[];

export type Cut = Required<Pick<Tileset, 'tileWidth' | 'tileHeight' | 'margin' | 'spacing'>>;

export function flipped(pattern: Pattern, way: 'across' | 'down'): Pattern {
  const rows = pattern.map((row) => row.map((id) => id && (id ^ FLIP[way]) >>> 0));
  return way === 'down' ? rows.toReversed() : rows.map((row) => row.toReversed());
}

export function withArtLayers(map: GameMap, layers: readonly ArtLayer[]): GameMap {
  return { ...map, art: { tileWidth: 32, tileHeight: 32, ...map.art, layers } };
}

/** On top of the others. */
export function addArtLayer(map: GameMap): GameMap {
  const layers = map.art?.layers ?? [];
  if (layers.length >= MAX_MAP_LAYERS)
    throw new Error(`A map has at most ${MAX_MAP_LAYERS} layers of art (MAX_MAP_LAYERS).`);
  return withArtLayers(map, [...layers, { name: freeName('Art', layers), rows: [] }]);
}

/** How many whole tiles an image holds. */
export function countTiles({ width, height }: Size, { tileWidth, tileHeight, margin, spacing }: Cut): Size {
  const fit = (length: number, side: number): number =>
    Math.max(0, Math.floor((length - margin + spacing) / (side + spacing)));
  return { width: fit(width, tileWidth), height: fit(height, tileHeight) };
}

/** The ids of a set's tiles, in the rows of its image. */
export function idsOf(art: MapArt, tileset: Tileset): Pattern {
  const { columns, count } = new Tilesets(art).sheetOf(tileset);
  const isSheet = tileset.image !== undefined && columns > 0;
  const numbers = isSheet
    ? Array.from({ length: Math.min(count, MOST_TILES_IN_PALETTE) }, (_, number) => number)
    : Object.keys(tileset.tiles ?? {}).map(Number);
  const width = isSheet ? columns : 8;
  return Array.from({ length: Math.ceil(numbers.length / width) }, (_, row) =>
    numbers.slice(row * width, (row + 1) * width).map((number) => tileset.firstId + number),
  );
}

/** Gives the map an image under the name by which its art knows that. */
export function withImage(art: MapArt, name: string, address: string): MapArt {
  const added = { ...art, images: { ...art.images, [name]: address } };
  const sizes = new Tilesets(added);
  const pixels = Object.keys(added.images).reduce((sum, each) => {
    const { width = 0, height = 0 } = sizes.sizeOf(each) ?? {};
    return sum + width * height;
  }, 0);
  if (pixels > MAX_IMAGE_PIXELS)
    throw new Error(`A map's images have at most ${MAX_IMAGE_PIXELS} pixels (MAX_IMAGE_PIXELS).`);
  return added;
}

/** The first set also gives the grid its size of tile. */
export function addTileset(map: GameMap, file: string, address: string, { margin, spacing, ...size }: Cut): GameMap {
  const { tilesets = [], layers = [], images } = map.art ?? {};
  if (tilesets.length >= MAX_TILESETS) throw new Error(`A map has at most ${MAX_TILESETS} tilesets (MAX_TILESETS).`);
  const isFirst = tilesets.length === 0 && !layers.some((layer) => !('rows' in layer));
  const base: MapArt = { ...size, layers, ...map.art, ...(isFirst && size) };
  const known = new Tilesets(base);
  const endOf = (set: Tileset): number =>
    set.firstId +
    Object.keys(set.tiles ?? {}).reduce((most, key) => Math.max(most, Number(key) + 1), known.sheetOf(set).count || 1);
  const image =
    (own(images, file) ?? address) === address
      ? file
      : freeName(
          file,
          Object.keys(images ?? {}).map((name) => ({ name })),
        );
  const name = file.replace(/\.\w+$/, '');
  const firstId = Math.max(1, ...tilesets.map(endOf));
  const tileset = { name, firstId, ...size, image, ...(margin > 0 && { margin }), ...(spacing > 0 && { spacing }) };
  return { ...map, art: withImage({ ...base, tilesets: [...tilesets, tileset] }, image, address) };
}

/** The names of the images that the art uses and does not hold. */
export function missingImages(art: MapArt | undefined): string[] {
  const named = [
    ...(art?.tilesets ?? []).flatMap(({ image, tiles = {} }) => [
      image,
      ...Object.values(tiles).map((tile) => tile?.image),
    ]),
    ...(art?.layers ?? []).filter(isImageLayer).map(({ image }) => image),
  ];
  return [...new Set(named.flatMap((name) => name ?? []))].filter((name) => !own(art?.images, name));
}
