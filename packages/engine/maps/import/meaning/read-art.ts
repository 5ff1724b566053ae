import { isObjectLayer, type ArtObject, type MapArt } from '../../art/format.js';
import type { GameMap } from '../../format.js';
import { compact, unlessEmpty } from '../compact.js';
import { readActors } from './read-actors.js';
import { readAreas } from './read-areas.js';
import { readTerrain } from './read-terrain.js';
import { Reading, type ReadingOptions } from './reading.js';

/** An object that became an actor is drawn as that. It stays in the art, unseen. */
export function hideObjects(art: MapArt, taken: ReadonlySet<ArtObject>): MapArt {
  const hide = (object: ArtObject): ArtObject => (taken.has(object) ? { ...object, visible: false } : object);
  return {
    ...art,
    layers: art.layers.map((layer) => (isObjectLayer(layer) ? { ...layer, objects: layer.objects.map(hide) } : layer)),
  };
}

/** The map with the terrain, actors and areas that follow from its art. */
export function readArt(map: GameMap, options?: ReadingOptions): GameMap {
  if (!map.art) return map;
  const reading = new Reading(map, map.art, options);
  const { actors, taken } = readActors(reading);
  return compact({
    ...map,
    ...readTerrain(reading, (object) => taken.has(object)).encode(),
    actors: unlessEmpty(actors),
    areas: unlessEmpty(readAreas(reading)),
    art: hideObjects(map.art, taken),
  });
}
