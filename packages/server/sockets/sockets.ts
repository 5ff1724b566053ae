import type { Duplex } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import { Server, type Socket } from 'socket.io';
import { MAX_COMMAND_BYTES } from 'tilewright/engine';
import { PROTOCOL } from '#engine';
import { z } from 'zod';
import { ServiceError } from '../errors.js';
import type { Guards } from '../http/guards.js';
import { explain, gameName, matchId, token } from '../http/schemas.js';
import { demandSignIn } from '../http/sign-in.js';
import type { Services } from '../services.js';
import { turnAway } from './berth.js';
import { Door, type Connection } from './door.js';
import { SocketLink } from './socket-link.js';

/** Room to answer an oversized command by name; past it, socket.io ends the connection. */
const MAX_FRAME_BYTES = 4 * MAX_COMMAND_BYTES;
const GOODBYE_MS = 1000;
/** engine.io's, and the one below. */
const OWN_UPGRADE_LISTENERS = 2;

const helloSchema = z.object({
  protocol: z.literal(PROTOCOL, `this server speaks protocol ${PROTOCOL}; reload the page, or update the client`),
  matchId,
  token: token.optional(),
  rules: z.record(gameName, z.int()).optional(),
  attempt: z.object({ client: token, number: z.int().min(0) }).optional(),
  resume: z.object({ seq: z.int().min(0), epoch: token }).optional(),
});

/** Serves socket.io on the app's HTTP server. Returns the function that closes every connection. */
export function serveSockets(
  app: FastifyInstance,
  { context, router, visitors }: Services,
  guards: Guards,
  hasSignIn: boolean,
): () => Promise<void> {
  const door = new Door(context, guards, visitors);
  // In a cluster there is another node to go to, so a client should notice soon when this one is gone.
  const pingMs = context.settings.redis ? 4000 : 10_000;
  const connections = new Set<Connection>();
  const upgraded = new Set<Duplex>();
  const greeted = new WeakSet<Connection>();
  const path = `${app.prefix}/socket.io/`;
  const io = new Server(app.server, {
    path,
    serveClient: false,
    maxHttpBufferSize: MAX_FRAME_BYTES,
    connectTimeout: 10_000,
    pingInterval: pingMs,
    pingTimeout: pingMs,
    // The app that this is a plugin of may have WebSockets of its own.
    destroyUpgrade: false,
    cors: { origin: (origin, allow) => allow(null, guards.isListed(origin)) },
    allowRequest(request, answer) {
      void door
        .refuse(request)
        .catch(() => 'The handshake cannot be read.')
        .then((reason) => answer(reason, reason === undefined));
    },
  });
  // An upgrade that nobody takes would stay open for ever, and an error before one is taken would end the process.
  app.server.on('upgrade', ({ url }, socket) => {
    socket.on('error', () => socket.destroy());
    if (url?.startsWith(path)) upgraded.add(socket.once('close', () => upgraded.delete(socket)));
    else if (app.server.listenerCount('upgrade') <= OWN_UPGRADE_LISTENERS) socket.destroy();
  });
  context.metrics.gauge('tilewright_connections', 'Open connections.', () => connections.size);

  io.engine.on('connection', (connection: Connection) => {
    door.admit(connection);
    connections.add(connection);
    connection.once('close', () => connections.delete(connection));
  });

  async function greet(socket: Socket): Promise<void> {
    const { data: hello, error } = helloSchema.safeParse(socket.handshake.auth);
    if (error) throw new ServiceError('badRequest', explain(error, 'auth'));
    if (hasSignIn) await demandSignIn(app, socket.request);
    await new SocketLink(context, router, socket, hello).open();
  }

  io.on('connection', (socket) => {
    // A connection serves one greeting. More would get round the door's limits.
    if (greeted.has(socket.conn)) return void socket.conn.close(true);
    greeted.add(socket.conn);
    socket.on('disconnect', () => socket.conn.close());
    greet(socket).catch((error: unknown) => turnAway(context, socket, error));
  });

  // The transport is closed, not the socket, so that clients come back by themselves. Answers get a moment to leave.
  return async () => {
    const closed = [...connections].map(
      (connection) => new Promise((resolve) => connection.once('close', resolve).close()),
    );
    await Promise.race([Promise.all(closed), new Promise((resolve) => setTimeout(resolve, GOODBYE_MS).unref())]);
    io.engine.close();
    // A WebSocket waits 30 seconds for a client that is gone to agree, and the HTTP server waits with it.
    setTimeout(() => upgraded.forEach((socket) => socket.destroy()), GOODBYE_MS).unref();
  };
}
