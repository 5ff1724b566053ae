import { Playground, straightDistance, type Tile } from 'tilewright/engine';
import { idsOf, orderOf, tileOf, type Survey } from './survey.js';

const CUTTERS = 4;
/** A tree is felled only to save a walk of more tiles than this. */
const FOREST_COST = 400;

/** Where the only way to a place leads through forest, sends workers to its first tree. */
export function clearWayTo(survey: Survey, goal: Tile): void {
  const symbolAt = (tile: Tile): string =>
    survey.isWalkable(tile) ? '.' : survey.terrainAt(tile) === 'forest' ? 'T' : '#';
  const rows = survey.view.terrain.map((row, y) => row.map((_, x) => symbolAt({ x, y })).join(''));
  const ground = Playground.fromRows(rows, { grid: 'square4', costs: { '.': 1, T: FOREST_COST, '#': Infinity } });
  const tree = ground.findPath(survey.home, tileOf(goal))?.tiles.find((tile) => symbolAt(tile) === 'T');
  if (!tree) return;
  const cutters = survey.workers
    .filter((worker) => orderOf(worker) !== 'build' && orderOf(worker) !== 'repair')
    .sort((a, b) => straightDistance(a, tree) - straightDistance(b, tree))
    .slice(0, CUTTERS);
  if (cutters.length > 0) survey.commands.push({ type: 'gather', actors: idsOf(cutters), at: tileOf(tree) });
}
