import type { Save } from '../match/save-format.js';
import type { Change, Step, View } from '../match/view.js';
import type { CommandJson } from '../rules/refusal.js';

/** The version of the engine's layout of a replay. A newer one is refused. */
export const REPLAY_FORMAT = 1;

interface ReplayHead {
  readonly replay: number;
  readonly game: string;
  readonly names: readonly string[];
  /** The map's own art, as `visibleArt` gives it. */
  readonly art?: unknown;
}

/** A stretch of a match that one version of its game ran. */
export interface ReplayPart {
  readonly start: Save;
  readonly steps: readonly Step[];
}

/** A whole match in turns, secrets and generator included. It can be seen through any seat's eyes, and verified. */
export interface Replay extends ReplayHead {
  readonly parts: readonly ReplayPart[];
  /** Of the state after the last step. */
  readonly hash: string;
}

/** A match as one seat, or the spectators, saw it. Playing it back takes no rules. */
export interface ViewReplay extends ReplayHead {
  readonly parts: readonly { readonly start: View; readonly steps: readonly Change[] }[];
}

/** A command in real time, given once so many ticks had passed. */
export interface TimedCommand {
  readonly tick: number;
  readonly seat: number;
  readonly command: CommandJson;
}

/** The whole state of a match in real time, after so many of its commands. */
export interface Keyframe {
  readonly seq: number;
  readonly save: Save;
}

/** A whole match in real time. Playing it runs the rules; keyframes make seeking quick, and put right what other rules do. */
export interface TickReplay extends ReplayHead {
  /** In order. The first is the match's start and the last its end. */
  readonly keyframes: readonly Keyframe[];
  readonly commands: readonly TimedCommand[];
  /** Of the state at the end. */
  readonly hash: string;
}

/** What `readReplay` gives: a whole replay, one view's, or one in real time. */
export type AnyReplay = Replay | ViewReplay | TickReplay;
