import type { Game } from '../../../rules/game.js';
import type { ArtObject, MapArt } from '../../art/format.js';
import type { GameMap } from '../../format.js';
import { decodeRows } from '../../rows.js';
import { Warnings, type Warn } from '../warnings.js';
import { Palette } from './palette.js';
import { readActors } from './read-actors.js';
import { hideObjects } from './read-art.js';
import { readTerrain } from './read-terrain.js';
import { Reading } from './reading.js';
import { TerrainNames } from './terrain-names.js';
import { trimToGame } from './trim-to-game.js';

function translateLegend(map: GameMap, names: TerrainNames): GameMap {
  const entries = Object.entries(map.legend).map(([symbol, name]) => [symbol, names.translate(name)] as const);
  return { ...map, legend: Object.fromEntries(entries) };
}

/** Where the terrain just follows from the art, the art is read again for the game. What was laid by hand is translated. */
function rereadArt(map: GameMap, art: MapArt, names: TerrainNames, warnings: Warnings): GameMap {
  const [plain, forGame] = [new Reading(map, art), new Reading(map, art, { game: names.game, warnings })];
  const takenBefore = readActors(plain).taken;
  // A hidden object may be an actor of the map already.
  const { actors, taken } = readActors(forGame, (object) => object.visible !== false);
  const withActors = { ...map, actors: [...(map.actors ?? []), ...actors], art: hideObjects(art, taken) };
  const isActor = (object: ArtObject): boolean => taken.has(object) || takenBefore.has(object);
  const [before, after] = [readTerrain(plain, (object) => takenBefore.has(object)), readTerrain(forGame, isActor)];

  const legend = Object.values(map.legend);
  const translated: (string | undefined)[] = [];
  const palette = new Palette(plain.size, names.floor);
  let isSame = true;
  decodeRows(map.terrain, map.legend).forEach((entry, at) => {
    const name =
      legend[entry] === before.nameAt(at) ? after.nameAt(at) : (translated[entry] ??= names.translate(legend[entry]));
    isSame &&= name === legend[entry];
    palette.tiles[at] = palette.entryOf(name);
  });
  return isSame ? translateLegend(withActors, names) : { ...withActors, ...palette.encode() };
}

export function adapt(map: GameMap, game: Game, warnings: Warnings): GameMap {
  const names = new TerrainNames(game, warnings);
  const { art } = map;
  const isRead = !art || map.game === game.name;
  return trimToGame(isRead ? translateLegend(map, names) : rereadArt(map, art, names, warnings), game, warnings);
}

/** Makes any native map one for a game, and warns of what that costs. The result may still lack what play needs. */
export function adaptMap(game: Game, map: GameMap, warn: Warn = () => undefined): GameMap {
  const warnings = new Warnings();
  const adapted = adapt(map, game, warnings);
  for (const warning of warnings.all()) warn(warning);
  return adapted;
}
