import { cutsceneProblems } from '../cutscenes/check-cutscenes.js';
import { isObject } from '../json.js';
import { listGames, type Game, type Games } from '../rules/game.js';
import { inspectStructure, type Structure } from './check-map.js';
import type { TextSource } from './decode-text.js';
import { fitProblems } from './fit.js';
import type { GameMap } from './format.js';
import { JsonDocument } from './json-document.js';
import type { MapProblem } from './problems.js';

export interface ReadOptions {
  /** Also checks that this game can be played on the map. */
  readonly game?: Game;
  /** Also checks the map against the one of these that it names. */
  readonly games?: Games;
}

/** The game that a map is to be checked against, if any. */
export function gameFor(value: unknown, { game, games = [] }: ReadOptions): Game | undefined {
  return game ?? listGames(games).find(({ name }) => isObject(value) && name === value.game);
}

/** All that is wrong with a map beyond its structure. */
export function contentProblems(game: Game | undefined, map: GameMap, structure: Structure): MapProblem[] {
  const hasCast = structure.size && ['actors', 'triggers'].every((key) => structure.isSound(key));
  const isReadable = hasCast && !structure.problems.some(({ path }) => path[0] === 'cutscenes');
  const itsGame = isReadable && (map.game ?? game?.name) === game?.name ? game : undefined;
  return [...(game ? fitProblems(game, map, structure) : []), ...(isReadable ? cutsceneProblems(itsGame, map) : [])];
}

export function readNative(document: JsonDocument, options: ReadOptions): GameMap {
  const map = document.value as GameMap;
  const structure = inspectStructure(map);
  const game = gameFor(map, options);
  document.throwIfAny([...structure.problems, ...contentProblems(game, map, structure)]);
  return map;
}

/** Reads a native map. Throws a `MapError` that lists every problem with its line and column. */
export function readMap(source: TextSource, options: ReadOptions = {}): GameMap {
  return readNative(new JsonDocument(source), options);
}
