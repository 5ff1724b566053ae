// What a bot makes of a board. It is as if the turn ended now, so mana and actions in hand count for nothing.
import type { Board } from 'tilewright/engine';
import { ARROW_RANGE, DRUIDS, EAGLE_RANGE, SHIFT_COST, SPELL_RANGE, type Druid, type Druids } from './pieces.js';

const [INCOME_WORTH, ARMY_WORTH, FIRST_ARMY] = [200, 90, 10];
/** Divided by a seat's land: the last few tiles are its life. */
const FEAR = 60;
/** Of a druid's worth, when a rival can kill it next turn; and for one that only an eagle can reach. */
const [RISK, EAGLE_RISK] = [0.4, 0.1];
/** For each step between a druid and the nearest land to take. */
const IDLENESS = 0.4;
const STEPS_OVER_VOID = 4;
const FAR = 20;

type Standing = Pick<Druid, 'kind' | 'seat' | 'form' | 'x' | 'y'>;

/** The more a seat has, the less a little of it matters, so one that is ahead trades blows and ends the match. */
const tapered = (amount: number): number => Math.sqrt(Math.sqrt(amount));

const neighbourLists = new WeakMap<object, readonly (readonly number[])[]>();

function neighboursOf(board: Board<Druids>): readonly (readonly number[])[] {
  const { playground } = board;
  const lists =
    neighbourLists.get(playground) ??
    board.tiles().map((tile) => playground.neighbours(tile).map((next) => playground.indexOf(next)));
  neighbourLists.set(playground, lists);
  return lists;
}

/** Spreads out from the tiles that are at 0. A tile without a toll is reached, but not crossed. */
function spread(
  steps: number[],
  tolls: readonly number[],
  queue: number[],
  neighbours: readonly (readonly number[])[],
): void {
  for (const tile of queue) {
    for (const next of neighbours[tile]) {
      const further = steps[tile] + tolls[next];
      if (tolls[next] === 0 || further >= steps[next]) continue;
      steps[next] = further;
      queue.push(next);
    }
  }
}

function riskFrom(rival: Standing, distance: number, canShift: boolean): number {
  if (rival.kind === 'waywalker') return distance <= SPELL_RANGE + 1 ? RISK : 0;
  if (rival.kind === 'hunter')
    return distance === ARROW_RANGE ? RISK : canShift && distance <= EAGLE_RANGE ? EAGLE_RISK : 0;
  return distance <= DRUIDS[rival.kind].actions + Number(rival.kind === 'striker' && canShift) ? RISK : 0;
}

export function evaluate(board: Board<Druids>, seat: number): number {
  const { playground, settings } = board;
  const seats = board.seats.map((_, other) => ({ isAlly: board.areAllies(seat, other), land: 0, income: 0, army: 0 }));
  const steps: number[] = [];
  const tolls: number[] = [];
  const targets: number[] = [];
  for (const tile of board.tiles()) {
    const terrain = board.terrainAt(tile);
    const canBeOwned = terrain === 'land' || terrain === 'relic';
    const owner = canBeOwned ? board.layers.owner.get(tile) : null;
    if (owner !== null) {
      seats[owner].income += terrain === 'land' ? settings.landMana : settings.relicMana;
      if (terrain === 'land') seats[owner].land++;
    }
    const isTarget = canBeOwned && (owner === null || !seats[owner].isAlly);
    if (isTarget) targets.push(steps.length);
    steps.push(isTarget ? 0 : FAR);
    tolls.push(terrain === 'land' || terrain === 'bridge' ? 1 : terrain === 'void' ? STEPS_OVER_VOID : 0);
  }
  spread(steps, tolls, targets, neighboursOf(board));

  // Reading a handle costs more than reading a copy, and each is read once for every rival.
  const druids = board.actors().map(({ kind, seat, form, x, y }): Standing => ({ kind, seat, form, x, y }));
  const rivals = druids.filter((druid) => !seats[druid.seat].isAlly);
  let idleness = 0;
  for (const druid of druids) {
    const side = seats[druid.seat];
    let risk = 0;
    for (const rival of side.isAlly && druid.form !== 'turtle' ? rivals : []) {
      risk = Math.max(
        risk,
        riskFrom(rival, playground.grid.distance(druid, rival), seats[rival.seat].income >= SHIFT_COST),
      );
      if (risk === RISK) break;
    }
    side.army += (DRUIDS[druid.kind].cost + 2) * (1 - risk);
    if (side.isAlly) idleness += IDLENESS * steps[playground.indexOf(druid)];
  }

  return seats.reduce((sum, { isAlly, land, income, army }) => {
    const standing = INCOME_WORTH * tapered(income) + ARMY_WORTH * tapered(army + FIRST_ARMY) - FEAR / (land || 0.5);
    return sum + (isAlly ? standing : -standing / (seats.length - 1));
  }, -idleness);
}
