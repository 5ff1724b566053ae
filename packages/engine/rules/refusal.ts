import type { Json } from '../json.js';

/** A command as it is sent and stored: its type, and a value for each of its choices. */
export interface CommandJson {
  readonly type: string;
  readonly [choice: string]: Json;
}

/** What a rule says of a value: why not, in plain words, or nothing when it is allowed. */
export type Reason = string | false | undefined;

/** The cause of a refusal, for code to test. The last four come only from a session. */
export type RefusalCode =
  | 'malformed'
  | 'illegal'
  | 'notYourTurn'
  | 'finished'
  | 'ruleFailed'
  | 'notStarted'
  | 'spectator'
  | 'rateLimited'
  | 'unavailable';

/** Why a command was not carried out. The match is as it was. */
export interface Refusal {
  readonly ok: false;
  readonly code: RefusalCode;
  /** For the player to read. */
  readonly reason: string;
  /** What a failing rule threw. It may hold secrets, so it never leaves the process. */
  readonly cause?: unknown;
}

/** Makes the answer to a command that is not carried out. */
export function refusal(code: RefusalCode, reason: string): Refusal {
  return { ok: false, code, reason };
}
