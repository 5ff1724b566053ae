import type { IncomingMessage } from 'node:http';
import type { Socket } from 'socket.io';
import { foreignOrigin, restarting } from '../errors.js';
import type { Context } from '../host/context.js';
import type { Guards } from '../http/guards.js';
import type { Visitors } from './visitors.js';

/** What may wait for a client to read it, beside one message of any size. */
const MAX_BACKLOG_BYTES = 512 * 1024;
/** A waiting message holds about this much beside its text. */
const PACKET_BYTES = 200;

export type Connection = Socket['conn'];

/** Lets connections in by origin and address, and drops those that stop reading. */
export class Door {
  constructor(
    private readonly context: Context,
    private readonly guards: Guards,
    private readonly visitors: Visitors,
  ) {}

  /** Why a handshake is turned away, if it is. */
  async refuse(request: IncomingMessage): Promise<string | undefined> {
    if (this.context.draining) return restarting().message;
    if (!this.guards.allowsOrigin(request)) return foreignOrigin().message;
    if (!this.context.settings.rateLimit) return undefined;
    const isWithin = await this.visitors.mayConnect(this.guards.addressOf(request));
    return isWithin ? undefined : 'Too many connections from this address (MAX_CONNECTIONS_PER_ADDRESS).';
  }

  admit(connection: Connection): void {
    if (this.context.settings.rateLimit) {
      const address = this.guards.addressOf(connection.request);
      this.visitors.count(address, 1);
      connection.once('close', () => this.visitors.count(address, -1));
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
}
