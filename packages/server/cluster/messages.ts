// What two nodes say to each other. The gateway has the client's socket, and the owner its match. A call is answered by
// one `reply` or `failure`.
import type { Farewell } from 'tilewright/engine';
import type { Hello, ServerMessages } from '#engine';
import { ServiceError } from '../errors.js';
import type { ErrandName } from '../host/errands.js';

export type Request =
  | { readonly type: 'attach'; readonly visit: number; readonly hello: Hello }
  | {
      readonly type: 'command';
      readonly visit: number;
      readonly id: string;
      readonly since: number;
      readonly command: unknown;
    }
  | { readonly type: 'say'; readonly visit: number; readonly text: string }
  | { readonly type: 'pace'; readonly visit: number; readonly request: object }
  | { readonly type: 'errand'; readonly id: string; readonly name: ErrandName; readonly request: unknown };

export type ToOwner = (Request & { readonly call: number }) | { readonly type: 'detach'; readonly visit: number };

export type ToGateway =
  | { readonly type: 'reply'; readonly call: number; readonly result?: unknown; readonly legal?: string }
  | {
      readonly type: 'failure';
      readonly call: number;
      readonly code: ServiceError['code'];
      readonly reason: string;
      readonly isInDoubt: boolean;
    }
  /** A frame is in Base64. */
  | {
      readonly type: 'send';
      readonly visit: number;
      readonly name: keyof ServerMessages;
      readonly payload: readonly unknown[];
    }
  | { readonly type: 'end'; readonly visit: number; readonly farewell: Farewell }
  | { readonly type: 'lose'; readonly visit: number };

/** All that one node has for another in one turn of its event loop. An empty one says that the line is alive. */
export interface Batch<Message> {
  readonly from: string;
  /** The line, which its gateway names. */
  readonly line: string;
  readonly to: 'owner' | 'gateway';
  /** Counts up from 1, so that a lost batch is noticed. At 0 it says that the line is closed. */
  readonly number: number;
  readonly messages: readonly Message[];
}

export function failureOf(call: number, error: unknown): ToGateway {
  const { code, message, isInDoubt } =
    error instanceof ServiceError ? error : new ServiceError('unreadable', 'The server failed on that.');
  return { type: 'failure', call, code, reason: message, isInDoubt };
}
