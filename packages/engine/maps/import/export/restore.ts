// Reads back what `exportTiled` wrote, with whatever was done to it in Tiled since.
import { isObject, own, sameJson, type JsonObject } from '../../../json.js';
import {
  isImageLayer,
  isObjectLayer,
  isTileLayer,
  type ArtLayer,
  type MapArt,
  type ObjectLayer,
} from '../../art/format.js';
import { gridLayout } from '../../art/geometry.js';
import { structureProblems } from '../../check-map.js';
import { gridSchema, type GameMap } from '../../format.js';
import { throwIfAny } from '../../problems.js';
import { warnOfStrayTiles } from '../check-result.js';
import { compact, objectOr, unlessEmpty } from '../compact.js';
import { readActors } from '../meaning/read-actors.js';
import { readAreas } from '../meaning/read-areas.js';
import { readArt } from '../meaning/read-art.js';
import { Reading } from '../meaning/reading.js';
import { imageNames } from '../native-images.js';
import type { TiledMap } from '../tiled/convert.js';
import type { Warnings } from '../warnings.js';
import { LooseTiles } from './loose-tiles.js';
import { restoreRows } from './restore-rows.js';

export const isExport = ({ notes }: TiledMap): boolean => isObject(notes.map);

/** Gives images the names that they had, and drops those that nothing uses. */
function renameImages(art: MapArt, names: JsonObject): MapArt {
  const nameOf = (file: string): string => {
    const name = own(names, file);
    return typeof name === 'string' ? name : file;
  };
  const renamed = <T extends { image?: string }>(user: T): T =>
    user.image === undefined ? user : { ...user, image: nameOf(user.image) };
  const tilesets = art.tilesets?.map((set) => {
    const tiles =
      set.tiles && Object.fromEntries(Object.entries(set.tiles).map(([number, tile = {}]) => [number, renamed(tile)]));
    return compact({ ...renamed(set), tiles });
  });
  const used = new Set(imageNames(art));
  const images = Object.entries(art.images ?? {}).flatMap(([file, address]) =>
    used.has(file) ? [[nameOf(file), address] as const] : [],
  );
  const layers = art.layers.map((layer) => (isImageLayer(layer) ? renamed(layer) : layer));
  return compact({
    ...art,
    tilesets: tilesets && unlessEmpty(tilesets),
    layers,
    images: unlessEmpty(Object.fromEntries(images)),
  });
}

/** The art without what the export added to it. */
function ownArt({ notes, layerNotes }: TiledMap, { art, geometry }: Reading): MapArt {
  const loose = new LooseTiles(art, geometry);
  const layers: ArtLayer[] = [];
  art.layers.forEach((layer, index) => {
    const [{ holds }, last] = [layerNotes[index], layers.at(-1)];
    if (
      holds === 'loose' &&
      isObjectLayer(layer) &&
      last &&
      isTileLayer(last) &&
      layer.objects.every(({ tile }) => tile)
    ) {
      layers[layers.length - 1] = { ...last, loose: layer.objects.map((object) => loose.fromObject(object)) };
    } else if (holds === undefined || holds === 'loose') layers.push(layer);
  });
  const tilesets = art.tilesets?.filter(({ name }) => !layerNotes.some(({ tileset }) => tileset === name));
  const hexSide = art.hexSide === notes.usualHexSide ? undefined : art.hexSide;
  return renameImages({ ...art, hexSide, tilesets, layers }, objectOr(notes.images));
}

/** In the layer of actors, an object's class is its kind. */
function withKinds(layer: ObjectLayer): ObjectLayer {
  const objects = layer.objects.map((object) => ({
    ...object,
    properties: { kind: object.class ?? object.name ?? '', ...object.properties },
  }));
  return { ...layer, objects };
}

const withAreaClass = (layer: ObjectLayer): ObjectLayer => ({
  ...layer,
  objects: layer.objects.map((object) => ({ ...object, class: 'area' })),
});

export function restore(tiled: TiledMap, warnings: Warnings): GameMap {
  const { map, notes, layerNotes } = tiled;
  if (!map.art) return map;
  const { layers: all, tilesets } = map.art;
  // The added layers may be more than a map can have, and hold nothing that the reader has not checked.
  throwIfAny(structureProblems({ ...map, art: { ...map.art, layers: [] } }));
  const reading = new Reading(map, map.art, { warnings });
  const art = ownArt(tiled, reading);
  const plain = { ...map, art };
  throwIfAny(structureProblems(plain));
  warnOfStrayTiles(plain, warnings);

  const holding = (what: string): ArtLayer[] => all.filter((_, index) => layerNotes[index].holds === what);
  const rowsOf = (what: 'terrain' | 'value'): [string, ReturnType<typeof restoreRows>][] =>
    holding(what)
      .filter(isTileLayer)
      .map((layer) => {
        const swatches = tilesets?.find(({ name }) => name === layerNotes[all.indexOf(layer)].tileset);
        return [layer.name, restoreRows(layer, swatches, what, reading)];
      });
  const readingOf = (layers: ObjectLayer[]): Reading => new Reading(map, { ...reading.art, layers }, { warnings });
  const [actors, areas] = ['actors', 'areas'].map((what) => holding(what).filter(isObjectLayer));
  const terrain = rowsOf('terrain').at(-1)?.[1];
  const implied = readArt(plain, { warnings });
  const { grid, ...rest } = objectOr(notes.map);
  const noted = gridSchema.safeParse(grid).data;
  const parts = {
    ...(terrain && { legend: terrain.legend, terrain: terrain.rows }),
    layers: unlessEmpty(Object.fromEntries(rowsOf('value'))),
    actors: actors.length > 0 ? unlessEmpty(readActors(readingOf(actors.map(withKinds))).actors) : implied.actors,
    areas: areas.length > 0 ? unlessEmpty(readAreas(readingOf(areas.map(withAreaClass)))) : implied.areas,
    grid: noted && sameJson(gridLayout(noted), gridLayout(map.grid)) ? noted : map.grid,
    art: notes.hadArt || art.layers.length > 0 || art.projection ? (actors.length > 0 ? art : implied.art) : undefined,
  };
  const restored = {
    ...rest,
    ...compact({ ...implied, ...parts }),
    ...(isObject(rest.settings) && unlessEmpty(rest.settings) && { settings: { ...rest.settings, ...map.settings } }),
  };
  throwIfAny(structureProblems(restored));
  return restored as GameMap;
}
