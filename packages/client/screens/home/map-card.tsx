import type { VNode } from 'preact';
import { useErrorBoundary, useMemo, useState } from 'preact/hooks';
import { createMatch, seatsOfMap, type GameMap, type View } from 'tilewright/engine';
import type { Look } from '../../scene/look.js';
import { botModeOf, localModeOf } from '../../scene/words.js';
import { addDraft, deleteDraft } from '../../storage/drafts.js';
import { useApp } from '../app-context.js';
import { useAction } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';
import { MapPicture } from './map-picture.js';
import { hasOptions, NewMatchDialog, startHotSeat, type Plan } from './new-match.js';

interface Props extends Omit<Plan, 'mode'> {
  /** For one of the player's own. */
  readonly draft?: { readonly id: string; onDeleted(): void };
}

/** Undefined if no match can start on it. */
function openingView({ game }: Look, map: GameMap): View | undefined {
  try {
    return createMatch({ game, map }).view('observer');
  } catch {
    return undefined;
  }
}

export function MapCard({ look, map, mapName, draft }: Props): VNode {
  const { hasServer } = useApp();
  const [mode, setMode] = useState<Plan['mode']>();
  const [failure] = useErrorBoundary() as [unknown, unknown];
  const action = useAction();
  const view = useMemo(() => openingView(look, map), [look, map]);
  const seats = seatsOfMap(look.game, map);
  const name = map.name || mapName || 'Your map';
  const localLabel = localModeOf(look);

  async function edit(): Promise<void> {
    const id = draft?.id ?? (await addDraft({ game: look.game.name, map: { ...map, name: `${name} (copy)` } }));
    navigate({ screen: 'editor', id });
  }
  async function discard(): Promise<void> {
    if (!draft || !confirm(`Delete the map ${name} from this browser?`)) return;
    await deleteDraft(draft.id);
    draft.onDeleted();
  }

  return (
    <li class="tw-map-card">
      {view && !failure ? (
        <MapPicture look={look} map={map} view={view} />
      ) : (
        <div class="tw-picture tw-no-picture">
          <Icon name="problem" />
        </div>
      )}
      <h3>
        {name}{' '}
        <small>
          {seats === 1 ? '1 player' : `${look.game.seats.together ? `${look.game.seats.min} to ` : ''}${seats} players`}
        </small>
      </h3>
      <p>
        {view
          ? (map.description ?? (map.author && `By ${map.author}.`))
          : 'It cannot be played yet. The editor shows why.'}
      </p>
      <Problem text={action.error} />
      <div class="tw-buttons">
        {view && (
          <>
            <button
              class="tw-primary"
              aria-label={`${localLabel} on ${name}`}
              onClick={() => (hasOptions(look, map) ? setMode('hot-seat') : startHotSeat(look, map))}
            >
              {localLabel}
            </button>
            {!look.game.turns.realTime && seats > 1 && (
              <button aria-label={`${botModeOf(look)} on ${name}`} onClick={() => setMode('bots')}>
                {botModeOf(look)}
              </button>
            )}
            {hasServer && (
              <button aria-label={`Online on ${name}`} onClick={() => setMode('online')}>
                Online
              </button>
            )}
          </>
        )}
        <button aria-label={`Edit ${name}`} title={draft ? undefined : 'Edit a copy'} onClick={() => action.run(edit)}>
          Edit
        </button>
      </div>
      {draft && <span class="tw-own-map">Your map</span>}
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
      {mode && <NewMatchDialog plan={{ look, map, mapName, mode }} onClose={() => setMode(undefined)} />}
    </li>
  );
}
