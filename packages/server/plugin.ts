import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { BotThread } from './bots/bot-thread.js';
import { ServiceError } from './errors.js';
import { serveGames, type Context } from './host/context.js';
import { Hosts } from './host/hosts.js';
import { Housekeeping } from './host/housekeeping.js';
import { Lobby } from './host/lobby.js';
import { Pacer } from './host/pacer.js';
import { randomText } from './host/seats.js';
import { answerErrors } from './http/answer-errors.js';
import { Guards } from './http/guards.js';
import { addLobbyRoutes, addMatchRoutes, addSeatRoutes } from './http/match-routes.js';
import { addOperationRoutes } from './http/operations.js';
import { Metrics } from './metrics.js';
import { settingsFrom, type TilewrightOptions } from './settings.js';
import { serveSockets } from './sockets/sockets.js';
import { Database } from './store/database.js';
import { Store } from './store/store.js';
import { Uptime } from './store/upkeep.js';

export const MAX_REQUESTS_PER_MINUTE = 1200;

async function addApi(api: FastifyInstance, context: Context, hosts: Hosts, guards: Guards): Promise<void> {
  if (context.settings.origins.length > 0) {
    await api.register(cors, { origin: (origin, allow) => allow(null, guards.isListed(origin)) });
  }
  api.addHook('onRequest', (request, _reply, done) => {
    done(
      guards.allowsOrigin(request.raw)
        ? undefined
        : new ServiceError('forbidden', 'Pages of that origin may not use this server.'),
    );
  });
  if (context.settings.rateLimit) {
    await api.register(rateLimit, {
      max: MAX_REQUESTS_PER_MINUTE,
      timeWindow: 60_000,
      keyGenerator: (request) => guards.addressOf(request.raw),
      errorResponseBuilder: (_request, { max, after }) =>
        new ServiceError(
          'rateLimited',
          `The rate limit is ${max} such requests a minute from one address. Try again in ${after}.`,
        ),
    });
  }
  const lobby = new Lobby(context, hosts);
  addLobbyRoutes(api, context, hosts, lobby);
  addSeatRoutes(api, lobby);
  addMatchRoutes(api, context, hosts);
}

/** Tilewright's routes and sockets, as a plugin of any Fastify app. */
export async function tilewright(app: FastifyInstance, options: TilewrightOptions): Promise<void> {
  const settings = settingsFrom(options);
  const games = serveGames(options.games);
  const guards = new Guards(settings);
  const database = await Database.open(settings.database);
  app.addHook('onClose', () => database.close());

  const metrics = new Metrics();
  const uptime = await Uptime.load(database);
  const context: Context = {
    games,
    epoch: randomText(6),
    settings,
    store: new Store(database, (seconds) => metrics.commitSeconds.observe(seconds)),
    uptime,
    pacer: new Pacer(),
    bots: new BotThread(app.log),
    metrics,
    log: app.log,
    draining: false,
  };
  const hosts = new Hosts(context);
  metrics.gauge(
    'tilewright_matches_in_memory',
    'Matches whose state is in memory.',
    () => hosts.all.filter(({ stored }) => stored.live).length,
  );
  metrics.gauge('tilewright_database_writable', '0 from a failed write until one succeeds.', () =>
    Number(database.writable),
  );

  answerErrors(app);
  addOperationRoutes(app, context);
  await app.register((api) => addApi(api, context, hosts, guards));
  const closeSockets = serveSockets(app, context, hosts, guards);
  const housekeeping = new Housekeeping(context, hosts);

  // Takes nothing new, finishes and answers what it has, and only then hangs up.
  app.addHook('preClose', async () => {
    context.draining = true;
    await housekeeping.stop();
    await context.bots.close();
    await hosts.stop();
    await context.store.keyframes.drained();
    await closeSockets();
    await uptime.save().catch((error: unknown) => app.log.warn({ err: error }, 'uptime not stored'));
  });
}
