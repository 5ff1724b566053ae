import { useEffect } from 'preact/hooks';
import { UNDO } from 'tilewright/engine';
import type { Table } from '../../table/table.js';

export function useShortcuts(table: Table): void {
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const isTyping = event.target instanceof Element && event.target.closest('input, select, textarea, dialog');
      if (isTyping || event.altKey || !table.session.canAct) return;
      const key = (event.ctrlKey || event.metaKey ? 'mod+' : '') + event.key.toLowerCase();
      const button = table.selection.buttons().find((candidate) => candidate.key === key);
      // Held down, a key would end one turn after another.
      if (button && event.repeat) return;
      if (button) table.press(button);
      else if (key === 'escape') table.cancel();
      else if (key === 'n') table.selectNext();
      else if (key === 'm') table.focusNextTarget();
      else if (key === 'u' || key === 'mod+z') table.send({ type: UNDO });
      else return;
      event.preventDefault();
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [table]);
}
