import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Board } from '../../editor/board/board.js';
import { BoardControls } from '../../editor/board/controls.js';
import type { Editor } from '../../editor/editor.js';
import { MOST_RADIUS, type Actions } from './actions.js';
import { CheckField } from './fields.js';
import { ButtonGroup } from './icon-button.js';

const KEYS_HINT =
  'Board. Arrow keys move, and Enter uses the tool. Shift and Enter begin a drag, Enter ends it and Escape cancels it.';

export function BoardView({ editor, onBoard }: { editor: Editor; onBoard: (board: Board) => void }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const stop = new AbortController();
    const board = new Board(canvas.current, editor, stop.signal);
    new BoardControls(board, editor, stop.signal);
    onBoard(board);
    return () => stop.abort();
  }, [editor]);
  return (
    <div class="tw-editor-board" data-tool={editor.choices.tool}>
      <canvas ref={canvas} tabIndex={0} role="application" aria-label={KEYS_HINT} />
    </div>
  );
}

/** What goes with the chosen tool, above the board. */
export function ToolOptions({ editor, actions }: { editor: Editor; actions: Actions }): VNode {
  const { tool, radius, selectsAllLayers } = editor.choices;
  return (
    <div class="tw-editor-options">
      <ButtonGroup label="Symmetry" actions={actions.mirrors} />
      <ButtonGroup label="Selection" actions={actions.clipboard} />
      {(tool === 'brush' || tool === 'eraser') && (
        <label class="tw-size" title="Size ([ and ])">
          <span>Size</span>
          <input
            type="range"
            aria-label="Size"
            min={0}
            max={MOST_RADIUS}
            value={radius}
            aria-valuetext={String(2 * radius + 1)}
            onInput={({ currentTarget }) => editor.choose({ radius: currentTarget.valueAsNumber })}
          />
          {2 * radius + 1}
        </label>
      )}
      {tool === 'select' && (
        <CheckField
          label="All layers"
          value={selectsAllLayers}
          onChange={(isOn) => editor.choose({ selectsAllLayers: isOn })}
        />
      )}
    </div>
  );
}
