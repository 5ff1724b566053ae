import { useLayoutEffect } from 'preact/hooks';
import { itemsOf } from 'tilewright/engine';
import { UNDO } from '#engine';
import { HeroTable } from '../../table/hero-table.js';
import { LiveTable } from '../../table/live-table.js';
import type { Table } from '../../table/table.js';
import { TurnTable } from '../../table/turn-table.js';
import { liveKeys } from '../live/live-keys.js';

function pressInTurns(table: TurnTable, event: KeyboardEvent): boolean {
  if (event.altKey || !table.canAct) return false;
  const key = (event.ctrlKey || event.metaKey ? 'mod+' : '') + event.key.toLowerCase();
  const button = table.selection.buttons().find((candidate) => candidate.key === key);
  // Held down, a key would end one turn after another.
  if (button && event.repeat) return false;
  if (button) table.press(button);
  else if (key === 'escape') table.cancel();
  else if (key === 'n') table.selectNext();
  else if (key === 'm') table.focusNextTarget();
  else if (key === 'u' || key === 'mod+z') table.send({ type: UNDO });
  else return false;
  return true;
}

/** Its other keys are actions. */
function equipByDigit(table: HeroTable, { code, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const digit = /^Digit([1-9])$/.exec(code)?.[1];
  const isTaken = table.actions.names.some((name) => table.actions.keysOf(name).includes(code));
  if (digit === undefined || isTaken || ctrlKey || metaKey || altKey) return false;
  table.equip(Object.keys(itemsOf(table.hero ?? {}))[Number(digit) - 1]);
  return true;
}

export function useShortcuts(table: Table): void {
  useLayoutEffect(() => {
    const take =
      table instanceof LiveTable
        ? liveKeys(table)
        : (event: KeyboardEvent) =>
            table instanceof HeroTable
              ? equipByDigit(table, event)
              : table instanceof TurnTable && pressInTurns(table, event);
    function press(event: KeyboardEvent): void {
      const isTyping = event.target instanceof Element && event.target.closest('input, select, textarea, dialog');
      if (!isTyping && !table.isAway && take(event)) event.preventDefault();
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [table]);
}
