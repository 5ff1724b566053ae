import type { VNode } from 'preact';
import type { Billing } from '../../scene/cover.js';
import { titleOf } from '../../scene/words.js';
import { keepTicket } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useAction } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { NameField, nameFrom } from '../parts/name-field.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';

export function QuickMatchDialog({ look, onClose }: { look: Billing; onClose: () => void }): VNode {
  const { api } = useApp();
  const action = useAction();
  async function find(form: HTMLFormElement): Promise<void> {
    const ticket = await api.quickMatch(look.game.name, nameFrom(form));
    keepTicket(ticket);
    navigate({ screen: 'match', id: ticket.id });
  }
  return (
    <Dialog title="Quick match" onClose={onClose}>
      <form
        class="tw-form"
        onSubmit={(event) => {
          event.preventDefault();
          action.run(() => find(event.currentTarget));
        }}
      >
        <p>Play whoever else is looking for a match of {titleOf(look)}.</p>
        <NameField />
        <Problem text={action.error} />
        <button class="tw-primary" disabled={action.isBusy}>
          Find a match
        </button>
      </form>
    </Dialog>
  );
}
