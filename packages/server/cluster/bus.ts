import { createAdapter } from '@socket.io/redis-adapter';
import { Emitter } from '@socket.io/redis-emitter';
import type { FastifyBaseLogger } from 'fastify';
import type { Redis } from 'ioredis';
import { Server } from 'socket.io';
import { connectRedis } from './redis.js';

const KEY = { key: 'tilewright' };
/** A connection that was dropped without a word would otherwise count as up for a quarter of an hour. */
const TIMEOUTS = { commandTimeout: 2000, socketTimeout: 4000 };

/**
 * Messages between nodes, by socket.io's Redis adapter. Each node listens on a namespace of its own, and the others
 * only emit to it, so nobody hears what is not for them. A message may be lost; none is repeated or overtaken.
 */
export class Bus {
  onMessage: ((message: unknown) => void) | undefined;
  /** Called when a node says that some matches have no owner. */
  onOrphans: (() => void) | undefined;
  private readonly everyone: Emitter;

  private constructor(
    readonly redis: Redis,
    private readonly listener: Redis,
    node: string,
  ) {
    // It serves no clients, so none can join these namespaces.
    const io = new Server({ adapter: createAdapter(redis, listener, KEY) });
    io.of(`/${node}`).on('message', (message: unknown) => this.onMessage?.(message));
    io.on('orphans', () => this.onOrphans?.());
    this.everyone = this.emitterTo('/', () => undefined);
  }

  static async open(url: string, node: string, log: FastifyBaseLogger): Promise<Bus> {
    // What cannot be sent now is dropped: by the time that Redis is back, it would be stale.
    const atOnce = { enableOfflineQueue: false, autoResendUnfulfilledCommands: false, maxRetriesPerRequest: 0 };
    const redis = await connectRedis(url, log, { ...atOnce, ...TIMEOUTS });
    const listener = await connectRedis(url, log, { maxRetriesPerRequest: null }).catch((error: unknown) => {
      redis.disconnect();
      throw error;
    });
    const bus = new Bus(redis, listener, node);
    // Answered after the adapter's subscriptions.
    await listener.ping();
    return bus;
  }

  get isUp(): boolean {
    // ioredis refuses commands once its socket has ended, which is a moment before its status says so.
    return this.redis.status === 'ready' && this.redis.stream.writable && this.listener.status === 'ready';
  }

  /** Gives the function that sends to a node. `onUndelivered` is called when Redis is down, or the node is not listening. */
  lineTo(node: string, onUndelivered: () => void): (message: unknown) => void {
    const emitter = this.emitterTo(`/${node}`, onUndelivered);
    return (message) => emitter.serverSideEmit('message', message);
  }

  tellOfOrphans(): void {
    this.everyone.serverSideEmit('orphans');
  }

  async close(): Promise<void> {
    // What has been sent is still delivered.
    await this.redis.ping().catch(() => undefined);
    this.redis.disconnect();
    this.listener.disconnect();
  }

  private emitterTo(namespace: string, onUndelivered: () => void): Emitter {
    const publish = (channel: string, text: string): void =>
      void this.redis.publish(channel, text).then((listeners) => listeners === 0 && onUndelivered(), onUndelivered);
    return new Emitter({ publish }, KEY, namespace);
  }
}
