import { nearestTo, straightDistance, type Tile } from 'tilewright/engine';
import { UNITS } from '../pieces.js';
import { orderOf, tileOf, type Seen, type Survey } from './survey.js';

const WORKERS_PER_KEEP = 13;
const MOST_WORKERS = 22;
const WOOD_SHARE = 0.35;
/** With so much of one resource and little of the other, a worker changes over. */
const GLUT = 300;
const FARTHEST_FOREST = 20;

const resourceOf = (worker: Seen): unknown => (orderOf(worker) === 'gather' ? worker.orders?.[0].resource : undefined);

function forestNear(survey: Survey, depot: Tile): Tile | undefined {
  const centre = { x: depot.x + 1, y: depot.y + 1 };
  const isAtEdge = (tile: Tile): boolean =>
    survey.terrainAt(tile) === 'forest' && survey.ring(tile, 1).filter((each) => survey.isWalkable(each)).length > 1;
  for (let steps = 2; steps <= FARTHEST_FOREST; steps++) {
    const trees = survey.ring(centre, steps).filter(isAtEdge);
    if (trees.length > 0) return survey.random.pick(trees);
  }
  return undefined;
}

/** Trains workers, and keeps them at work on what is short. */
export function runEconomy(survey: Survey): void {
  const { workers, mines, purse, supply, commands } = survey;
  const keeps = survey.buildings.filter(({ kind, built }) => kind === 'keep' && built === 100);
  if (keeps.length === 0) return;
  const gapOf = (mine: Seen): number => straightDistance(mine, nearestTo(mine, keeps) ?? mine);
  const [mine] = mines.toSorted((a, b) => gapOf(a) - gapOf(b));

  const wanted = mine ? Math.min(MOST_WORKERS, WORKERS_PER_KEEP * keeps.length) : 0;
  for (const keep of keeps) {
    if (keep.kind !== 'keep' || keep.queue?.length || workers.length >= wanted || supply.used >= supply.most) continue;
    if (survey.setAside(UNITS.worker.price)) commands.push({ type: 'train', building: keep.id, kind: 'worker' });
  }

  const cutters = workers.filter((worker) => resourceOf(worker) === 'wood');
  const miners = workers.filter((worker) => resourceOf(worker) === 'gold');
  const idle = workers.filter((worker) => !orderOf(worker));
  const hasWoodToSpare = purse.wood > GLUT && purse.wood > 2 * purse.gold;
  const hasGoldToSpare = purse.gold > GLUT && purse.gold > 2 * purse.wood;
  const changer = (
    hasWoodToSpare && mine && cutters.length > 1
      ? cutters
      : hasGoldToSpare && miners.length > cutters.length
        ? miners
        : []
  ).at(0);
  let cutting = cutters.length;
  for (const worker of changer && survey.random.chance(0.1) ? [...idle, changer] : idle) {
    const wantsWood = !mine || hasGoldToSpare || (!hasWoodToSpare && cutting + 1 <= workers.length * WOOD_SHARE);
    const at = (wantsWood && forestNear(survey, nearestTo(worker, keeps) ?? worker)) || mine;
    if (wantsWood) cutting++;
    if (at) commands.push({ type: 'gather', actors: [worker.id], at: tileOf(at) });
  }
}
