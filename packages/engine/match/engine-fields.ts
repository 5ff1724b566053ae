import { NEUTRAL } from '../actors/actor.js';
import { isList, isObject, type Json } from '../json.js';
import { MAX_SEATS } from '../limits.js';
import { FACINGS, MAX_MAP_SIDE } from '../playground/index.js';
import { Field, hidden, integer, oneOf, secret, type Fields } from '../rules/fields.js';
import type { Pieces } from '../rules/pieces.js';
import type { TurnOrder } from '../turns/turn-order.js';
import type { Scope } from './column.js';

export const checked = (initial: Json, expected: string, accepts: (value: unknown) => boolean): Field =>
  new Field(initial, 'public', { storage: 'json', expected, accepts });
export const listOf =
  (accepts: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    isList(value) && value.every(accepts);
const isSeatList = listOf((seat) => Number.isInteger(seat) && Number(seat) >= 0 && Number(seat) < MAX_SEATS);
const fourWords = hidden(checked([0, 0, 0, 0], 'four words', listOf(Number.isInteger)));
/** Any 32 bits. */
export const word = hidden(
  new Field(0, 'public', { storage: 'integer', expected: 'a word', accepts: (value) => value === (Number(value) | 0) }),
);
const namesOf = (record: object): Field => {
  const [first = '', ...rest] = Object.keys(record);
  return oneOf([first, ...rest]);
};

/** By scope. One that is a single column has the empty key. */
export type ScopedFields = Partial<Record<Scope, Fields>>;

function commonFields(pieces: Pieces, turns: TurnOrder): ScopedFields {
  const count = integer(0, { min: 0 });
  const coordinate = integer(0, { min: 0, max: MAX_MAP_SIDE });
  const [firstPhase = null, ...laterPhases] = turns.phases ?? [];
  const points = turns.sealed ? secret(count) : count;
  const orders = checked([], 'a list of commands', listOf(isObject));
  return {
    terrain: { '': namesOf(pieces.terrain) },
    outcome: {
      '': checked(null, '{ winners }', (value) => value === null || (isObject(value) && isSeatList(value.winners))),
    },
    actor: {
      alive: false,
      kind: namesOf(pieces.actors),
      seat: integer(NEUTRAL, { min: NEUTRAL, max: MAX_SEATS - 1 }),
      x: coordinate,
      y: coordinate,
      facing: oneOf(['s', ...FACINGS.filter((facing) => facing !== 's')]),
    },
    seat: { team: count, out: false, ...(turns.points && { points }), ...(turns.sealed && { orders: secret(orders) }) },
    turn: {
      number: count,
      round: count,
      phase: oneOf([firstPhase, ...laterPhases]),
      active: checked([], 'a list of seats', isSeatList),
      actor: checked(null, 'an id or null', (value) => value === null || Number.isInteger(value)),
      undoable: count,
    },
    engine: {
      random: fourWords,
      lastId: hidden(count),
      /** The turns of this round, and how many of them are used. */
      slots: hidden(
        checked(
          [],
          'a list of turns',
          listOf((slot) => isObject(slot) && isSeatList(slot.seats)),
        ),
      ),
      slotsUsed: hidden(count),
    },
  };
}

const fogFields: ScopedFields = {
  actor: { seenBy: word },
  layer: {
    sightBits: word,
    lastSeen: hidden(checked(null, 'null or a list of lists', (value) => value === null || listOf(isList)(value))),
  },
  seat: {
    spawned: hidden(integer(0, { min: 0 })),
    memories: hidden(checked([], 'a list of actors', listOf(isObject))),
  },
  engine: { idKey: fourWords },
};

/** The state that the engine keeps for a game. */
export function engineFields(
  pieces: Pieces,
  turns: TurnOrder,
  hasFog: boolean,
  story: ScopedFields = {},
): ScopedFields {
  const all = commonFields(pieces, turns);
  for (const more of [hasFog ? fogFields : {}, turns.realTime?.fields ?? {}, story]) {
    for (const [scope, fields] of Object.entries(more) as [Scope, Fields][]) all[scope] = { ...all[scope], ...fields };
  }
  return all;
}
