import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isKeyCode } from '../../actions/action-map.js';
import { keyLabel, type Actions } from '../../actions/index.js';
import { useSubscription } from '../hooks.js';

export function KeyFields<Name extends string>({ actions }: { actions: Actions<Name> }): VNode {
  const [waiting, setWaiting] = useState<{ name: Name; slot: number }>();
  const [news, setNews] = useState('');
  useSubscription(actions);

  function bind(name: Name, slot: number, code: string): void {
    const loser = actions.names.find((other) => other !== name && actions.keysOf(other).includes(code));
    actions.rebind(name, actions.keysOf(name).toSpliced(slot, 1, code));
    const taken = loser === undefined ? '' : `, and no longer ${actions.map[loser].label}`;
    setNews(`${keyLabel(code)} is now ${actions.map[name].label}${taken}.`);
  }

  function press(event: KeyboardEvent): void {
    const { code } = event;
    if (!waiting || code === 'Tab' || event.ctrlKey || event.altKey || event.metaKey) return;
    // Which also keeps Escape from closing the dialog.
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat || !isKeyCode(code)) return;
    if (code !== 'Escape') bind(waiting.name, waiting.slot, code);
    setWaiting(undefined);
  }

  function slotButton(name: Name, slot: number): VNode {
    const code = actions.keysOf(name).at(slot);
    const isWaiting = waiting?.name === name && waiting.slot === slot;
    const text = isWaiting ? 'Press a key' : code === undefined ? 'None' : keyLabel(code);
    return (
      <button
        key={slot}
        type="button"
        class={`tw-key ${isWaiting ? 'is-waiting' : code ? '' : 'is-unbound'}`}
        aria-label={`${actions.map[name].label}: ${text}`}
        onClick={({ currentTarget }) => {
          // Safari does not focus a button that is clicked.
          currentTarget.focus();
          setNews('');
          setWaiting({ name, slot });
        }}
        onKeyDown={press}
        onBlur={() => isWaiting && setWaiting(undefined)}
      >
        {text}
      </button>
    );
  }

  const slotsOf = (name: Name): number => Math.max(1, actions.keysOf(name).length, actions.map[name].keys?.length ?? 0);
  return (
    <fieldset class="tw-settings tw-keys">
      <legend>Keys</legend>
      {actions.names.map((name) => (
        <div key={name} class="tw-setting">
          {actions.map[name].label}
          <span class="tw-buttons">{Array.from({ length: slotsOf(name) }, (_, slot) => slotButton(name, slot))}</span>
        </div>
      ))}
      <div class="tw-setting">
        <small role="status">
          {waiting ? 'Press the new key, or Escape to cancel.' : news || 'Click a key to change it.'}
        </small>
        <button type="button" onClick={() => (actions.resetBindings(), setNews('The keys are reset.'))}>
          Reset
        </button>
      </div>
    </fieldset>
  );
}
