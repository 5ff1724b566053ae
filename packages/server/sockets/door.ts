import type { IncomingMessage } from 'node:http';
import type { Socket } from 'socket.io';
import type { Context } from '../host/context.js';
import type { Guards } from '../http/guards.js';
import { Allowance } from './allowance.js';

export const MAX_CONNECTIONS_PER_ADDRESS = 500;
const CONNECTS_AT_ONCE = 600;
const CONNECTS_PER_SECOND = 10;
/** What may wait for a client to read it, beside one message of any size. */
export const MAX_BACKLOG_BYTES = 512 * 1024;
/** A waiting message holds about this much beside its text. */
const PACKET_BYTES = 200;
const PRUNE_EVERY_MS = 60_000;

export type Connection = Socket['conn'];

/** Lets connections in by origin and address, and drops those that stop reading. */
export class Door {
  private readonly visitors = new Map<string, { open: number; readonly connects: Allowance }>();
  private prunedAt = performance.now();

  constructor(
    private readonly context: Context,
    private readonly guards: Guards,
  ) {}

  /** Why a handshake is turned away, if it is. */
  refuse(request: IncomingMessage): string | undefined {
    if (this.context.draining) return 'The server is restarting.';
    if (!this.guards.allowsOrigin(request)) return 'Pages of that origin may not use this server.';
    if (!this.context.settings.rateLimit) return undefined;
    const { open, connects } = this.visitor(request);
    const isOver = open >= MAX_CONNECTIONS_PER_ADDRESS || connects.take() > 0;
    return isOver ? 'Too many connections from this address (MAX_CONNECTIONS_PER_ADDRESS).' : undefined;
  }

  admit(connection: Connection): void {
    if (this.context.settings.rateLimit) {
      const visitor = this.visitor(connection.request);
      visitor.open++;
      connection.once('close', () => visitor.open--);
    }
    // engine.io hands its buffer to the transport only once the last lot is written, so what it holds is the backlog.
    let backlog = 0;
    let largest = 0;
    connection.on('flush', () => (backlog = largest = 0));
    connection.on('packetCreate', ({ data }: { data?: string }) => {
      const size = PACKET_BYTES + (data?.length ?? 0);
      backlog += size;
      largest = Math.max(largest, size);
      if (backlog - largest <= MAX_BACKLOG_BYTES) return;
      this.context.metrics.slowReaders.inc();
      connection.close(true);
    });
  }

  private visitor(request: IncomingMessage): { open: number; readonly connects: Allowance } {
    if (performance.now() - this.prunedAt > PRUNE_EVERY_MS) {
      this.prunedAt = performance.now();
      for (const [address, { open, connects }] of this.visitors)
        if (open === 0 && connects.isFull) this.visitors.delete(address);
    }
    const address = this.guards.addressOf(request);
    const visitor = this.visitors.get(address) ?? {
      open: 0,
      connects: new Allowance(CONNECTS_AT_ONCE, CONNECTS_PER_SECOND),
    };
    this.visitors.set(address, visitor);
    return visitor;
  }
}
