import { nearestTo, straightDistance, type Tile } from 'tilewright/engine';
import { isBuilding, isUnit, MOST_SUPPLY, UNITS, type UnitKind } from '../pieces.js';
import { clearWayTo } from './clearing.js';
import { idsOf, orderOf, tileOf, type Seen, type Survey } from './survey.js';

/** A foe this near a building is a threat, and a fighter this near home is at home. */
const HOME_RANGE = 12;
const FIRST_WAVE = 8;
const LARGEST_WAVE = 22;
const GUESSES = 40;
/** What beats each kind. */
const COUNTERS: Readonly<Record<UnitKind, UnitKind>> = {
  soldier: 'archer',
  archer: 'catapult',
  catapult: 'soldier',
  worker: 'soldier',
};

function recruit(survey: Survey): void {
  const { random, supply, fighters } = survey;
  const seen = survey.foes.filter(isUnit);
  for (const barracks of survey.buildings) {
    if (barracks.kind !== 'barracks' || barracks.built < 100 || barracks.queue?.length) continue;
    const lacksCatapult = fighters.length > 7 * (1 + fighters.filter(({ kind }) => kind === 'catapult').length);
    const answer =
      seen.length > 0 && random.chance(0.4)
        ? COUNTERS[random.pick(seen).kind]
        : random.pick<UnitKind>(['soldier', 'archer']);
    const kind = lacksCatapult ? 'catapult' : answer;
    if (supply.used + UNITS[kind].supply > supply.most || !survey.setAside(UNITS[kind].price)) return;
    supply.used += UNITS[kind].supply;
    survey.commands.push({ type: 'train', building: barracks.id, kind });
  }
}

/** Where a foe might be: first where a symmetric map would put it, then ground never seen, then any out of sight. */
function placeToSearch(survey: Survey): Tile | undefined {
  const { view, random, home } = survey;
  const { width, height } = view.map;
  const [x, y] = [width - 1 - home.x, height - 1 - home.y];
  const mirrored = [
    { x, y },
    { x: height - 1 - home.y, y: home.x },
    { x: home.y, y: width - 1 - home.x },
  ];
  const guesses = Array.from({ length: GUESSES }, () => ({
    x: random.int(0, width - 1),
    y: random.int(0, height - 1),
  }));
  const open = [...mirrored, ...guesses].filter((tile) => survey.isWalkable(tile));
  return (
    open.find((tile) => view.fog?.[tile.y][tile.x] === 0) ?? open.findLast((tile) => view.fog?.[tile.y][tile.x] !== 2)
  );
}

function send(survey: Survey, group: readonly Seen[], to: Tile | undefined): void {
  if (to && group.length > 0) survey.commands.push({ type: 'attackMove', actors: idsOf(group), to: tileOf(to) });
}

/** Trains fighters, defends the base, scouts, and attacks in waves that grow. */
export function runArmy(survey: Survey): void {
  const { fighters, workers, foes, home, buildings, supply, minutes, mines, view } = survey;
  recruit(survey);
  const isAtHome = (actor: Seen): boolean =>
    buildings.some((building) => straightDistance(actor, building) < HOME_RANGE);
  const idle = fighters.filter((fighter) => !orderOf(fighter));

  const threat = nearestTo(
    home,
    foes.filter((foe) => isUnit(foe) && isAtHome(foe)),
  );
  if (threat)
    return send(
      survey,
      idle.filter((fighter) => straightDistance(fighter, threat) > 4),
      threat,
    );

  const targets = foes.filter(isBuilding);
  const goalFrom = (from: Tile): Tile | undefined =>
    nearestTo(from, targets) ?? nearestTo(from, foes) ?? placeToSearch(survey);
  const [waiting, abroad] = [idle.filter(isAtHome), idle.filter((fighter) => !isAtHome(fighter))];
  const hasIncome = workers.some((worker) => worker.orders?.[0]?.resource === 'gold');
  const isSpent = !hasIncome && minutes > 1 && (view.seats[view.seat ?? 0].gold ?? 0) < UNITS.archer.price.gold;
  // A little apart by seat, so that two bots on a symmetric map do not meet as equals for ever.
  const wave = Math.min(LARGEST_WAVE, FIRST_WAVE + Math.floor(minutes)) + (view.seat ?? 0);

  const goal = minutes > 4 && survey.random.chance(0.04) && goalFrom(home);
  if (goal) clearWayTo(survey, goal);
  if (abroad.length > 0) send(survey, abroad, goalFrom(abroad[0]));
  if (isSpent)
    send(
      survey,
      [...waiting, ...workers.filter((worker) => orderOf(worker) !== 'attackMove' && mines.length === 0)],
      goalFrom(home),
    );
  else if (waiting.length >= wave || supply.used >= MOST_SUPPLY - 3) send(survey, waiting, goalFrom(home));
  else if ((targets.length === 0 || mines.length < 2) && fighters.every(isAtHome) && idle.length === fighters.length) {
    send(survey, waiting.slice(0, 1), placeToSearch(survey));
  }
}
