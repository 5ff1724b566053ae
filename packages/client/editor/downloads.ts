import { strToU8, zipSync } from 'fflate';
import { exportTiled } from 'tilewright/engine';
import { downloadFile, plainName } from '../storage/files.js';
import type { Editor } from './editor.js';
import { textOf } from './map-text.js';

export function downloadMap(editor: Editor): void {
  editor.applyTyped();
  const { map, source } = editor.history.now;
  downloadFile(map.name || 'map', 'json', new Blob([textOf(map, source)], { type: 'application/json' }));
}

/** Tiled JSON with its images beside it, as one zip. */
export function downloadForTiled(editor: Editor): void {
  const { map } = editor;
  const name = plainName(map.name || 'map');
  const { text, files, warnings } = exportTiled(map, name);
  editor.note(warnings);
  const zip = zipSync({ ...Object.fromEntries(files), [`${name}.tmj`]: strToU8(text) });
  downloadFile(name, 'zip', new Blob([zip.slice()], { type: 'application/zip' }));
}
