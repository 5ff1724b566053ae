import type { CommandJson, GameEvent, Patch, Pieces, Refusal, View } from 'tilewright/engine';

export type SendResult = { readonly ok: true; readonly seq: number } | Refusal;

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
  legalCommands(): CommandJson[];
  /** Always resolves; a refusal says why. */
  send(command: CommandJson): Promise<SendResult>;
  /** Calls the listener whenever anything about the session changes. Returns a function that stops it. */
  subscribe(listener: Listener<D>): () => void;
  close(): void;
}

export const NO_CHANGE = { patch: [], events: [] } as const;
