import { ArtGeometry, mapSize, type GameMap } from 'tilewright/engine';
import { showsArt, visibleArt } from '#engine';
import type { Art } from '../../scene/art.js';
import type { Look } from '../../scene/look.js';
import { MapBackdrop } from './backdrop.js';

/** A game's art with that of a sound map over its ground, on tiles of the shape that the map's art needs. */
export function withMapArt(art: Art | undefined, map: GameMap | undefined): Art | undefined {
  const own = map?.art;
  if (!own || !showsArt(own)) return art;
  const { pitch } = new ArtGeometry({ ...mapSize(map), grid: map.grid }, own);
  const backdrop = (): MapBackdrop => new MapBackdrop({ ...map, art: own });
  return { ...art, projection: own.projection, aspect: pitch.height / pitch.width, backdrop };
}

/** For a map that came with a save, a replay or a server's answer, and so may be anything. */
export function lookOnMap(look: Look, map: unknown): Look {
  const shown = visibleArt(map);
  return shown ? { ...look, art: withMapArt(look.art, shown) } : look;
}
