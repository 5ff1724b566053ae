import type { JsonObject, Trigger } from 'tilewright/engine';
import type { Position, Positions } from './positions.js';

const [READINGS, RETIRED] = ['engine.readings', 'engine.retired'];
const SET_APART = new Set(['turn.number', 'turn.round', READINGS, RETIRED]);

/**
 * Gives positions the same key when the same can happen from them. Unless `countsTurns`, the turn's counters are left
 * out as far as the map's triggers allow: one for a certain round tells the rounds apart only up to that one.
 */
export function positionKeys(
  positions: Positions,
  triggers: readonly Trigger[],
  countsTurns: boolean,
): (position: Position) => string {
  const turns = triggers.map(({ when }) => ('turn' in when ? when.turn : 0));
  const lastRound = Math.max(0, ...turns.filter((turn) => turn !== 'each'));
  // One for each turn remembers the turn's number, and goes off at the next whatever that was.
  const eachTurn = new Set(turns.flatMap((turn, index) => (turn === 'each' ? `${index} all` : [])));

  return (position) => {
    const codes = [...position.values()].flatMap(({ edit, code }) => (SET_APART.has(edit[0]) ? [] : code));
    const round = Number(positions.valueIn(position, 'turn.round'));
    const clock = countsTurns ? [round, positions.valueIn(position, 'turn.number')] : Math.min(round, lastRound);
    const readings = Object.entries((positions.valueIn(position, READINGS) ?? {}) as JsonObject);
    const retired = (positions.valueIn(position, RETIRED) ?? []) as readonly number[];
    return JSON.stringify([codes.sort(), clock, readings.filter(([key]) => !eachTurn.has(key)), retired.toSorted()]);
  };
}
