import type { VNode } from 'preact';
import { RESTART_TURN, UNDO } from '#engine';
import type { Button } from '../../input/offers.js';
import type { Standing } from '../../scene/look.js';
import type { TurnTable } from '../../table/turn-table.js';
import { Icon } from '../parts/icon.js';

// A button that cannot be used stays pressable, so that pressing it can say why.
function CommandButton({ table, button }: { table: TurnTable; button: Button }): VNode {
  const { id, label, icon, cost, hint, key, reason, group } = button;
  const price = cost === undefined ? '' : `, ${cost} ${table.look.currency ?? ''}`;
  const isTurn = group === 'turn';
  return (
    <button
      class={isTurn ? 'tw-primary' : 'tw-command'}
      data-command={id}
      aria-label={label + price}
      aria-pressed={isTurn ? undefined : table.selection.armed?.id === id}
      aria-disabled={reason !== undefined}
      aria-keyshortcuts={key}
      title={[hint, reason].filter(Boolean).join('\n') || undefined}
      // The second half of a double click would end the next seat's turn too.
      onClick={({ detail }) => (isTurn && detail > 1 ? undefined : table.press(button))}
    >
      {icon && <Icon name={icon} seat={table.view.seat} />}
      <span class="tw-label">{label}</span> {cost !== undefined && <span class="tw-cost">{cost}</span>}
    </button>
  );
}

/** The seat's purse and all its buttons. */
export function Dock({ table, standings }: { table: TurnTable; standings: readonly Standing[] }): VNode {
  const { look, view } = table;
  const buttons = table.selection.buttons();
  const groups = [...new Set(buttons.map(({ group }) => group))].filter((group) => group !== 'turn');
  const buttonsOf = (name: string): VNode[] =>
    buttons
      .filter(({ group }) => group === name)
      .map((button) => <CommandButton key={button.id} table={table} button={button} />);
  const purse = standings.find(({ name }) => name === look.currency);
  const takeBack = (type: string, label: string, icon: string): VNode => (
    <button
      class="tw-take-back"
      title={label}
      aria-label={label}
      aria-disabled={!table.isMyTurn || view.turn.undoable === 0}
      onClick={() => table.send({ type })}
    >
      <Icon name={icon} /> <span class="tw-label">{label}</span>
    </button>
  );

  return (
    <div class="tw-dock">
      <div class="tw-commands">
        {groups.map((group) => (
          <div key={group} class="tw-group" role="group" aria-label={group || 'Commands'} data-heading={group}>
            {buttonsOf(group)}
          </div>
        ))}
      </div>
      {purse && (
        <div class="tw-purse">
          <Icon name={purse.name} /> <strong key={purse.value}>{purse.value}</strong> <small>{purse.name}</small>
        </div>
      )}
      <div class="tw-turn-buttons">
        {takeBack(UNDO, 'Undo', 'undo')}
        {takeBack(RESTART_TURN, 'Restart turn', 'restart')}
        {buttonsOf('turn')}
      </div>
    </div>
  );
}
