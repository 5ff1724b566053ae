import type { VNode } from 'preact';
import type { Standing } from '../../scene/look.js';
import { HeroTable } from '../../table/hero-table.js';
import { LiveTable } from '../../table/live-table.js';
import type { Table } from '../../table/table.js';
import { TurnTable } from '../../table/turn-table.js';
import { HeroDock, HeroPrompt } from '../hero/hero-dock.js';
import { LiveDock, OrderPrompt } from '../live/live-dock.js';
import { Dock } from './dock.js';
import { Prompt } from './prompt.js';

/** What each kind of table shows by the board, and under it. */
export function controlsOf(table: Table, standings: Standing[]): { prompt?: VNode; dock?: VNode } {
  if (table instanceof HeroTable) return { prompt: <HeroPrompt table={table} />, dock: <HeroDock table={table} /> };
  if (table instanceof LiveTable) return { prompt: <OrderPrompt table={table} />, dock: <LiveDock table={table} /> };
  if (!(table instanceof TurnTable)) return {};
  return { prompt: <Prompt table={table} />, dock: <Dock table={table} standings={standings} /> };
}
