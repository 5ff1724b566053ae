import { resolve } from 'node:path';
import helmet from '@fastify/helmet';
import staticFiles from '@fastify/static';
import swagger from '@fastify/swagger';
import Fastify, { LogController, type FastifyInstance, type FastifyServerOptions } from 'fastify';
import { PROTOCOL } from 'tilewright/engine';
import { tilewright } from './plugin.js';
import type { TilewrightOptions } from './settings.js';

/** Of `createServer`. */
export interface ServerOptions extends TilewrightOptions {
  /** The folder of a built browser app, to serve at `/`. */
  readonly app?: string;
  /** Fastify's option of that name. Default: no log. */
  readonly logger?: FastifyServerOptions['logger'];
}

const REQUEST_TIMEOUT_MS = 30_000;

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
  server.get('/api/openapi.json', { schema: { hide: true } }, () => server.swagger());
  if (app) await server.register(staticFiles, { root: resolve(app), preCompressed: true });
}

/** A Fastify instance that serves the games. Call its `listen`, which by default binds to this machine only. */
export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  const server = Fastify({
    logger: options.logger ?? false,
    // Its lines would carry whole URLs; the hook below logs the route alone.
    logController: new LogController({ disableRequestLogging: true }),
    requestTimeout: REQUEST_TIMEOUT_MS,
  });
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
