import type { State } from '../match/state.js';
import { NEUTRAL } from './actor.js';

const HALF_BITS = 15;
const HALF = (1 << HALF_BITS) - 1;
const COUNT_BITS = 25;
const ROUNDS = 8;

/** A Feistel network: one to one on 30 bits, and without the key one value says nothing of another. */
function scramble(value: number, key: readonly number[]): number {
  let left = value >> HALF_BITS;
  let right = value & HALF;
  for (let round = 0; round < ROUNDS; round++) {
    let mixed = Math.imul(right ^ key[round & 3], 0x85ebca6b) + round;
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
    [left, right] = [right, left ^ (mixed >>> 17)];
  }
  return (left << HALF_BITS) | right;
}

/**
 * Ids count up from 1, except under fog. There each seat has a count of its own, scrambled, so an id tells neither how
 * many actors there are nor whether another seat has made any.
 */
export function nextId(state: State, seat: number): number {
  const isNeutral = !state.fog || seat === NEUTRAL;
  const [column, index] = isNeutral ? [state.column('engine.lastId'), 0] : [state.column('seat.spawned'), seat];
  const count = (column.get(index) as number) + 1;
  if (state.fog && count >> COUNT_BITS) throw new RangeError(`Seat ${seat} has used up its ids.`);
  state.write(column, index, count);
  if (!state.fog) return count;
  const id = 1 + scramble(((seat + 1) << COUNT_BITS) | count, state.column('engine.idKey').get(0) as number[]);
  // Only an edited save has one that is taken.
  return state.actors.get(id) ? nextId(state, seat) : id;
}
