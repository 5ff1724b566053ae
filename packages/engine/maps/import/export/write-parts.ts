// Properties, objects and tilesets as Tiled's JSON has them. Keys that are undefined are not written.
import type { Json, JsonObject } from '../../../json.js';
import type { ArtObject, ArtTile, Colour, MapArt, Tileset } from '../../art/format.js';
import { tilesAlong, Tilesets } from '../../art/tilesets.js';
import { compact, unlessEmpty } from '../compact.js';
import { idsTaken } from '../tile-count.js';
import { JSON_SUFFIX, NOTES } from '../tiled/properties.js';
import type { Warnings } from '../warnings.js';
import type { ImageFiles } from './image-files.js';
import { fitsSwatches, swatchSheet } from './swatches.js';

export const tiledColour = (colour: Colour | undefined): string | undefined =>
  colour && `#${colour.slice(7)}${colour.slice(1, 7)}`;

function writeProperty([name, value]: [string, Json]): object {
  if (typeof value === 'object' || name.endsWith(JSON_SUFFIX))
    return { name: name + JSON_SUFFIX, type: 'string', value: JSON.stringify(value) };
  if (typeof value === 'number') return { name, type: value === (value | 0) ? 'int' : 'float', value };
  return { name, type: typeof value === 'string' ? 'string' : 'bool', value };
}

export function writeProperties(properties: JsonObject = {}, notes: object = {}): object[] | undefined {
  const noted = unlessEmpty(compact(notes)) as JsonObject | undefined;
  return unlessEmpty(Object.entries({ ...properties, ...(noted && { [NOTES]: noted }) }).map(writeProperty));
}

export function writeObject(object: ArtObject): object {
  const {
    id,
    name = '',
    x,
    y,
    width = 0,
    height = 0,
    rotation = 0,
    visible = true,
    opacity,
    shape,
    points = [],
    text = '',
  } = object;
  const line = Array.from({ length: points.length >> 1 }, (_, at) => ({ x: points[2 * at], y: points[2 * at + 1] }));
  const outline = shape && { [shape]: shape === 'text' ? { text } : shape.startsWith('poly') ? line : true };
  const properties = writeProperties(object.properties);
  return {
    id,
    name,
    type: object.class ?? '',
    gid: object.tile,
    x,
    y,
    width,
    height,
    rotation,
    visible,
    opacity,
    ...outline,
    properties,
  };
}

function writeTile(number: string, tile: ArtTile, images: ImageFiles): object {
  const { terrain, colour, shapes } = tile;
  return {
    id: Number(number),
    type: tile.class,
    ...(tile.image !== undefined && images.named(tile.image)),
    ...tile.part,
    animation: tile.animation?.map((frame) => ({ tileid: frame.tile, duration: frame.ms })),
    objectgroup: shapes && {
      type: 'objectgroup',
      name: '',
      draworder: 'index',
      visible: true,
      opacity: 1,
      x: 0,
      y: 0,
      objects: shapes.map(writeObject),
    },
    properties: writeProperties(tile.properties, { terrain, colour }),
  };
}

/** Tiled has no tiles of plain colour, so a set of those gets a sheet. */
function colourSheet(tileset: Tileset): Uint8Array | undefined {
  const { image, tiles = {}, tileWidth: width, tileHeight: height } = tileset;
  const all = Object.values(tiles);
  const count = idsTaken(tileset, undefined);
  if (
    image !== undefined ||
    all.some((tile) => tile?.image) ||
    !all.some((tile) => tile?.colour) ||
    !fitsSwatches(count, { width, height })
  )
    return undefined;
  return swatchSheet(
    Array.from({ length: count }, (_, number) => tiles[number]?.colour),
    { width, height },
  );
}

export function writeTileset(
  tileset: Tileset,
  art: MapArt,
  images: ImageFiles,
  warnings: Warnings,
  sheet?: Uint8Array,
): object {
  const { name, tileWidth, tileHeight, margin = 0, spacing = 0, fit, tiles = {} } = tileset;
  const swatches = sheet ?? colourSheet(tileset);
  const file = swatches
    ? images.add(name, swatches)
    : tileset.image === undefined
      ? undefined
      : images.named(tileset.image);
  const pictures = new Tilesets(art);
  const declared = pictures.sheetOf(tileset);
  const fitting = (length = 0, side: number): number => tilesAlong(length, side, tileset);
  const columns = fitting(file?.imagewidth, tileWidth) || declared.columns;
  const count = file ? columns * fitting(file.imageheight, tileHeight) || declared.count : Object.keys(tiles).length;
  if (file && !swatches && columns !== declared.columns)
    warnings.name('Tiled cuts these tilesets into other columns, as it goes by their images', name);
  if (Object.values(tiles).some((tile) => tile?.part))
    warnings.name('Tiled before 1.9 draws the whole image for the tiles of these sets', name);
  const notes = { swatches: swatches && true, columns: tileset.columns, count: tileset.count };
  return {
    firstgid: tileset.firstId,
    name,
    tilewidth: tileWidth,
    tileheight: tileHeight,
    ...file,
    columns: file ? columns : 0,
    tilecount: count,
    margin,
    spacing,
    tileoffset: tileset.offset,
    transparentcolor: tiledColour(tileset.transparent),
    objectalignment: tileset.alignment,
    tilerendersize: fit && 'grid',
    fillmode: fit === 'contain' ? 'preserve-aspect-fit' : undefined,
    properties: writeProperties(tileset.properties, notes),
    tiles: unlessEmpty(Object.entries(tiles).map(([number, tile = {}]) => writeTile(number, tile, images))),
  };
}
