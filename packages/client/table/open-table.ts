import type { Look } from '../scene/look.js';
import type { Session } from '../session/session.js';
import { LiveTable } from './live-table.js';
import type { LogLine } from './log.js';
import type { Table } from './table.js';
import { TurnTable } from './turn-table.js';

export function openTable(session: Session, look: Look, log?: readonly LogLine[]): Table {
  return look.game.turns.realTime ? new LiveTable(session, look, log) : new TurnTable(session, look, log);
}
