import type { Save } from '../match/save-format.js';
import type { Change, Step, View } from '../match/view.js';

export const REPLAY_FORMAT = 1;

/** A stretch of a match that one version of its game ran. */
export interface ReplayPart {
  readonly start: Save;
  readonly steps: readonly Step[];
}

/** A whole match, secrets and generator included. It can be seen through any seat's eyes, and verified. */
export interface Replay {
  readonly replay: number;
  readonly game: string;
  readonly names: readonly string[];
  readonly parts: readonly ReplayPart[];
  /** Of the state after the last step. */
  readonly hash: string;
}

/** A match as one seat, or the spectators, saw it. Playing it back takes no rules. */
export interface ViewReplay {
  readonly replay: number;
  readonly game: string;
  readonly names: readonly string[];
  readonly parts: readonly { readonly start: View; readonly steps: readonly Change[] }[];
}
