import type { VNode } from 'preact';
import { mapSize, type Area } from 'tilewright/engine';
import { addArea } from '../../editor/areas.js';
import { remove } from '../../editor/commands.js';
import type { Editor } from '../../editor/editor.js';
import { rename } from '../../editor/renaming.js';
import { withKey } from '../../editor/values.js';
import { Icon } from '../parts/icon.js';
import { change, CheckField, TypedField, WholeField } from './fields.js';
import { IconButton } from './icon-button.js';

function AreaForm({ editor, index, area }: { editor: Editor; index: number; area: Area }): VNode {
  const { map } = editor;
  const { width, height } = mapSize(map);
  const { entrance } = area;
  const set =
    (key: keyof Area) =>
    (value: unknown): undefined =>
      void change(editor, { ...map, areas: map.areas?.with(index, withKey(area, key, value)) });
  return (
    <section class="tw-inset" aria-label="Chosen area">
      <header>
        <h2>Area</h2>
        <IconButton icon="delete" label="Delete this area" onClick={() => remove(editor)} />
      </header>
      <TypedField
        label="Name"
        text={String(area.name ?? '')}
        take={(name) => void change(editor, rename(map, 'areas', index, name))}
      />
      <div class="tw-pair">
        <WholeField label="X" value={area.x} max={width - 1} onChange={set('x')} />
        <WholeField label="Y" value={area.y} max={height - 1} onChange={set('y')} />
        <WholeField label="Width" value={area.width} min={1} max={width} onChange={set('width')} />
        <WholeField label="Height" value={area.height} min={1} max={height} onChange={set('height')} />
      </div>
      <CheckField
        label="Has an entrance"
        value={!!entrance}
        onChange={(has) => set('entrance')(has ? { x: area.x, y: area.y } : undefined)}
      />
      {entrance && (
        <div class="tw-pair">
          <WholeField
            label="Entrance X"
            value={entrance.x}
            max={width - 1}
            onChange={(x) => set('entrance')({ ...entrance, x })}
          />
          <WholeField
            label="Entrance Y"
            value={entrance.y}
            max={height - 1}
            onChange={(y) => set('entrance')({ ...entrance, y })}
          />
        </div>
      )}
    </section>
  );
}

export function AreaPanel({ editor }: { editor: Editor }): VNode {
  const { map, choices } = editor;
  const { areas = [] } = map;
  const { picked } = choices;
  const add = (): void => {
    editor.edit(addArea(map, choices.selection ?? { x: 0, y: 0, ...mapSize(map) }));
    editor.choose({ picked: areas.length, selection: undefined });
  };
  return (
    <>
      <p class="tw-aside">Drag on the board to make an area, or to move one. The rectangle makes one inside another.</p>
      <div class="tw-chips" role="group" aria-label="Areas">
        {areas.map(({ name }, index) => (
          <button key={index} aria-pressed={index === picked} onClick={() => editor.choose({ picked: index })}>
            {String(name ?? '') || 'Unnamed'}
          </button>
        ))}
        <button onClick={add}>
          <Icon name="add" /> Add an area
        </button>
      </div>
      {picked !== undefined && <AreaForm key={picked} editor={editor} index={picked} area={areas[picked]} />}
    </>
  );
}
