import type { ComponentChildren, VNode } from 'preact';
import type { Json } from 'tilewright/engine';
import type { Choices } from '../../editor/choices.js';
import type { Editor } from '../../editor/editor.js';
import { dataInk } from '../../editor/ink.js';
import { choicesOf, holdsSeats, isWalkable } from '../../editor/pieces.js';
import { terrainColour } from '../../renderers/pictures/palette.js';
import { inWords, seatName } from '../../scene/words.js';
import { DeclaredField, nameOfValue } from './fields.js';
import { Swatch } from './swatch.js';

/** Whoever chooses what to draw with wants a tool that draws. */
export function chooseInk(editor: Editor, ink: Partial<Choices>): void {
  const { tool } = editor.choices;
  const isKept = ['fill', 'rectangle', 'line'].includes(tool) || (tool === 'path' && ink.actor);
  editor.choose({ ...ink, tool: isKept ? tool : 'brush', isPasting: false });
}

export function Ink({
  label,
  hint,
  isOn,
  onClick,
  children,
}: {
  label: string;
  hint?: string;
  isOn: boolean;
  onClick: () => void;
  children: ComponentChildren;
}): VNode {
  return (
    <button class="tw-ink" aria-pressed={isOn} title={hint} onClick={onClick}>
      {children}
      <span>{label}</span>
    </button>
  );
}

export function TerrainPalette({ editor }: { editor: Editor }): VNode {
  const { look, game, map, choices } = editor;
  return (
    <div class="tw-inks" role="group" aria-label="Terrain">
      {Object.keys(game.pieces.terrain).map((terrain) => (
        <Ink
          key={terrain}
          label={inWords(terrain)}
          hint={isWalkable(game, terrain) ? 'Can be walked on' : 'Blocks walkers'}
          isOn={choices.terrain === terrain}
          onClick={() => chooseInk(editor, { terrain })}
        >
          <Swatch look={look} grid={map.grid} terrain={terrain} />
        </Ink>
      ))}
    </div>
  );
}

export function DataPalette({ editor, name }: { editor: Editor; name: string }): VNode {
  const declared = editor.game.pieces.layers[name];
  const [values, chosen] = [choicesOf(declared), dataInk(editor, name)];
  const choose = (value: Json): void => chooseInk(editor, { data: { ...editor.choices.data, [name]: value } });
  if (!values)
    return <DeclaredField key={name} label="Value to draw with" declared={declared} value={chosen} onChange={choose} />;
  return (
    <div class="tw-inks" role="group" aria-label={inWords(name)}>
      {values.map((value, index) => {
        const seat = holdsSeats(name) && typeof value === 'number' ? value : undefined;
        const label = seat === undefined ? nameOfValue(value) : seatName(editor.look, seat);
        const background =
          value === null ? undefined : seat === undefined ? terrainColour(editor.look.art, label) : 'var(--seat)';
        return (
          <Ink key={index} label={label} isOn={value === chosen} onClick={() => choose(value)}>
            <i data-seat={seat} style={{ background }} />
          </Ink>
        );
      })}
    </div>
  );
}
