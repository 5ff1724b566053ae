import type { Game } from '../../rules/game.js';
import { isTiledMap, structureProblems } from '../check-map.js';
import type { TextSource } from '../decode-text.js';
import { mapForGame } from '../fit.js';
import type { GameMap } from '../format.js';
import { JsonDocument } from '../json-document.js';
import { throwIfAny } from '../problems.js';
import { readNative } from '../read-map.js';
import { convertTiled } from './tiled.js';

export interface ImportOptions {
  /** Makes it a map for this game. */
  readonly game?: Game;
  /** The file's path or name. */
  readonly name?: string;
  /** Gives a tileset, a template, a level or an image by its path from the map's folder. Default: there are none. */
  readonly files?: (path: string) => Uint8Array | undefined;
  /** Of an LDtk project: a level's name, or its number from 0. */
  readonly level?: string | number;
  /** A mapping file: which tiles are which terrain, and which objects are actors. */
  readonly mapping?: TextSource;
}

export interface ImportedMap {
  readonly map: GameMap;
  /** What was not carried over. */
  readonly warnings: string[];
  /** The names of an LDtk project's levels. */
  readonly levels?: readonly string[];
}

/** Reads a map of any known format as a native one. Throws a `MapError`. */
export function importMap(source: TextSource, { game }: ImportOptions = {}): ImportedMap {
  const document = new JsonDocument(source);
  if (!isTiledMap(document.value)) return { map: readNative(document, { game }), warnings: [] };
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  const map = convertTiled(document, warn);
  throwIfAny(structureProblems(map));
  if (!game) return { map, warnings };
  return { map: mapForGame(game, { ...(game.adoptMap?.(map, warn) ?? map), game: game.name }), warnings };
}
