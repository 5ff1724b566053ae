import { JsonDocument, MAX_MAP_BYTES, readMap, readReplay, type GameMap, type AnyReplay } from 'tilewright/engine';
import type { Look } from '../scene/look.js';
import { fromSave, lookFor, type HotSeat } from './hot-seat-saves.js';

export type OpenedFile =
  | { readonly kind: 'save'; readonly hotSeat: HotSeat }
  | { readonly kind: 'map'; readonly look: Look; readonly map: GameMap }
  | { readonly kind: 'replay'; readonly replay: AnyReplay };

/** Reads a saved match, a map or a replay. Throws an error that says what is wrong with it. */
export async function openFile(looks: readonly Look[], file: Blob): Promise<OpenedFile> {
  if (file.size > MAX_MAP_BYTES) throw new Error(`The file is larger than ${MAX_MAP_BYTES} bytes (MAX_MAP_BYTES).`);
  const bytes = await file.arrayBuffer();
  const { value } = new JsonDocument(bytes);
  const content = typeof value === 'object' && value ? value : {};
  if ('replay' in content) return { kind: 'replay', replay: readReplay(bytes) };
  if ('turn' in content) return { kind: 'save', hotSeat: fromSave(looks, content) };
  if (!['format', 'terrain', 'layers'].some((key) => key in content))
    throw new Error('It is not a saved match, a map or a replay.');
  const look = lookFor(looks, readMap(bytes).game ?? looks[0].game.name);
  return { kind: 'map', look, map: readMap(bytes, { game: look.game }) };
}

export function download(name: string, content: unknown): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([JSON.stringify(content)], { type: 'application/json' }));
  link.download = `${name.toLowerCase().replace(/[^\p{L}\p{N}.]+/gu, '-')}.json`;
  link.click();
  // Some browsers read it only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
