// What the toolbar's buttons and their keys do.
import { mapSize } from 'tilewright/engine';
import { clearBlock, copyBlock } from './clip.js';
import type { Editor } from './editor.js';
import { sheetsOf, type Layer } from './layers.js';

function selectedLayers({ map, choices }: Editor): Layer[] {
  return choices.selectsAllLayers ? [...sheetsOf(map), { type: 'actors' }] : [choices.layer];
}

export const undo = (editor: Editor): void => editor.travel((history) => history.undo());
export const redo = (editor: Editor): void => editor.travel((history) => history.redo());

export function selectAll(editor: Editor): void {
  editor.choose({ tool: 'select', picked: undefined, selection: { x: 0, y: 0, ...mapSize(editor.map) } });
}

/** Takes the selection, or else the picked actor. */
export function copy(editor: Editor): void {
  const { selection, layer, picked = -1 } = editor.choices;
  const actor = layer.type === 'actors' ? editor.map.actors?.[picked] : undefined;
  if (actor)
    editor.choose({ clip: { block: { x: actor.x, y: actor.y, width: 1, height: 1 }, sheets: [], actors: [actor] } });
  else if (selection) editor.choose({ clip: copyBlock(editor.map, selectedLayers(editor), selection) });
}

/** Deletes the picked actor or area, or else clears the selection. */
export function remove(editor: Editor): void {
  const { map, drawing } = editor;
  const { selection, layer, picked } = editor.choices;
  if (picked === undefined) return selection && editor.edit(clearBlock(drawing, selectedLayers(editor), selection));
  editor.choose({ picked: undefined });
  editor.edit(layer.type === 'actors' ? drawing.remove(picked) : { ...map, areas: map.areas?.toSpliced(picked, 1) });
}

export function cut(editor: Editor): void {
  if (editor.choices.layer.type === 'areas') return;
  copy(editor);
  remove(editor);
}

export const paste = (editor: Editor): void => editor.choose({ isPasting: !!editor.choices.clip });

export function deselect(editor: Editor): void {
  editor.choose({ selection: undefined, picked: undefined, isPasting: false, wayFrom: undefined });
}
