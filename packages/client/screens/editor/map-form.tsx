import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { mapSize, type GameMap } from 'tilewright/engine';
import { downloadForTiled } from '../../editor/downloads.js';
import type { Editor } from '../../editor/editor.js';
import { plainGround } from '../../editor/pieces.js';
import { resizeMap } from '../../editor/resize.js';
import { withKey } from '../../editor/values.js';
import { titleOf } from '../../scene/words.js';
import { useAction } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { GridField } from '../parts/grid-field.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { SizeFields, sizeFrom } from '../parts/size-fields.js';
import { change, DeclaredFields, SelectField, TextField } from './fields.js';

const ANCHORS = ['Top left', 'Top', 'Top right', 'Left', 'Middle', 'Right', 'Bottom left', 'Bottom', 'Bottom right'];

function ResizeDialog({ editor, onClose }: { editor: Editor; onClose: () => void }): VNode {
  function resize(data: FormData): void {
    const { map, game } = editor;
    const anchor = Number(data.get('anchor'));
    const resized = resizeMap(
      map,
      sizeFrom(data),
      { x: (anchor % 3) / 2, y: Math.floor(anchor / 3) / 2 },
      plainGround(game),
    );
    const lost = (['actors', 'areas'] as const).map(
      (key) => [key, (map[key]?.length ?? 0) - (resized[key]?.length ?? 0)] as const,
    );
    editor.edit(resized);
    editor.note([
      ...lost.flatMap(([key, count]) =>
        count > 0 ? `Resizing cut off ${count} of the ${key}. Undo brings them back.` : [],
      ),
      // They may be expressions, or places on the screen.
      ...(map.cutscenes && anchor > 0
        ? ['Resizing does not move the places in cutscenes. Check them in their preview.']
        : []),
    ]);
    onClose();
  }
  return (
    <Dialog title="Resize the map" onClose={onClose}>
      <form
        class="tw-form"
        onSubmit={(event) => {
          event.preventDefault();
          resize(new FormData(event.currentTarget));
        }}
      >
        <SizeFields size={mapSize(editor.map)} />
        <fieldset class="tw-anchors">
          <legend>Where the present map goes</legend>
          {ANCHORS.map((label, index) => (
            <input
              key={label}
              type="radio"
              name="anchor"
              value={index}
              aria-label={label}
              title={label}
              defaultChecked={index === 4}
            />
          ))}
        </fieldset>
        <button class="tw-primary">Resize</button>
      </form>
    </Dialog>
  );
}

export function MapForm({ editor }: { editor: Editor }): VNode {
  const { map, game, looks } = editor;
  const [isResizing, setResizing] = useState(false);
  const action = useAction();
  const set =
    (key: keyof GameMap) =>
    (value: unknown): void =>
      change(editor, withKey(map, key, value));
  function setSeats(seats: number | undefined): void {
    const actors = map.actors?.filter(({ seat = 0 }) => seat < (seats ?? Infinity));
    editor.edit(withKey(withKey(map, 'actors', actors), 'seats', seats));
    if (actors?.length !== map.actors?.length)
      editor.note(['The actors of the further seats are removed. Undo brings them back.']);
  }
  const { min, max } = game.seats;
  const counts = Array.from({ length: max - min + 1 }, (_, extra) => [min + extra, String(min + extra)] as const);
  const { width, height } = mapSize(map);
  return (
    <>
      <TextField label="Name" value={map.name} onChange={set('name')} />
      <TextField label="Author" value={map.author} onChange={set('author')} />
      <TextField label="Description" type="lines" value={map.description} onChange={set('description')} />
      <div class="tw-pair">
        <SelectField
          label="Game"
          value={looks.indexOf(editor.look)}
          options={looks.map((look, index) => [index, titleOf(look)])}
          onChange={(index) => action.run(() => editor.changeGame(looks[index].game))}
        />
        <SelectField
          label="Seats"
          value={map.seats}
          options={[[undefined, 'By its actors'], ...counts]}
          onChange={setSeats}
        />
      </div>
      <GridField game={game} value={map.grid} onChange={set('grid')} />
      <button onClick={() => setResizing(true)}>
        <Icon name="fit" /> Resize from {width} × {height}
      </button>
      {Object.keys(game.pieces.settings).length > 0 && (
        <section class="tw-inset" aria-label="Settings">
          <h2>Settings of {titleOf(editor.look)}</h2>
          <DeclaredFields fields={game.pieces.settings} value={map.settings} onChange={set('settings')} />
        </section>
      )}
      <button onClick={() => action.run(() => downloadForTiled(editor))}>
        <Icon name="download" /> Export for Tiled
      </button>
      <Problem text={action.error} />
      {isResizing && <ResizeDialog editor={editor} onClose={() => setResizing(false)} />}
    </>
  );
}
