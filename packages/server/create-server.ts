import helmet from '@fastify/helmet';
import swagger from '@fastify/swagger';
import Fastify, { LogController, type FastifyInstance, type FastifyServerOptions } from 'fastify';
import { PROTOCOL } from '#engine';
import { answerFailure } from './http/answer-errors.js';
import { serveAppFiles } from './http/app-files.js';
import { tilewright } from './plugin.js';
import type { TilewrightOptions } from './settings.js';

/** Of `createServer`. */
export interface ServerOptions extends TilewrightOptions {
  /** The folder of a built browser app, to serve at `/`. */
  readonly app?: string;
  /** Fastify's option of that name. Default: no log. */
  readonly logger?: FastifyServerOptions['logger'];
}

/** Node swaps the two if the headers have longer. */
const [HEADERS_TIMEOUT_MS, REQUEST_TIMEOUT_MS] = [30_000, 60_000];
const LAST_ANSWERS_MS = 2000;

/** Node closes only the connections that are idle at that moment, and would wait over a minute for each of the others. */
function hangUpOnStragglers(app: FastifyInstance, _options: unknown, done: () => void): void {
  app.addHook('preClose', (next) => {
    setTimeout(() => app.server.closeAllConnections(), LAST_ANSWERS_MS).unref();
    next();
  });
  done();
}

async function addPlugins(server: FastifyInstance, { app, logger, ...options }: ServerOptions): Promise<void> {
  await server.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        imgSrc: ["'self'", 'data:'],
        baseUri: ["'none'"],
        objectSrc: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'self'"],
      },
    },
    // These are for HTTPS, which a proxy adds; over plain HTTP on a home network, browsers complain of them.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
  await server.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Tilewright', version: String(PROTOCOL) },
      components: { securitySchemes: { seatToken: { type: 'http', scheme: 'bearer' } } },
    },
  });
  await server.register(tilewright, options);
  // As a later plugin, so that its time counts from when the matches are drained.
  await server.register(hangUpOnStragglers);
  server.get('/api/openapi.json', { schema: { hide: true } }, () => server.swagger());
  if (app) await serveAppFiles(server, app);
}

/** A Fastify instance that serves the games. Call its `listen`, which by default binds to this machine only. */
export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  const server = Fastify({
    logger: options.logger ?? false,
    // Its lines would carry whole URLs; the hook below logs the route alone.
    logController: new LogController({ disableRequestLogging: true }),
    http: { headersTimeout: HEADERS_TIMEOUT_MS },
    requestTimeout: REQUEST_TIMEOUT_MS,
    // Fastify would give up on a migration, or on draining, after 10 seconds.
    pluginTimeout: 0,
    // Fastify's own answers to these have another shape.
    return503OnClosing: false,
    frameworkErrors: ({ statusCode = 400, message }, _request, reply) =>
      answerFailure(reply, statusCode, 'badRequest', message),
    // A map may have any key, and nothing merges a body into another object.
    onProtoPoisoning: 'ignore',
    onConstructorPoisoning: 'ignore',
  });
  server.setNotFoundHandler((_request, reply) => answerFailure(reply, 404, 'notFound', 'There is no such route.'));
  server.addHook('onResponse', ({ log, method, routeOptions }, { statusCode, elapsedTime }, done) => {
    log.debug({ method, route: routeOptions.url, statusCode, ms: Math.round(elapsedTime) }, 'request');
    done();
  });
  try {
    await addPlugins(server, options);
  } catch (error) {
    await server.close().catch(() => undefined);
    throw error;
  }
  return server;
}
