import type { VNode } from 'preact';
import { MAX_NAME_LENGTH } from 'tilewright/engine';
import { rememberedName, rememberName } from '../../storage/tickets.js';

export function NameField(): VNode {
  return (
    <label class="tw-field">
      Your name
      <input
        name="name"
        defaultValue={rememberedName()}
        placeholder="Player"
        maxLength={MAX_NAME_LENGTH}
        autocomplete="nickname"
      />
    </label>
  );
}

/** The name typed into a form with a `NameField`, which is remembered for the next. */
export function nameFrom(form: HTMLFormElement | null): string {
  const typed = form && new FormData(form).get('name');
  const name = typeof typed === 'string' ? typed.trim() : '';
  rememberName(name);
  return name || 'Player';
}
