import type { Look } from '../scene/look.js';
import type { HotSeatSession } from '../session/hot-seat.js';
import type { LogLine } from './log.js';
import { SeatLogs } from './seat-logs.js';
import { TurnTable } from './turn-table.js';

/** After a command that could be seen, the next bot's waits at least this long. */
const REST_MS = 400;

/** A table with a curtain between people who have secrets from each other, and bots at a pace that can be followed. */
export function openHotSeatTable(session: HotSeatSession, look: Look, log?: readonly LogLine[]): TurnTable {
  const { bots } = session;
  const hasCurtain = bots.people.length > 1 && look.game.schema.hasSecrets;
  const table = new TurnTable(session, look, log, hasCurtain ? new SeatLogs(look, () => session.missed) : undefined);
  let shownAt = performance.now();
  session.subscribe((_, { events }) => void (events.length > 0 && (shownAt = performance.now())));
  // A hidden tab waits too, or two tabs on one match would each play its bots.
  bots.isHeld = () =>
    table.isBusy ||
    table.curtainFor !== undefined ||
    table.isAway ||
    document.hidden ||
    performance.now() - shownAt < REST_MS;
  return table;
}
