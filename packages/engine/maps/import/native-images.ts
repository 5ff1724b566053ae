import { own } from '../../json.js';
import { isImageLayer, type MapArt } from '../art/format.js';
import type { GameMap } from '../format.js';
import type { Job } from './job.js';
import { pathFrom } from './paths.js';

/** The names of all images that the art uses, held or not. */
export function imageNames({ tilesets = [], layers }: MapArt): string[] {
  const inSets = tilesets.flatMap(({ image, tiles = {} }) => [
    image,
    ...Object.values(tiles).map((tile) => tile?.image),
  ]);
  const names = [...inSets, ...layers.filter(isImageLayer).map(({ image }) => image)];
  return [...new Set(names.flatMap((name) => name || []))];
}

/** Embeds the images that a native map's art names but does not hold. */
export function withImages(map: GameMap, job: Job): GameMap {
  const { art } = map;
  if (!art) return map;
  for (const name of imageNames(art)) if (own(art.images, name) === undefined) job.embed(name, pathFrom('', name));
  const found = job.images();
  return found ? { ...map, art: { ...art, images: { ...art.images, ...found } } } : map;
}
