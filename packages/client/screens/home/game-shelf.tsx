import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { seatsOfMap, type GameMap } from 'tilewright/engine';
import type { Look } from '../../scene/look.js';
import { localModeOf, titleOf } from '../../scene/words.js';
import { keepTicket } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useAction } from '../hooks.js';
import { HelpDialog } from '../match/help-dialog.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { NameField, nameFrom } from '../parts/name-field.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';
import { MapPicture } from './map-picture.js';
import { NewMatchDialog, startHotSeat, type Plan } from './new-match.js';

function MapCard({ look, map, mapName }: Omit<Plan, 'mode'>): VNode {
  const [mode, setMode] = useState<Plan['mode']>();
  const seats = seatsOfMap(look.game, map);
  const name = map.name ?? mapName ?? 'Your map';
  const localLabel = localModeOf(look);
  const hasOptions = seats > 2 || seats > look.game.seats.min;
  return (
    <li class="tw-map-card">
      <MapPicture look={look} map={map} />
      <h3>
        {name}{' '}
        <small>
          {seats === 1 ? '1 player' : `${look.game.seats.together ? `${look.game.seats.min} to ` : ''}${seats} players`}
        </small>
      </h3>
      <p>{map.description ?? (map.author && `By ${map.author}.`)}</p>
      <div class="tw-buttons">
        <button
          class="tw-primary"
          aria-label={`${localLabel} on ${name}`}
          onClick={() => (hasOptions ? setMode('hot-seat') : startHotSeat(look, map))}
        >
          {localLabel}
        </button>
        <button aria-label={`Online on ${name}`} onClick={() => setMode('online')}>
          Online
        </button>
      </div>
      {mode && <NewMatchDialog plan={{ look, map, mapName, mode }} onClose={() => setMode(undefined)} />}
    </li>
  );
}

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

/** A game with its maps; those opened from files come first. */
export function GameShelf({ look, ownMaps }: { look: Look; ownMaps: readonly GameMap[] }): VNode {
  const [dialog, setDialog] = useState<'help' | 'quick'>();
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
          <button onClick={() => setDialog('quick')}>
            <Icon name="play" /> Quick match
          </button>
        </div>
      </header>
      <ul class="tw-maps">
        {ownMaps.map((map, index) => <MapCard key={index} look={look} map={map} />).reverse()}
        {[...look.game.maps].map(([mapName, map]) => (
          <MapCard key={mapName} look={look} map={map} mapName={mapName} />
        ))}
      </ul>
      {look.credit && <p class="tw-credit">{look.credit}</p>}
      {dialog === 'help' && <HelpDialog look={look} onClose={close} />}
      {dialog === 'quick' && <QuickMatchDialog look={look} onClose={close} />}
    </section>
  );
}
