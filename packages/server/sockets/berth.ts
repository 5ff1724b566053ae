import { setTimeout as sleep } from 'node:timers/promises';
import type { Socket } from 'socket.io';
import type { Farewell } from 'tilewright/engine';
import type { Hello } from '#engine';
import { isBusy, ServiceError } from '../errors.js';
import type { Context } from '../host/context.js';
import type { Desk } from '../host/desk.js';
import type { Router } from '../host/router.js';
import { FencedOut } from '../store/fence.js';
import { Visit } from './visit.js';

const [FIRST_RETRY_MS, LONGEST_RETRY_MS] = [25, 400];
/** After this long without an owner the trouble may be this node's alone, so the client is let try another. */
const LONGEST_WAIT_MS = 20_000;
const FAREWELL_CODES: readonly Farewell['code'][] = [
  'badRequest',
  'notFound',
  'badToken',
  'signedOut',
  'full',
  'unreadable',
  'busy',
];

/** Tells a socket why it cannot stay, and ends it. */
export function turnAway({ log }: Context, socket: Socket, error: unknown): void {
  const isOurs = error instanceof ServiceError;
  if (!isOurs || error.cause) log.error({ err: error }, 'a match cannot be opened');
  const farewell: Farewell = isOurs
    ? { code: FAREWELL_CODES.find((code) => code === error.code) ?? 'busy', reason: error.message }
    : { code: 'unreadable', reason: 'The server failed to open this match.' };
  socket.emit('farewell', farewell);
  socket.disconnect(true);
}

/** Keeps a socket with whichever node owns its match. When that changes, the client only sees another welcome. */
export class Berth {
  /** Undefined while the match is between owners. */
  current: { readonly desk: Desk; readonly visit: Visit } | undefined;

  constructor(
    private readonly context: Context,
    private readonly router: Router,
    private readonly socket: Socket,
    private readonly hello: Hello,
    private readonly onLost: () => void,
  ) {
    socket.on('disconnect', () => this.current?.desk.detach(this.current.visit));
  }

  open(): Promise<void> {
    return this.router.patiently(() => this.attach(this.hello, true));
  }

  private attach(hello: Hello, isFirst = false): Promise<void> {
    const { socket } = this;
    if (!socket.connected) return Promise.resolve();
    return this.router.visit(hello.matchId, async (desk) => {
      let isAttached = false;
      const visit = new Visit(socket, hello, () => {
        this.current = undefined;
        this.onLost();
        if (isAttached) this.reattach().catch((error: unknown) => turnAway(this.context, socket, error));
      });
      // Commands that come while an owner is being sought are refused outright, or each would be in doubt.
      if (isFirst) this.current = { desk, visit };
      try {
        await desk.attach(visit);
        if (!socket.connected) desk.detach(visit);
        else if (!visit.isOpen) throw new FencedOut();
        this.current = { desk, visit };
        isAttached = true;
      } catch (error) {
        visit.lose();
        desk.detach(visit);
        throw error;
      }
    });
  }

  private async reattach(): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    for (let pauseMs = FIRST_RETRY_MS; !this.context.draining; pauseMs = Math.min(2 * pauseMs, LONGEST_RETRY_MS)) {
      await sleep(pauseMs * (0.5 + Math.random()));
      try {
        // What the client had when it first came says nothing of what it has now.
        return await this.attach({ ...this.hello, resume: undefined });
      } catch (error) {
        if (!isBusy(error)) throw error;
        if (this.context.ownership.standsAside || performance.now() > deadline) return void this.socket.conn.close();
      }
    }
  }
}
