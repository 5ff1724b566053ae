import type { CommandJson, GameEvent, PaceInfo, PaceRequest, Patch, Pieces, Refusal, View } from 'tilewright/engine';

/** The answer to `session.send`: the command's number in the match, or why it was refused. */
export type SendResult = { readonly ok: true; readonly seq: number } | Refusal;

/** The answer to `session.setPace`. */
export type PaceResult = { readonly ok: true } | Refusal;

/** What changed, as a session's listeners are told along with the new view. */
export interface Update<D extends Pieces = Pieces> {
  /** From the view before to this one. Null when the view was replaced, as when the seat changes in hot-seat. */
  readonly patch: Patch | null;
  readonly events: readonly GameEvent<D>[];
}

export type Listener<D extends Pieces = Pieces> = (view: View<D>, update: Update<D>) => void;

/** One player's hold on a match, be it in this process or on a server. */
export interface Session<D extends Pieces = Pieces> {
  readonly view: View<D>;
  /** False for a spectator, in a replay, and before the match starts. */
  readonly canAct: boolean;
  /** Only for a match in real time that is being played. */
  readonly pace?: PaceInfo;
  /** In real time, a sample of them. */
  legalCommands(): CommandJson[];
  /** Pauses, resumes or changes the speed. It is there wherever `pace` is. */
  setPace?(request: PaceRequest): Promise<PaceResult>;
  /** Always resolves; a refusal says why. */
  send(command: CommandJson): Promise<SendResult>;
  /** Calls the listener whenever anything about the session changes. Returns a function that stops it. */
  subscribe(listener: Listener<D>): () => void;
  close(): void;
}

export const CLOSED = 'The session is closed.';

export const NO_CHANGE = { patch: [], events: [] } as const;
