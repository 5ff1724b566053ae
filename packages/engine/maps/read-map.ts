import { listGames, type Game, type Games } from '../rules/game.js';
import { structureProblems } from './check-map.js';
import type { TextSource } from './decode-text.js';
import { fitProblems } from './fit.js';
import type { GameMap } from './format.js';
import { JsonDocument } from './json-document.js';

export interface ReadOptions {
  /** Also checks that this game can be played on the map. */
  readonly game?: Game;
  /** Also checks the map against the one of these that it names. */
  readonly games?: Games;
}

export function readNative(document: JsonDocument, { game, games = [] }: ReadOptions): GameMap {
  document.throwIfAny(structureProblems(document.value));
  const map = document.value as GameMap;
  const target = game ?? listGames(games).find(({ name }) => name === map.game);
  if (target) document.throwIfAny(fitProblems(target, map));
  return map;
}

/** Reads a native map. Throws a `MapError` that lists every problem with its line and column. */
export function readMap(source: TextSource, options: ReadOptions = {}): GameMap {
  return readNative(new JsonDocument(source), options);
}
