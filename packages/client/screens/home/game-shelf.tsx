import type { FunctionComponent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Billing, Cover } from '../../scene/cover.js';
import type { Look } from '../../scene/look.js';
import { titleOf } from '../../scene/words.js';
import type { Draft } from '../../storage/drafts.js';
import { keepTicket } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useAction, useLoaded } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { NameField, nameFrom } from '../parts/name-field.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';
import { MapCard } from './map-card.js';

function QuickMatchDialog({ look, onClose }: { look: Billing; onClose: () => void }): VNode {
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

interface Props {
  readonly cover: Cover;
  readonly drafts: readonly Draft[];
  readonly onChange: () => void;
}

/** The cards of the maps that have no cover. Only these need the game's code. */
async function drawnCards({ cover, drafts, onChange: onDeleted }: Props): Promise<VNode[]> {
  if (cover.maps && drafts.length === 0) return [];
  const [look, { DrawnMapCard }] = await Promise.all([cover.load(), import('./drawn-map-card.js')]);
  return [
    ...drafts.map(({ id, map }) => <DrawnMapCard key={id} {...{ cover, look, map }} source={{ id, map, onDeleted }} />),
    ...[...(cover.maps ? [] : look.game.maps)].map(([name, map]) => (
      <DrawnMapCard key={name} {...{ cover, look, map }} source={name} />
    )),
  ];
}

/** A game with its maps; the player's own come first. */
export function GameShelf(props: Props): VNode {
  const { cover, drafts } = props;
  const { hasServer } = useApp();
  const [dialog, setDialog] = useState<VNode>();
  const action = useAction();
  const drawn = useLoaded(() => drawnCards(props), [cover, drafts.map(({ id, savedAt }) => id + savedAt).join()]);
  const close = (): void => setDialog(undefined);
  async function open(loading: Promise<FunctionComponent<{ look: Look; onClose: () => void }>>): Promise<void> {
    const [look, Shown] = await Promise.all([cover.load(), loading]);
    setDialog(<Shown look={look} onClose={close} />);
  }
  const openHelp = (): Promise<void> => open(import('../match/help-dialog.js').then(({ HelpDialog }) => HelpDialog));
  const openNewMap = (): Promise<void> => open(import('./new-map.js').then(({ NewMapDialog }) => NewMapDialog));
  return (
    <section class="tw-shelf" data-game={cover.game.name} aria-label={titleOf(cover)}>
      <header>
        <div>
          <h2>{titleOf(cover)}</h2>
          <p>{cover.tagline}</p>
        </div>
        <div class="tw-buttons">
          <button onClick={() => action.run(openHelp)}>
            <Icon name="help" /> How to play
          </button>
          {hasServer && (
            <button onClick={() => setDialog(<QuickMatchDialog look={cover} onClose={close} />)}>
              <Icon name="play" /> Quick match
            </button>
          )}
          <button onClick={() => action.run(openNewMap)}>
            <Icon name="add" /> New map
          </button>
        </div>
      </header>
      <Problem text={action.error ?? drawn.error} />
      <ul class="tw-maps">
        {drawn.value}
        {Object.entries(cover.maps ?? {}).map(([name, about]) => (
          <MapCard key={name} cover={cover} source={name} about={about} />
        ))}
      </ul>
      {cover.credit && <p class="tw-credit">{cover.credit}</p>}
      {dialog}
    </section>
  );
}
