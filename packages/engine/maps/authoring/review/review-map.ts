import { isList, isObject, own, show } from '../../../json.js';
import type { Tile } from '../../../playground/index.js';
import { listGames, type Game, type Games } from '../../../rules/game.js';
import { reviewStory } from '../../../story/check-story.js';
import { suggest } from '../../../suggest.js';
import { inspectStructure } from '../../check-map.js';
import type { TextSource } from '../../decode-text.js';
import { atItsSymbol } from '../../fit.js';
import type { GameMap } from '../../format.js';
import { JsonDocument } from '../../json-document.js';
import { firstProblems, MapError, MAX_PROBLEMS, type JsonPath, type MapProblem } from '../../problems.js';
import { contentProblems, gameFor, type ReadOptions } from '../../read-map.js';
import { goalWarnings } from './goals.js';
import { Reach } from './reach.js';
import { startWarnings } from './starts.js';

/** What `reviewMap` found: problems keep a map from being played, and warnings do not. */
export interface MapReview {
  /** There whenever the structure is sound, even if the map does not fit the game. */
  readonly map: GameMap | undefined;
  /** What keeps a match from starting. */
  readonly problems: MapProblem[];
  /** What spoils play. */
  readonly warnings: MapProblem[];
}

/** The place of the innermost actor, area or region on a path. */
function tileOn(map: unknown, path: JsonPath): Tile | undefined {
  if (!['actors', 'areas', 'triggers'].includes(String(path[0]))) return undefined;
  let [value, tile]: [unknown, Tile?] = [map];
  for (const key of path) {
    if (key === 'fields') break;
    value = isList(value) ? value[Number(key)] : isObject(value) ? own(value, String(key)) : undefined;
    const spot = isObject(value) && isObject(value.at) ? value.at : value;
    if (isObject(spot) && Number.isInteger(spot.x) && Number.isInteger(spot.y))
      tile = { x: Number(spot.x), y: Number(spot.y) };
  }
  return tile;
}

function unknownGameWarnings({ game }: GameMap, games: Games | undefined): MapProblem[] {
  if (game === undefined || !games) return [];
  const advice = suggest(
    game,
    listGames(games).map(({ name }) => name),
  );
  return [
    { path: ['game'], message: `is ${show(game)}, which is not known here, so its rules are not checked. ${advice}` },
  ];
}

function playWarnings(map: GameMap, game: Game | undefined, problems: readonly MapProblem[]): MapProblem[] {
  const reach = new Reach(map, game);
  const isNamed = ({ path }: MapProblem): boolean =>
    problems.some(
      (problem) => problem.path.length === path.length && problem.path.every((key, index) => key === path[index]),
    );
  const story = reviewStory(game, map);
  return [...(game ? [] : story.problems), ...story.warnings, ...startWarnings(reach), ...goalWarnings(reach)]
    .filter((warning) => !isNamed(warning))
    .map((warning) => atItsSymbol(map, warning));
}

function review(value: unknown, options: ReadOptions, document?: JsonDocument): MapReview {
  const map = value as GameMap;
  const structure = inspectStructure(map);
  const game = gameFor(map, options);
  const faults = [...(document?.duplicates ?? []), ...structure.problems];
  const problems = firstProblems([...faults, ...contentProblems(game, map, structure)]);
  const hasBoard =
    problems.length <= MAX_PROBLEMS &&
    structure.size &&
    structure.isSound() &&
    !faults.some(({ path }) => path[0] === 'terrain' || path[0] === 'legend');
  const warnings = [
    ...(!game && structure.isSound('game') ? unknownGameWarnings(map, options.games) : []),
    ...(hasBoard && (!game || (map.game ?? game.name) === game.name) ? playWarnings(map, game, problems) : []),
  ];
  const located = (found: readonly MapProblem[]): MapProblem[] => {
    const onBoard = found.map((problem) => {
      const tile = problem.tile ?? tileOn(map, problem.path);
      return tile ? { ...problem, tile } : problem;
    });
    return document?.placed(onBoard) ?? onBoard;
  };
  return {
    map: faults.length === 0 ? map : undefined,
    problems: located(problems),
    warnings: located(firstProblems(warnings, 'warnings')),
  };
}

/** All that is wrong with a native map, given as text, as bytes or parsed. It does not throw for a bad one. */
export function reviewMap(source: TextSource | object, options: ReadOptions = {}): MapReview {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source) && !(source instanceof ArrayBuffer))
    return review(source, options);
  try {
    const document = new JsonDocument(source as TextSource);
    return review(document.value, options, document);
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return {
      map: undefined,
      problems: error.problems.map((problem) => ({ line: 1, column: 1, ...problem })),
      warnings: [],
    };
  }
}
