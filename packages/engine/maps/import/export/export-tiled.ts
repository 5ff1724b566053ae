import { isObjectLayer, type MapArt } from '../../art/format.js';
import { ArtGeometry } from '../../art/geometry.js';
import type { GameMap } from '../../format.js';
import { DEFAULT_TILE_PIXELS, mapInfo } from '../../map-info.js';
import { compact, unlessEmpty } from '../compact.js';
import { NOTES } from '../tiled/properties.js';
import { Warnings } from '../warnings.js';
import { ImageFiles } from './image-files.js';
import { hasSoundAreas, playLayers } from './play-layers.js';
import { LayerWriter } from './write-layers.js';
import { tiledColour, writeProperties, writeTileset } from './write-parts.js';

/** A map as Tiled JSON, with the files that go beside it. */
export interface TiledExport {
  /** The map, as Tiled's JSON. */
  readonly text: string;
  /** The images that go beside it, by file name. */
  readonly files: Map<string, Uint8Array>;
  readonly warnings: string[];
}

const NO_ART: MapArt = { tileWidth: DEFAULT_TILE_PIXELS, tileHeight: DEFAULT_TILE_PIXELS, layers: [] };

/** All that no layer holds. What is empty is here too, to come back as it was. */
function restOf(map: GameMap): object {
  const inLayers = [
    'format',
    'legend',
    'terrain',
    'layers',
    'actors',
    'art',
    'settings',
    ...(hasSoundAreas(map) ? ['areas'] : []),
  ];
  const isRest = ([key, value]: [string, unknown]): boolean =>
    !inLayers.includes(key) ||
    (typeof value === 'object' && !unlessEmpty(value ?? {})) ||
    (key === 'settings' && NOTES in (map.settings ?? {}));
  return Object.fromEntries(Object.entries(map).filter(isRest));
}

/** A line for each key, layer and tileset. */
function textOf(tiled: object): string {
  const write = (value: unknown): string =>
    Array.isArray(value) && value.length > 0
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
  return `{\n${Object.entries(compact(tiled))
    .map(([key, value]) => `  "${key}": ${write(value)}`)
    .join(',\n')}\n}\n`;
}

/** A map as Tiled's JSON, which `importMap` reads as the same map. The image files' names start with `name`. */
export function exportTiled(map: GameMap, name: string): TiledExport {
  const warnings = new Warnings();
  const { art = NO_ART, grid } = map;
  const { orientation, staggerAxis, staggerIndex, width, height } = mapInfo(map);
  const geometry = new ArtGeometry({ width, height, grid }, art);
  const images = new ImageFiles(name, art, warnings);
  const added = playLayers(map, art, geometry);

  const tilesets = [
    ...(art.tilesets ?? [])
      .toSorted((a, b) => a.firstId - b.firstId)
      .map((tileset) => writeTileset(tileset, art, images, warnings)),
    ...added.flatMap(({ swatches }) =>
      swatches ? writeTileset(swatches.tileset, art, images, warnings, swatches.sheet) : [],
    ),
  ];
  const writer = new LayerWriter({ width, height, grid }, art, geometry, images, warnings);
  for (const layer of art.layers) writer.add(layer);
  for (const { layer, notes } of added) writer.add(layer, notes);
  for (const image of Object.keys(art.images ?? {})) {
    if (![...images.names.values()].includes(image))
      warnings.name('Nothing uses these images, so they are left out', image);
  }

  const { infinite } = art;
  const usualHexSide = (staggerAxis === 'x' ? geometry.cell.width : geometry.cell.height) >> 1;
  const notes = {
    map: restOf(map),
    hadArt: map.art !== undefined,
    usualHexSide: art.hexSide === undefined && orientation === 'hexagonal' ? usualHexSide : undefined,
    box: infinite && { x: infinite.x, y: infinite.y, width, height },
    images: unlessEmpty(Object.fromEntries(images.names)),
  };
  const objects = art.layers.filter(isObjectLayer).flatMap((layer) => layer.objects);
  const text = textOf({
    type: 'map',
    version: '1.8',
    orientation,
    renderorder: art.renderOrder ?? 'right-down',
    infinite: infinite !== undefined,
    width: infinite?.width ?? width,
    height: infinite?.height ?? height,
    tilewidth: art.tileWidth,
    tileheight: art.tileHeight,
    staggeraxis: staggerAxis,
    staggerindex: staggerIndex,
    hexsidelength: orientation === 'hexagonal' ? (art.hexSide ?? usualHexSide) : undefined,
    backgroundcolor: tiledColour(art.background),
    nextlayerid: writer.layers.length + 1,
    nextobjectid: objects.reduce((most, { id = 0 }) => Math.max(most, id), 0) + 1,
    properties: writeProperties(map.settings, notes),
    tilesets,
    layers: writer.layers,
  });
  return { text, files: images.files, warnings: warnings.all() };
}
