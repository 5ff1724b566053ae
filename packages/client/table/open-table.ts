import type { Look } from '../scene/look.js';
import type { Session } from '../session/session.js';
import { HeroTable } from './hero-table.js';
import { LiveTable } from './live-table.js';
import type { LogLine } from './log.js';
import type { Table } from './table.js';
import type { TickTable } from './tick-table.js';
import { TurnTable } from './turn-table.js';

export function openTickTable(session: Session, look: Look, log?: readonly LogLine[]): TickTable {
  return look.hero ? new HeroTable(session, look, look.hero, log) : new LiveTable(session, look, log);
}

export function openTable(session: Session, look: Look, log?: readonly LogLine[]): Table {
  return look.game.turns.realTime ? openTickTable(session, look, log) : new TurnTable(session, look, log);
}
