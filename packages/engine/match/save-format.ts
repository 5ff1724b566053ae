import type { Patch, Snapshot } from './view.js';

export const SAVE_FORMAT = 1;

export interface Save extends Snapshot {
  readonly format: number;
  /** The game's version when it was saved. */
  readonly version: number;
  /** For each command that can be undone, the values that it replaced. */
  readonly undo: readonly Patch[];
}
