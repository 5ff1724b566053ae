import type { FastifyInstance } from 'fastify';
import type { Redis } from 'ioredis';
import type { Games } from 'tilewright/engine';
import { BotThread } from './bots/bot-thread.js';
import { serveGames, type Context } from './host/context.js';
import { Errands } from './host/errands.js';
import { Hosts } from './host/hosts.js';
import { Housekeeping } from './host/housekeeping.js';
import { Lobby } from './host/lobby.js';
import { MatchMaker } from './host/match-maker.js';
import { Pacer } from './host/pacer.js';
import { Router } from './host/router.js';
import { Metrics } from './metrics.js';
import { randomText } from './random.js';
import type { Settings } from './settings.js';
import { Visitors } from './sockets/visitors.js';
import { Database, isPostgresUrl } from './store/database.js';
import { Lease } from './store/lease.js';
import { soleOwnership } from './store/ownership.js';
import { Store } from './store/store.js';
import { SoleUptime } from './store/uptime.js';

/** All of a server that is below its routes and sockets. */
export interface Services {
  readonly context: Context;
  readonly hosts: Hosts;
  readonly maker: MatchMaker;
  readonly router: Router;
  readonly lobby: Lobby;
  readonly visitors: Visitors;
  readonly redis: Redis | undefined;
  /** Takes nothing new, finishes what it has, and hands its matches over. */
  drain(): Promise<void>;
}

/** Connects to the database, and to Redis if there is one, until the app closes. */
export async function startServices(app: FastifyInstance, served: Games, settings: Settings): Promise<Services> {
  const { log } = app;
  const games = serveGames(served);
  if (settings.redis !== undefined && !isPostgresUrl(settings.database))
    throw new Error('Redis is for several servers, which need a postgres:// database. One on SQLite needs none.');
  const node = randomText(9);
  const database = await Database.open(settings.database);
  app.addHook('onClose', () => database.close());
  // Loaded here, so that a server without Redis starts without its client.
  const sharing = settings.redis === undefined ? undefined : await import('./cluster/cluster.js');
  const bus = await sharing?.Bus.open(settings.redis ?? '', node, log);
  const sharedVisitors = sharing && bus && new sharing.SharedVisitors(bus.redis, node);
  app.addHook('onClose', async () => (sharedVisitors?.close(), bus?.close()));

  const metrics = new Metrics();
  const store = new Store(database, (seconds) => metrics.commitSeconds.observe(seconds));
  const lease = database.isShared ? await Lease.take(store, node, log, () => bus?.isUp === false) : undefined;
  const context: Context = {
    games,
    node,
    settings,
    store,
    ownership: lease ?? soleOwnership(store),
    uptime: lease ?? (await SoleUptime.load(database)),
    pacer: new Pacer(),
    bots: new BotThread(log),
    metrics,
    log,
    draining: false,
    outage: () => (lease?.isFailing ? 'The database' : bus?.isUp === false ? 'Redis' : undefined),
  };
  const hosts = new Hosts(context);
  const maker = new MatchMaker(context, hosts);
  const router = new Router(context, hosts, new Errands(context, maker));
  const cluster = (router.forwarder = sharing && bus && new sharing.Cluster({ context, hosts, router }, bus));
  const housekeeping = new Housekeeping(context, hosts);
  if (bus) bus.onOrphans = () => housekeeping.adoptOrphans();
  context.ownership.onOrphans = () => (bus?.tellOfOrphans(), housekeeping.adoptOrphans());
  metrics.gauge(
    'tilewright_matches_in_memory',
    'Matches whose state is in memory.',
    () => hosts.all.filter(({ stored }) => stored.live).length,
  );
  metrics.gauge('tilewright_database_writable', '0 from a failed write until one succeeds.', () =>
    Number(database.writable),
  );

  async function drain(): Promise<void> {
    context.draining = true;
    await housekeeping.stop();
    await context.bots.close();
    await hosts.stop();
    await store.keyframes.drained();
    await context.uptime.save().catch((err: unknown) => log.warn({ err }, 'uptime not stored'));
    await context.ownership.end().catch((err: unknown) => log.warn({ err }, 'the lease is left to run out'));
    cluster?.close();
    bus?.tellOfOrphans();
  }
  const lobby = new Lobby(context, hosts, maker, router);
  return { context, hosts, maker, router, lobby, visitors: sharedVisitors ?? new Visitors(), redis: bus?.redis, drain };
}
