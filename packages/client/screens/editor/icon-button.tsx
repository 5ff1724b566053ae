import type { VNode } from 'preact';
import { Icon } from '../parts/icon.js';
import type { EditorAction } from './actions.js';

/** A disabled one keeps the focus, so that the last Undo does not drop a keyboard out of the toolbar. */
export function IconButton({ icon, label, keys, isOn, isDisabled, onClick }: EditorAction): VNode {
  return (
    <button
      type="button"
      class="tw-quiet"
      aria-label={label}
      aria-keyshortcuts={keys}
      aria-pressed={isOn}
      aria-disabled={isDisabled}
      title={keys ? `${label} (${keys.replace('Control', 'Ctrl')})` : label}
      onClick={() => isDisabled || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}

export function ButtonGroup({ label, actions }: { label: string; actions: readonly EditorAction[] }): VNode {
  return (
    <div class="tw-toolset" role="group" aria-label={label}>
      {actions.map((action) => (
        <IconButton key={action.label} {...action} />
      ))}
    </div>
  );
}
