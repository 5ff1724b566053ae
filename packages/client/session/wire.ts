import { io, type Socket } from 'socket.io-client';
import type { Farewell } from 'tilewright/engine';
import type { ClientMessages, Hello, ServerMessages } from '#engine';

const FIRST_RETRY_MS = 300;
const LONGEST_RETRY_MS = 3000;
/** A frozen node takes a connection and never answers. Each try waits longer, in case the network is only slow. */
const [FIRST_PATIENCE_MS, LONGEST_PATIENCE_MS] = [2000, 20_000];
/** Of the first connection, by WebSocket and then by long polling. */
const OPENING_PATIENCE_MS = 10_000;

/** socket.io only says that a transport failed. The server's reason is in the request that long polling was refused. */
function causeOf(error: Error & { readonly context?: { readonly responseText?: string } }): string {
  try {
    return (JSON.parse(error.context?.responseText ?? '') as { message?: string }).message ?? error.message;
  } catch {
    return error.message;
  }
}

interface WireHandlers extends Omit<ServerMessages, 'farewell'> {
  /** The connection is gone, and is being made again. */
  lost(): void;
  /** The connection is gone for good. */
  ended(farewell: Farewell): void;
}

/** A socket to one match, which comes back by itself unless the server has sent it away. */
export class Wire {
  readonly socket: Socket<ServerMessages, ClientMessages>;
  private wasWelcomed = false;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(url: string, headers: Record<string, string> | undefined, hello: () => Hello, handlers: WireHandlers) {
    const { origin, pathname } = new URL(url, globalThis.location?.href);
    const client = crypto.getRandomValues(new Uint32Array(2)).join('-');
    let attempts = 0;
    const socket: Wire['socket'] = io(origin, {
      path: `${pathname.replace(/\/$/, '')}/socket.io`,
      auth(send) {
        // socket.io would hand the last connection's leftovers to this one.
        socket.receiveBuffer = [];
        send({ ...hello(), attempt: { client, number: attempts++ } });
      },
      forceNew: true,
      extraHeaders: headers,
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      timeout: OPENING_PATIENCE_MS,
      reconnectionDelay: FIRST_RETRY_MS,
      reconnectionDelayMax: LONGEST_RETRY_MS,
    });
    this.socket = socket;
    socket.io.on('reconnect_attempt', (tries) => {
      if (this.wasWelcomed) socket.io.timeout(Math.min(tries * FIRST_PATIENCE_MS, LONGEST_PATIENCE_MS));
    });

    const end = (farewell: Farewell): void => {
      this.close();
      handlers.ended(farewell);
    };
    socket.on('welcome', (welcome) => {
      this.wasWelcomed = true;
      handlers.welcome(welcome);
    });
    socket.on('u', handlers.u).on('f', handlers.f).on('info', handlers.info).on('chat', handlers.chat);
    socket.on('farewell', (farewell) => {
      const mayPass = farewell.code === 'busy' || farewell.code === 'full';
      if (!mayPass || !this.wasWelcomed) end(farewell);
    });
    socket.on('connect_error', (error) => {
      this.dropHandshake();
      if (this.wasWelcomed) return;
      const { opts } = socket.io;
      // socket.io falls back when a WebSocket fails, but not when a proxy leaves it unanswered.
      if (error.message === 'timeout' && opts.transports?.[0] === 'websocket')
        opts.transports = ['polling', 'websocket'];
      else end({ code: 'busy', reason: `Cannot connect to ${origin} (${causeOf(error).replace(/\.$/, '')}).` });
    });
    socket.on('disconnect', () => {
      // What was not sent is sent again in its own order, once the server has said how things stand.
      socket.sendBuffer = [];
      if (!socket.active)
        this.retry = setTimeout(() => socket.connect(), LONGEST_RETRY_MS * (0.2 + Math.random() * 0.3));
      handlers.lost();
    });
  }

  /** Drops the connection, so that the next welcome sets things right. */
  restart(): void {
    this.socket.io.engine.close();
  }

  close(): void {
    clearTimeout(this.retry);
    this.socket.off();
    this.socket.disconnect();
    this.dropHandshake();
  }

  /** socket.io leaves a connection that it has given up open until the server answers, which may be never. */
  private dropHandshake(): void {
    const { engine } = this.socket.io;
    if (!engine.id) engine.transport.close();
  }
}
