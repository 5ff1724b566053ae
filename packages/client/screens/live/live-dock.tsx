import type { VNode } from 'preact';
import type { LiveButton } from '../../input/live-offers.js';
import type { LiveTable } from '../../table/live-table.js';
import { Icon } from '../parts/icon.js';
import { LivePrompt } from './live-status.js';
import type { Muster } from '../../scene/look.js';
import { SelectionPanel } from './selection-panel.js';

// A button that cannot be used stays pressable, so that pressing it can say why.
function OrderButton({ table, button }: { table: LiveTable; button: LiveButton }): VNode {
  const { id, label, icon, hint, key, reason, price = {}, shape } = button;
  const costs = Object.entries(price);
  return (
    <button
      class="tw-command"
      data-command={id}
      aria-label={[label, ...costs.map(([resource, amount]) => `${amount} ${resource}`)].join(', ')}
      aria-pressed={shape.target && table.commander.armed?.id === id}
      aria-disabled={reason !== undefined}
      aria-keyshortcuts={key}
      title={[hint, reason].filter(Boolean).join('\n') || undefined}
      onClick={({ shiftKey }) => table.press(button, shiftKey)}
    >
      {icon && <Icon name={icon} seat={table.view.seat} />}
      <span class="tw-label">{label}</span>
      {key && <kbd data-hint={key} />}
      <span class="tw-price">
        {costs.map(([resource, amount]) => (
          <span key={resource} data-hint={amount}>
            <Icon name={resource} />
          </span>
        ))}
      </span>
    </button>
  );
}

/** Buttons that select, and one in place of Shift. */
function Musters({ table }: { table: LiveTable }): VNode {
  const { look, view, roster, commander } = table;
  const own = view.actors.filter(({ seat }) => seat === view.seat);
  const countOf = ({ matches }: Muster): number => own.filter(matches).length;
  return (
    <div class="tw-musters" role="group" aria-label="Select">
      {look.musters?.map((muster) => (
        <button
          key={muster.label}
          title={`${muster.label} (${muster.key})`}
          aria-label={`${muster.label}: ${countOf(muster)}`}
          aria-keyshortcuts={muster.key}
          onClick={() => table.muster(muster)}
        >
          <Icon name={muster.icon} seat={view.seat} /> {countOf(muster)}
        </button>
      ))}
      {roster.groupNames().map((name) => (
        <button
          key={name}
          aria-label={`Group ${name}: ${roster.group(name).length}`}
          onClick={() => table.select(roster.group(name))}
        >
          <kbd>{name}</kbd> {roster.group(name).length}
        </button>
      ))}
      <button class="tw-for-touch" aria-pressed={commander.queues} onClick={() => table.toggleQueue()}>
        Queue
      </button>
    </div>
  );
}

/** Also says what the armed button wants. */
export function OrderPrompt({ table }: { table: LiveTable }): VNode {
  const { armed } = table.commander;
  return (
    <LivePrompt table={table}>
      {armed && <p>{`${armed.label}: choose ${armed.shape.target?.isActor ? 'a target' : 'a place'}.`}</p>}
    </LivePrompt>
  );
}

/** Who is selected, and what they can be told. */
export function LiveDock({ table }: { table: LiveTable }): VNode {
  return (
    <div class="tw-live-dock">
      {table.isMyTurn && <Musters table={table} />}
      <SelectionPanel table={table} />
      {table.isMyTurn && (
        <div class="tw-card" role="group" aria-label="Commands">
          {table.commander.buttons().map((button) => (
            <OrderButton key={button.id} table={table} button={button} />
          ))}
        </div>
      )}
    </div>
  );
}
