import { listGames, type Game, type Games } from '../rules/game.js';
import { isTiledMap, structureProblems } from './check-map.js';
import type { TextSource } from './decode-text.js';
import { fitProblems, mapForGame } from './fit.js';
import type { GameMap } from './format.js';
import { JsonDocument } from './json-document.js';
import { throwIfAny } from './problems.js';
import { convertTiled } from './tiled.js';

export interface ReadOptions {
  /** Also checks that this game can be played on the map. */
  readonly game?: Game;
  /** Also checks the map against the one of these that it names. */
  readonly games?: Games;
}

function readNative(document: JsonDocument, { game, games = [] }: ReadOptions): GameMap {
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

/**
 * Reads a map of any known format as a native one, and names what it could not carry over. A game with `adoptMap`
 * makes terrain and actors of a foreign map's art. Throws a `MapError`.
 */
export function importMap(source: TextSource, { game }: { game?: Game } = {}): { map: GameMap; warnings: string[] } {
  const document = new JsonDocument(source);
  if (!isTiledMap(document.value)) return { map: readNative(document, { game }), warnings: [] };
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  const map = convertTiled(document, warn);
  throwIfAny(structureProblems(map));
  if (!game) return { map, warnings };
  return { map: mapForGame(game, { ...(game.adoptMap?.(map, warn) ?? map), game: game.name }), warnings };
}
