import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { mapSize, type Tile } from 'tilewright/engine';
import type { Board } from '../../editor/board/board.js';
import type { Editor } from '../../editor/editor.js';
import type { Keeper } from '../../editor/keeper.js';
import { readerOf } from '../../editor/layers.js';
import { seatName } from '../../scene/words.js';
import { useRerender } from '../hooks.js';
import { TOOLS } from './actions.js';
import { nameOfValue } from './fields.js';

function describe(editor: Editor, tile: Tile): string {
  const { map, look, drawing, choices, findings } = editor;
  const actor = map.actors?.[drawing.actorAt(tile)];
  const value = choices.layer.type === 'data' ? readerOf(map, choices.layer)(tile) : null;
  const parts = [
    `${tile.x}, ${tile.y}`,
    nameOfValue(readerOf(map, { type: 'terrain' })(tile)),
    value !== null && nameOfValue(value),
    actor && `${seatName(look, actor.seat ?? -1)} ${actor.kind}`,
    findings.some((each) => each.tile?.x === tile.x && each.tile.y === tile.y) && 'has a problem',
  ];
  return parts.filter(Boolean).join(' · ');
}

/** It alone follows the cursor, so that a stroke renders nothing else. */
export function StatusBar({ keeper, board }: { keeper: Keeper; board: Board | undefined }): VNode {
  const { editor } = keeper;
  const rerender = useRerender();
  useLayoutEffect(() => editor.watch(rerender), [editor]);
  const { cursor, choices, preview, map } = editor;
  const { width, height } = mapSize(map);
  const way = board?.findWay();
  const block = preview.block ?? choices.selection;
  const hint = choices.isPasting ? 'Click to paste, or press Escape.' : TOOLS[choices.tool][2];
  const measure = way && cursor ? way.ways.describe(way.path ?? null) : block && `${block.width} × ${block.height}`;
  return (
    <footer class="tw-editor-status">
      <span aria-live={board?.canvas.matches(':focus-visible') ? 'polite' : 'off'}>
        {[cursor && describe(editor, cursor), measure].filter(Boolean).join(' · ')}
      </span>
      <span>{hint}</span>
      <span>
        {width} × {height}
      </span>
      <span>{!keeper.isKept ? 'Not saved' : keeper.isSaved ? 'Saved' : 'Saving…'}</span>
    </footer>
  );
}
