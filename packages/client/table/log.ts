import { actorIn, type GameEvent, type View } from 'tilewright/engine';
import type { Look, Narrator } from '../scene/look.js';
import { narrate, seatName } from '../scene/words.js';

const MAX_LINES = 300;

export interface LogLine {
  readonly id: number;
  readonly text: string;
  /** The event's type. */
  readonly about: string;
  /** The seat whose turn it was. */
  readonly seat: number | null;
}

export function narratorOf(look: Look, before: View, after: View): Narrator {
  return {
    ownSeat: after.seat,
    seat: (seat) => seatName(look, seat),
    actor: (id) => actorIn(before, id) ?? actorIn(after, id),
  };
}

/** The log with a command's events added, in words. */
export function extendLog(
  log: readonly LogLine[],
  look: Look,
  before: View,
  after: View,
  events: readonly GameEvent[],
): readonly LogLine[] {
  const narrator = narratorOf(look, before, after);
  let id = log.at(-1)?.id ?? 0;
  let { active } = before.turn;
  const lines = events.flatMap((event) => {
    if ('seats' in event) active = event.seats;
    const text = narrate(look, event, narrator);
    return text ? [{ id: ++id, text, about: event.type, seat: active.length === 1 ? active[0] : null }] : [];
  });
  return lines.length > 0 ? [...log, ...lines].slice(-MAX_LINES) : log;
}

/** The log of what led up to a view, for a screen that opens in the middle of a match. */
export function logOfPast(look: Look, view: View, events: readonly GameEvent[]): readonly LogLine[] {
  // Until the events name a turn, nothing says whose it was.
  return extendLog([], look, { ...view, turn: { ...view.turn, active: [] } }, view, events);
}
