import type { Json } from '../json.js';
import type { Patch, Snapshot } from './view.js';

/** The version of the engine's layout of a save. A newer one is refused. */
export const SAVE_FORMAT = 1;

/** A whole match as JSON, secrets included: what `match.save()` gives and `loadMatch` takes. */
export interface Save extends Snapshot {
  readonly format: number;
  /** The game's version when it was saved. */
  readonly version: number;
  /** For each command that can be undone, the values that it replaced. */
  readonly undo: readonly Patch[];
}

/** The parts of a save that are a game's own, in whatever shape an earlier version gave them. */
export interface OldSave {
  terrain: string[][];
  layers: Record<string, Json[][]>;
  actors: ({ id: number; kind: string; seat: number; x: number; y: number } & Record<string, Json>)[];
  seats: Record<string, Json>[];
  state: Record<string, Json>;
  settings: Record<string, Json>;
  turn: Record<string, Json>;
}
