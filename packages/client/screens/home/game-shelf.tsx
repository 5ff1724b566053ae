import type { FunctionComponent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Cover } from '../../scene/cover.js';
import type { Look } from '../../scene/look.js';
import { titleOf } from '../../scene/words.js';
import { useApp } from '../app-context.js';
import { useAction, useLoaded } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { MapCard } from './map-card.js';
import { QuickMatchDialog } from './quick-match.js';

/** The cards of a cover that lists no maps, which take the game's code. */
async function drawnCards(cover: Cover): Promise<VNode[]> {
  if (cover.maps) return [];
  const [look, { DrawnMapCard }] = await Promise.all([cover.load(), import('./drawn-map-card.js')]);
  return [...look.game.maps].map(([name, map]) => <DrawnMapCard key={name} {...{ cover, look, map }} source={name} />);
}

/** A game with its maps. */
export function GameShelf({ cover }: { cover: Cover }): VNode {
  const { hasServer } = useApp();
  const [dialog, setDialog] = useState<VNode>();
  const action = useAction();
  const drawn = useLoaded(() => drawnCards(cover), [cover]);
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
