import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Look } from '../../scene/look.js';
import { titleOf } from '../../scene/words.js';
import type { Draft } from '../../storage/drafts.js';
import { keepTicket } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useAction } from '../hooks.js';
import { HelpDialog } from '../match/help-dialog.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { NameField, nameFrom } from '../parts/name-field.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';
import { MapCard } from './map-card.js';
import { NewMapDialog } from './new-map.js';

function QuickMatchDialog({ look, onClose }: { look: Look; onClose: () => void }): VNode {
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

/** A game with its maps; the player's own come first. */
export function GameShelf({
  look,
  drafts,
  onChange,
}: {
  look: Look;
  drafts: readonly Draft[];
  onChange: () => void;
}): VNode {
  const { hasServer } = useApp();
  const [dialog, setDialog] = useState<'help' | 'quick' | 'new'>();
  const close = (): void => setDialog(undefined);
  return (
    <section class="tw-shelf" data-game={look.game.name} aria-label={titleOf(look)}>
      <header>
        <div>
          <h2>{titleOf(look)}</h2>
          <p>{look.tagline}</p>
        </div>
        <div class="tw-buttons">
          <button onClick={() => setDialog('help')}>
            <Icon name="help" /> How to play
          </button>
          {hasServer && (
            <button onClick={() => setDialog('quick')}>
              <Icon name="play" /> Quick match
            </button>
          )}
          <button onClick={() => setDialog('new')}>
            <Icon name="add" /> New map
          </button>
        </div>
      </header>
      <ul class="tw-maps">
        {drafts.map(({ id, map }) => (
          <MapCard key={id} look={look} map={map} draft={{ id, onDeleted: onChange }} />
        ))}
        {[...look.game.maps].map(([mapName, map]) => (
          <MapCard key={mapName} look={look} map={map} mapName={mapName} />
        ))}
      </ul>
      {look.credit && <p class="tw-credit">{look.credit}</p>}
      {dialog === 'help' && <HelpDialog look={look} onClose={close} />}
      {dialog === 'new' && <NewMapDialog look={look} onClose={close} />}
      {dialog === 'quick' && <QuickMatchDialog look={look} onClose={close} />}
    </section>
  );
}
