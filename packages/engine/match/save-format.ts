import type { Json } from '../json.js';
import type { Patch, Snapshot } from './view.js';

export const SAVE_FORMAT = 1;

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
