import { show } from '../json.js';
import type { Game } from '../rules/game.js';
import { suggest } from '../suggest.js';
import { inspectStructure, type Structure } from './check-map.js';
import { valueProblems } from './field-problems.js';
import { actorProblems } from './fit-actors.js';
import type { GameMap } from './format.js';
import { formatPath, gather, hint, MAX_PROBLEMS, throwIfAny, type MapProblem } from './problems.js';
import { mapSize, offsetInRow } from './rows.js';

const BASIC_KEYS = ['grid', 'seats', 'legend', 'terrain', 'layers'];

/** The value as a map that the game can be played on. Throws a `MapError` if it is not one. */
export function mapForGame(game: Game, value: unknown): GameMap {
  const structure = inspectStructure(value);
  throwIfAny([...structure.problems, ...fitProblems(game, value as GameMap, structure)]);
  return value as GameMap;
}

export function gridName({ grid }: Pick<GameMap, 'grid'>): string {
  return typeof grid === 'string' ? grid : grid.type;
}

/** What keeps a game from being played on a map. Given its `structure`, the map may be faulty, and its sound parts are checked. */
export function fitProblems(
  game: Game,
  map: GameMap,
  structure: Structure = { problems: [], isSound: () => true, size: mapSize(map) },
): MapProblem[] {
  const { isSound, size } = structure;
  if (isSound('game') && map.game !== undefined && map.game !== game.name) {
    return [
      {
        path: ['game'],
        message: `is ${show(map.game)}, so it is not a map for "${game.name}".${hint(map.game, [game.name])}`,
      },
    ];
  }
  const problems = [
    ...(isSound('grid') ? gridProblems(game, map) : []),
    ...(isSound('seats') ? seatProblems(game, map) : []),
    ...(isSound('legend') ? terrainProblems(game, map) : []),
    ...(isSound('settings') ? settingProblems(game, map) : []),
    ...(isSound('layers') ? layerProblems(game, map) : []),
    ...actorProblems(game, map, structure),
    ...(size && ['actors', 'areas', 'triggers', 'cutscenes'].every((key) => isSound(key))
      ? storyProblems(game, map)
      : []),
  ];
  const own = size && isSound() ? ownProblems(game, map, [...structure.problems, ...problems]) : [];
  return [...problems, ...own];
}

/** The game's own check, unless its findings would only follow from those made already. */
function ownProblems(game: Game, map: GameMap, earlier: readonly MapProblem[]): MapProblem[] {
  const isBasic = ({ path }: MapProblem): boolean => BASIC_KEYS.includes(String(path[0])) || path[2] === 'kind';
  if (!game.checkMap || earlier.some(isBasic)) return [];
  const blamed = new Set(earlier.map(({ path }) => formatPath(path)));
  try {
    return game
      .checkMap(map)
      .filter(({ path }) => !blamed.has(formatPath(path)))
      .map((problem) => atItsSymbol(map, problem));
  } catch (error) {
    // A game's check may count on a map that has passed the engine's.
    if (earlier.length === 0) throw error;
    return [];
  }
}

/** A problem that names a row and a tile points at that tile's symbol. */
export function atItsSymbol(map: GameMap, problem: MapProblem): MapProblem {
  const { path, tile, at } = problem;
  const layer =
    path[0] === 'terrain' ? { legend: map.legend, rows: map.terrain } : path[0] === 'layers' && map.layers?.[path[1]];
  if (!layer || !tile || at !== undefined || path.at(-1) !== tile.y) return problem;
  return { ...problem, at: offsetInRow(layer.rows[tile.y], layer.legend, tile.x) };
}

export function gridProblems({ grid, name, turns }: Game, map: Pick<GameMap, 'grid'>): MapProblem[] {
  if (grid) return gridName(map) === grid ? [] : [{ path: ['grid'], message: `must be "${grid}" for ${name}.` }];
  if (!turns.realTime || gridName(map).startsWith('square')) return [];
  return [{ path: ['grid'], message: `must be "square4" or "square8", since ${name} runs in real time.` }];
}

function seatProblems({ name, seats: { min, max } }: Game, { seats = min }: GameMap): MapProblem[] {
  return seats < min || seats > max ? [{ path: ['seats'], message: `must be from ${min} to ${max} for ${name}.` }] : [];
}

function terrainProblems(game: Game, { legend }: GameMap): MapProblem[] {
  const terrains = Object.keys(game.pieces.terrain);
  return Object.entries(legend)
    .filter(([, name]) => !terrains.includes(name))
    .slice(0, MAX_PROBLEMS + 1)
    .map(([symbol, name]) => ({
      path: ['legend', symbol],
      message: `is ${show(name)}, which is no terrain of ${game.name}. ${suggest(name, terrains)}`,
    }));
}

/** A map may carry settings that the game does not read, unless one looks like a slip of the pen. */
function settingProblems({ pieces }: Game, { settings = {} }: GameMap): MapProblem[] {
  const known = Object.keys(pieces.settings);
  return gather(Object.entries(settings), ([key, value]) =>
    known.includes(key) || hint(key, known) ? valueProblems(pieces.settings, key, value, ['settings', key]) : [],
  );
}

function layerProblems({ pieces }: Game, { layers = {} }: GameMap): MapProblem[] {
  return Object.entries(layers).flatMap(([name, { legend }]) => {
    if (!Object.hasOwn(pieces.layers, name)) return valueProblems(pieces.layers, name, null, ['layers', name]);
    return Object.entries(legend).flatMap(([symbol, value]) =>
      value === null ? [] : valueProblems(pieces.layers, name, value, ['layers', name, 'legend', symbol]),
    );
  });
}

function storyProblems(game: Game, map: GameMap): MapProblem[] {
  if (game.story) return game.story.checkMap(game, map);
  return map.triggers?.length
    ? [{ path: ['triggers'], at: 'key', message: `cannot run, as ${game.name} has no story().` }]
    : [];
}
