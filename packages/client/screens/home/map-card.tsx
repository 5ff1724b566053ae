import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { GameMap } from 'tilewright/engine';
import type { Cover, MapCover } from '../../scene/cover.js';
import type { Look } from '../../scene/look.js';
import { botModeOf, localModeOf, titleOf } from '../../scene/words.js';
import { addDraft, deleteDraft } from '../../storage/drafts.js';
import { useApp } from '../app-context.js';
import { useAction } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';
import type { Mode } from './seat-row.js';

/** One of a game's maps by its name, or one of the player's own. */
export type MapSource = string | { readonly id: string; readonly map: GameMap; onDeleted(): void };

async function openSource(cover: Cover, source: MapSource): Promise<{ look: Look; map: GameMap }> {
  const look = await cover.load();
  const map = typeof source === 'string' ? look.game.maps.get(source) : source.map;
  if (!map) throw new Error(`${look.game.name} has no such map.`);
  return { look, map };
}

interface Props {
  readonly cover: Cover;
  readonly source: MapSource;
  readonly about: MapCover;
  /** In place of the cover's image. */
  readonly picture?: VNode;
  readonly isPlayable?: boolean;
}

export function MapCard({ cover, source, about, picture, isPlayable = true }: Props): VNode {
  const { hasServer } = useApp();
  const [dialog, setDialog] = useState<VNode>();
  const action = useAction();
  const { title: name, seats } = about;
  const { game } = cover;
  const draft = typeof source === 'string' ? undefined : source;

  async function play(mode: Mode): Promise<void> {
    const [{ look, map }, { hasOptions, NewMatchDialog, startHotSeat }] = await Promise.all([
      openSource(cover, source),
      import('./new-match.js'),
    ]);
    if (mode === 'hot-seat' && !hasOptions(look, map)) return startHotSeat(look, map);
    const mapName = typeof source === 'string' ? source : undefined;
    setDialog(<NewMatchDialog plan={{ look, map, mapName, mode }} onClose={() => setDialog(undefined)} />);
  }
  async function edit(): Promise<void> {
    const { map } = await openSource(cover, source);
    navigate({
      screen: 'editor',
      id: draft?.id ?? (await addDraft({ game: game.name, map: { ...map, name: `${name} (copy)` } })),
    });
  }
  async function discard(): Promise<void> {
    if (!draft || !confirm(`Delete the map ${name} from this browser?`)) return;
    await deleteDraft(draft.id);
    draft.onDeleted();
  }
  const starter = (mode: Mode, label: string): VNode => (
    <button
      class={mode === 'hot-seat' ? 'tw-primary' : undefined}
      aria-label={`${label} on ${name}`}
      onClick={() => action.run(() => play(mode))}
    >
      {label}
    </button>
  );

  return (
    <li class="tw-map-card" data-game={game.name}>
      {picture ?? <img class="tw-picture" src={about.picture} alt={`The map ${name}`} loading="lazy" />}
      <h3>
        {name}{' '}
        <small>
          {seats === 1 ? '1 player' : `${game.seats.together ? `${game.seats.min} to ` : ''}${seats} players`}
        </small>
      </h3>
      <p>{isPlayable ? about.text : 'It cannot be played yet. The editor shows why.'}</p>
      <Problem text={action.error} />
      <div class="tw-buttons">
        {isPlayable && starter('hot-seat', localModeOf(cover))}
        {isPlayable && !game.turns.realTime && seats > 1 && starter('bots', botModeOf(cover))}
        {isPlayable && hasServer && starter('online', 'Online')}
        <button aria-label={`Edit ${name}`} title={draft ? undefined : 'Edit a copy'} onClick={() => action.run(edit)}>
          Edit
        </button>
      </div>
      {draft && <span class="tw-map-game">{titleOf(cover)}</span>}
      {draft && (
        <button
          class="tw-quiet tw-delete-map"
          aria-label={`Delete the map ${name}`}
          title="Delete"
          onClick={() => action.run(discard)}
        >
          <Icon name="delete" />
        </button>
      )}
      {dialog}
    </li>
  );
}
