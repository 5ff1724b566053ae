import type { ChatLine, Farewell, GameEvent, Games, MatchInfo, PaceRequest, Refusal } from 'tilewright/engine';
import type { PaceResult, Session } from './session.js';

/** Which match `connect` opens, and as whom. */
export interface ConnectOptions {
  readonly matchId: string;
  /** For a server's own sign-in, outside a browser. A browser sends its cookies by itself. */
  readonly headers?: Record<string, string>;
  /** A seat's, from joining. Without one, the session is a spectator's. */
  readonly token?: string;
  /** With the match's rules at hand, the session predicts its own commands, and the server need not list legal ones. */
  readonly games?: Games;
  /** False shows only what the server has confirmed. */
  readonly predict?: boolean;
}

/** A session on a server, as `connect` gives it. It reconnects by itself. */
export interface RemoteSession extends Session {
  /** How many of the match's commands the view has confirmed. */
  readonly seq: number;
  readonly info: MatchInfo;
  /** The events of the last commands before the session opened, up to 32 of them. */
  readonly earlierEvents: readonly GameEvent[];
  readonly chat: readonly ChatLine[];
  /** While it is reconnecting, commands wait, and are applied once when it is back. */
  readonly connection: 'connected' | 'reconnecting' | 'closed';
  /** Why the server closed it, if it did. */
  readonly farewell: Farewell | undefined;
  setPace(request: PaceRequest): Promise<PaceResult>;
  say(text: string): Promise<{ ok: true } | Refusal>;
}
