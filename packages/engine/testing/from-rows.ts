import { own, show, type JsonObject } from '../json.js';
import { MAP_FORMAT, type GameMap, type MapActor } from '../maps/format.js';
import { freeSymbol } from '../maps/legend.js';
import { createMatch, type MatchOptions } from '../match/create-match.js';
import type { Match } from '../match/match.js';
import type { GridSpec } from '../playground/index.js';
import type { Game } from '../rules/game.js';
import type { Kind, Pieces, TerrainName } from '../rules/pieces.js';
import { suggest } from '../suggest.js';

/** An actor in rows of text. It stands on `on`, or else on the game's first terrain that does not block. */
export interface Placed<D extends Pieces = Pieces> extends Omit<MapActor, 'kind' | 'x' | 'y'> {
  readonly kind: Kind<D>;
  readonly on?: TerrainName<D>;
}

/** What each cell of the rows stands for: a terrain, or an actor. */
export type Symbols<D extends Pieces = Pieces> = Readonly<Record<string, TerrainName<D> | Placed<D>>>;

/** What a match from rows needs beside the rows. */
export interface FromRowsOptions<D extends Pieces = Pieces> extends Omit<MatchOptions<D>, 'game' | 'map'> {
  /** Default: the game's, or else `square8`. */
  readonly grid?: GridSpec;
  /** Further keys of the map, such as `settings`, `layers` or `triggers`. */
  readonly with?: JsonObject;
}

/** Spaces between cells let a cell be several characters. Without any, each character is a cell. */
function cellsOf(rows: string | readonly string[]): string[][] {
  const lines = (typeof rows === 'string' ? rows.split('\n') : rows).map((row) => row.trim()).filter(Boolean);
  const isSpaced = lines.some((line) => /\s/.test(line));
  return lines.map((line) => (isSpaced ? line.split(/\s+/) : [...line]));
}

/** A map from rows of text, in which actors are drawn where they stand. */
export function mapFromRows<D extends Pieces>(
  game: Game<D>,
  rows: string | readonly string[],
  symbols: NoInfer<Symbols<D>>,
  options: Pick<FromRowsOptions, 'grid' | 'with'> = {},
): GameMap {
  const terrains = Object.entries(game.pieces.terrain);
  const [ground] = terrains.find(([, { blocks }]) => !blocks) ?? terrains[0];
  const legend: Record<string, string> = {};
  const actors: MapActor[] = [];
  const symbolOf = (name: string): string => {
    const symbol = Object.keys(legend).find((key) => legend[key] === name) ?? freeSymbol(name, legend);
    legend[symbol] = name;
    return symbol;
  };
  const read = (cell: string, x: number, y: number): string => {
    const meaning = own(symbols, cell);
    if (meaning === undefined)
      throw new Error(
        `The cell ${show(cell)} at ${x},${y} is not among the symbols. ${suggest(cell, Object.keys(symbols))}`,
      );
    if (typeof meaning === 'string') return symbolOf(meaning);
    const { on = ground, ...actor } = meaning;
    actors.push({ ...actor, x, y });
    return symbolOf(on);
  };
  const terrain = cellsOf(rows).map((cells, y) => cells.map((cell, x) => read(cell, x, y)).join(''));
  return { format: MAP_FORMAT, grid: options.grid ?? game.grid ?? 'square8', legend, terrain, actors, ...options.with };
}

/** A match on rows of text. Without fog, its actors' ids count from 1 in the order of reading. */
export function matchFromRows<D extends Pieces>(
  game: Game<D>,
  rows: string | readonly string[],
  symbols: NoInfer<Symbols<D>>,
  options: FromRowsOptions = {},
): Match<D> {
  const { seats, teams, seed } = options;
  return createMatch({ game, map: mapFromRows(game, rows, symbols, options), seats, teams, seed });
}
