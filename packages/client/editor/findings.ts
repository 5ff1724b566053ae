import { mapSize, reviewMap, type Game, type GameMap, type MapProblem, type Tile } from 'tilewright/engine';
import { isWithin } from './shapes.js';

/** A problem keeps a map from being played; a warning only spoils the play. */
export interface Finding extends MapProblem {
  readonly isWarning: boolean;
}

function placeInRows({ path, at }: MapProblem): Tile | undefined {
  const row = path.at(-1);
  return path[0] === 'layers' && typeof at === 'number' && typeof row === 'number' ? { x: at, y: row } : undefined;
}

/** The problems first, each with its tile if it is about one that is on the board. */
export function findingsOf(game: Game, map: GameMap): Finding[] {
  const { problems, warnings } = reviewMap(map, { game });
  const size = mapSize(map);
  return [...problems, ...warnings].map((problem, index) => {
    const at = problem.tile ?? placeInRows(problem);
    const tile = at && isWithin(at, size) ? { x: at.x, y: at.y } : undefined;
    return { ...problem, tile, isWarning: index >= problems.length };
  });
}
