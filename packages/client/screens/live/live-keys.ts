import type { LiveTable } from '../../table/live-table.js';

/** A group's key twice within this time also brings it on screen. */
const DOUBLE_PRESS_MS = 400;

/** Returns the function that takes a key, and says whether it was one of its own. */
export function liveKeys(table: LiveTable): (event: KeyboardEvent) => boolean {
  let last = { name: '', at: -Infinity };

  function group(name: string, { ctrlKey, metaKey, altKey, shiftKey, timeStamp }: KeyboardEvent): void {
    const sets = ctrlKey || metaKey || altKey;
    if (sets || shiftKey) table.roster.setGroup(name, shiftKey);
    table.select(table.roster.group(name));
    if (!sets && last.name === name && timeStamp - last.at < DOUBLE_PRESS_MS) table.lookAtSelection();
    last = { name: sets ? '' : name, at: timeStamp };
  }

  return (event) => {
    const digit = /^Digit(\d)$/.exec(event.code)?.[1];
    const key = event.key.toLowerCase();
    if (digit !== undefined && !event.repeat) return (group(digit, event), true);
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    const button = table.isMyTurn ? table.commander.buttons().find((each) => each.key === key) : undefined;
    const muster = table.look.musters?.find((each) => each.key === key);
    // Held down, a key would arm its button and let go of it by turns.
    if (button && event.repeat && button.shape.target) return true;
    if (button) table.press(button, event.shiftKey);
    else if (muster) table.muster(muster);
    else if (key === 'escape') table.cancel();
    else if (key === 'f9' || key === 'pause') table.setPace({ paused: table.session.pace?.running });
    else if (key === 'backspace') table.lookAtAlarm();
    else if (key === 'v') table.followSelection();
    else return false;
    return true;
  };
}
