import { nearestTo, straightDistance, type Tile } from 'tilewright/engine';
import { BUILDINGS, isBuilding, MOST_SUPPLY, type BuildingKind } from '../pieces.js';
import { orderOf, sideOf, tileOf, type Seen, type Survey } from './survey.js';

/** A mine farther than this from every keep is worth a new one. */
const SHORT_HAUL = 11;
const NEARLY_DRY = 500;
const FARTHEST_SITE = 16;

/** A place near a tile, with room all round it for a catapult, and clear of the way to a mine. */
function siteNear(survey: Survey, kind: BuildingKind, centre: Tile, nearest: number): Tile | undefined {
  const side = sideOf(kind);
  const standing = [
    ...survey.view.actors.filter((actor) => isBuilding(actor) || actor.kind === 'mine'),
    ...survey.planned.map(({ kind, at }) => ({ kind, ...at })),
  ];
  const isFree = (at: Tile): boolean => {
    for (let y = -1; y <= side; y++) {
      for (let x = -1; x <= side; x++) {
        const tile = { x: at.x + x, y: at.y + y };
        const isInside = x >= 0 && y >= 0 && x < side && y < side;
        if (isInside ? survey.terrainAt(tile) !== 'grass' : !survey.isWalkable(tile)) return false;
      }
    }
    return standing.every((other) => {
      const room = other.kind === 'mine' ? (kind === 'keep' ? 3 : 4) : 2;
      const reach = sideOf(other.kind) + room;
      return (
        at.x >= other.x + reach ||
        at.y >= other.y + reach ||
        other.x >= at.x + side + room ||
        other.y >= at.y + side + room
      );
    });
  };
  for (let steps = nearest; steps <= FARTHEST_SITE; steps++) {
    const site = survey.random.shuffle(survey.ring(centre, steps)).find(isFree);
    if (site) return site;
  }
  return undefined;
}

function nextBuilding(survey: Survey): { kind: BuildingKind; near: Tile } | undefined {
  const { supply, workers, buildings, planned, home, mines, purse, minutes } = survey;
  const keeps = buildings.filter(({ kind }) => kind === 'keep');
  const barracks = survey.count('barracks');
  const coming = [...buildings.filter(({ built }) => built < 100), ...planned];
  const supplyToCome = coming.reduce((sum, { kind }) => sum + BUILDINGS[kind].supply, 0);
  const rich = mines.filter((each) => each.kind === 'mine' && each.gold > NEARLY_DRY);
  const mine = nearestTo(home, rich);
  const hasShortHaul = rich.some((each) => keeps.some((keep) => straightDistance(each, keep) < SHORT_HAUL));

  if (mine && !hasShortHaul && !planned.some(({ kind }) => kind === 'keep')) return { kind: 'keep', near: mine };
  if (supply.most < MOST_SUPPLY && supply.most + supplyToCome - supply.used < 2 + 2 * barracks)
    return { kind: 'farm', near: home };
  if (barracks < (workers.length < 7 && mines.length > 0 ? 0 : workers.length < 12 ? 1 : purse.gold < 450 ? 2 : 4))
    return { kind: 'barracks', near: home };
  return minutes > 3.5 && survey.count('tower') === 0 ? { kind: 'tower', near: home } : undefined;
}

/** Puts up what is needed next, and sees to it that no site is left without a worker. */
export function runBuilding(survey: Survey): void {
  const { workers, commands } = survey;
  const free = workers.filter((worker) => orderOf(worker) === 'gather');
  const isAttended = (site: Seen): boolean => workers.some(({ orders }) => orders?.[0]?.target === site.id);
  const forsaken = survey.buildings.find((site) => site.built < 100 && !isAttended(site));
  const helper = forsaken && nearestTo(forsaken, free);
  if (helper) return void commands.push({ type: 'repair', actors: [helper.id], target: forsaken.id });

  const next = nextBuilding(survey);
  if (!next || free.length === 0 || !survey.setAside(BUILDINGS[next.kind].price)) return;
  const at = siteNear(survey, next.kind, next.near, 4);
  const builder = at && nearestTo(at, free);
  if (builder) commands.push({ type: 'build', actors: [builder.id], kind: next.kind, at: tileOf(at) });
}
