import type { PaceRequest } from 'tilewright/engine';
import type { CommandAnswer, WireRefusal } from '#engine';
import type { Link } from './audience.js';

export interface IncomingCommand {
  readonly id: string;
  readonly since: number;
  readonly command: unknown;
  answer(answer: CommandAnswer, legal?: string): void;
}

export type Verdict = { readonly ok: true } | WireRefusal;

/** Where a client's messages go: its match's host, on this node or through another. Each call may reject. */
export interface Desk {
  /** Welcomes the link. */
  attach(link: Link): Promise<void>;
  detach(link: Link): void;
  /** Answers the command in every case but a rejection. */
  command(link: Link, command: IncomingCommand): Promise<void>;
  say(link: Link, text: string): Promise<Verdict>;
  setPace(link: Link, request: PaceRequest): Promise<Verdict>;
}
