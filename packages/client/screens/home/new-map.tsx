import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Size } from 'tilewright/engine';
import type { Look } from '../../scene/look.js';
import { titleOf } from '../../scene/words.js';
import { addDraft, newId } from '../../storage/drafts.js';
import { useAction } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { GridField, usualGrid } from '../parts/grid-field.js';
import { Problem } from '../parts/problem.js';
import { SizeFields, sizeFrom } from '../parts/size-fields.js';
import { navigate } from '../routes.js';

function usualSize({ game, hero }: Look): Size {
  if (game.turns.realTime) return hero ? { width: 24, height: 16 } : { width: 48, height: 48 };
  // A row of diamonds is half as high as it is wide.
  return game.grid === 'staggered' ? { width: 8, height: 15 } : { width: 13, height: 11 };
}

export function NewMapDialog({ look, onClose }: { look: Look; onClose: () => void }): VNode {
  const { game } = look;
  const { min, max } = game.seats;
  const [grid, setGrid] = useState(() => usualGrid(game));
  const action = useAction();

  async function create(data: FormData): Promise<void> {
    const { blankMap, generateMap } = await import('../../editor/first-maps.js');
    const options = { ...sizeFrom(data), grid, seats: Number(data.get('seats') ?? min) };
    const made =
      data.get('start') === 'blank' ? blankMap(game, options) : generateMap(game, { ...options, seed: newId() });
    const name = (data.get('title') as string).trim() || 'My map';
    navigate({ screen: 'editor', id: await addDraft({ game: game.name, map: { ...made, name } }) });
  }

  return (
    <Dialog title={`New map for ${titleOf(look)}`} onClose={onClose}>
      <form
        class="tw-form"
        onSubmit={(event) => {
          event.preventDefault();
          action.run(() => create(new FormData(event.currentTarget)));
        }}
      >
        <label class="tw-field">
          Name
          <input name="title" placeholder="My map" autocomplete="off" />
        </label>
        <div class="tw-pair">
          <label class="tw-field">
            Start from
            <select name="start">
              <option value="blank">Open land</option>
              <option value="generated">Generated land</option>
            </select>
          </label>
          {max > min && (
            <label class="tw-field">
              Seats
              <select name="seats">
                {Array.from({ length: max - min + 1 }, (_, extra) => (
                  <option key={extra} selected={min + extra === Math.max(min, 2)}>
                    {min + extra}
                  </option>
                ))}
              </select>
            </label>
          )}
        </div>
        <SizeFields size={usualSize(look)} />
        <GridField game={game} value={grid} onChange={setGrid} />
        <Problem text={action.error} />
        <button class="tw-primary" disabled={action.isBusy}>
          Create map
        </button>
      </form>
    </Dialog>
  );
}
