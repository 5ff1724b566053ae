// The toolbars' buttons with their keys, listed once for both.
import type { Symmetry } from '#engine';
import { flipped } from '../../editor/art-edits.js';
import type { Board } from '../../editor/board/board.js';
import type { Tool } from '../../editor/choices.js';
import { copy, cut, deselect, paste, redo, remove, selectAll, undo } from '../../editor/commands.js';
import type { Editor } from '../../editor/editor.js';
import { downloadMap } from '../../editor/downloads.js';

export interface EditorAction {
  readonly icon: string;
  readonly label: string;
  readonly keys?: string;
  readonly isOn?: boolean;
  readonly isDisabled?: boolean;
  readonly onClick: () => void;
}

export const TOOLS: Readonly<Record<Tool, readonly [label: string, key: string, hint: string]>> = {
  brush: ['Brush', 'B', 'Drag to draw. A right click picks up what is there.'],
  eraser: ['Eraser', 'E', 'Drag to erase.'],
  fill: ['Fill', 'F', 'Click to fill what hangs together.'],
  rectangle: ['Rectangle', 'R', 'Drag from corner to corner.'],
  line: ['Line', 'L', 'Drag from end to end.'],
  picker: ['Picker', 'I', 'Click a tile to draw with what is on it.'],
  select: ['Select', 'S', 'Drag a box to copy, cut or delete.'],
  path: ['Path and reach', 'P', 'Click a start, then point at a goal.'],
  pan: ['Pan', 'H', 'Drag to look around. So do two fingers, and Space or the middle button with any tool.'],
};

const SYMMETRIES: readonly (readonly [Symmetry, string])[] = [
  ['across', 'Mirror left and right'],
  ['down', 'Mirror top and bottom'],
  ['turn', 'Mirror through the centre'],
  ['both', 'Mirror all four quarters'],
];
export const MOST_RADIUS = 7;
const ZOOM_STEP = 1.4;

export type Actions = Record<
  'tools' | 'history' | 'file' | 'clipboard' | 'mirrors' | 'flips' | 'view' | 'unseen',
  EditorAction[]
>;

export function actionsOf(editor: Editor, board: Board | undefined): Actions {
  const { choices, history } = editor;
  const act = (
    icon: string,
    label: string,
    keys: string | undefined,
    run: (editor: Editor) => void,
    state: Partial<EditorAction> = {},
  ): EditorAction => ({ icon, label, keys, onClick: () => run(editor), ...state });
  const isDisabled = !choices.selection && choices.picked === undefined;
  const copies = { isDisabled: isDisabled || choices.layer.type === 'areas' };
  const zoom = (factor: number) => (): void => board?.steer((camera) => camera.zoomBy(factor));
  const grow = (by: number) => (): void =>
    editor.choose({ radius: Math.max(0, Math.min(choices.radius + by, MOST_RADIUS)) });
  return {
    tools: Object.entries(TOOLS).map(([tool, [label, key]]) =>
      act(tool, label, key, () => editor.choose({ tool: tool as Tool, isPasting: false }), {
        isOn: choices.tool === tool,
      }),
    ),
    history: [
      act('undo', 'Undo', 'Control+Z', undo, { isDisabled: !history.canUndo }),
      act('redo', 'Redo', 'Control+Y', redo, { isDisabled: !history.canRedo }),
    ],
    file: [act('download', 'Download', 'Control+S', downloadMap)],
    clipboard: [
      act('copy', 'Copy', 'Control+C', copy, copies),
      act('cut', 'Cut', 'Control+X', cut, copies),
      act('paste', 'Paste', 'Control+V', paste, { isDisabled: !choices.clip, isOn: !!choices.isPasting }),
      act('delete', 'Delete', 'Delete', remove, { isDisabled }),
    ],
    mirrors: SYMMETRIES.map(([way, label], index) => {
      const isOn = choices.symmetry === way;
      return act(`mirror-${way}`, label, String(index + 1), () => editor.choose({ symmetry: isOn ? undefined : way }), {
        isOn,
      });
    }),
    flips: [
      act('mirror-across', 'Flip the tiles across', 'X', () =>
        editor.choose({ pattern: flipped(choices.pattern, 'across') }),
      ),
      act('mirror-down', 'Flip the tiles down', 'Y', () =>
        editor.choose({ pattern: flipped(choices.pattern, 'down') }),
      ),
    ],
    view: [
      act('grid', 'Grid lines', 'G', () => editor.choose({ showsGrid: !choices.showsGrid }), {
        isOn: choices.showsGrid,
      }),
      act('zoom-out', 'Zoom out', '-', zoom(1 / ZOOM_STEP)),
      act('zoom-in', 'Zoom in', '=', zoom(ZOOM_STEP)),
      act('fit', 'Show the whole map', '0', () => board?.fit()),
    ],
    unseen: [
      act('', 'Zoom in', '+', zoom(ZOOM_STEP)),
      act('', 'Redo', 'Control+Shift+Z', redo),
      act('', 'Delete', 'Backspace', remove),
      act('', 'Select all', 'Control+A', selectAll),
      act('', 'Select nothing', 'Escape', deselect),
      act('', 'Smaller brush', '[', grow(-1)),
      act('', 'Larger brush', ']', grow(1)),
    ],
  };
}

/** Does what a key stands for, unless it is meant for an input or a dialog. */
export function pressShortcut(event: KeyboardEvent, editor: Editor, board: Board | undefined): void {
  const { target, key, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (editor.isInStroke || altKey || (target instanceof Element && target.closest('dialog'))) return;
  const held = ctrlKey || metaKey ? (shiftKey ? 'Control+Shift+' : 'Control+') : '';
  const keys = held + (key.length === 1 ? key.toUpperCase() : key);
  const takes = (inputs: string): boolean => target instanceof Element && target.matches(inputs);
  if (
    keys !== 'Control+S' &&
    (takes('textarea, input:not([type=checkbox], [type=range])') || (!held && takes('select')))
  )
    return;
  if (keys === 'Control+C' && getSelection()?.toString()) return;
  const action = Object.values(actionsOf(editor, board))
    .flat()
    .find((each) => each.keys === keys);
  if (!action) return;
  event.preventDefault();
  if (!action.isDisabled) action.onClick();
}
