import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { foreignOrigin, restarting, ServiceError } from '../errors.js';
import type { Services } from '../services.js';
import type { SignIn } from '../settings.js';
import type { Guards } from './guards.js';
import { addLobbyRoutes } from './lobby-routes.js';
import { addMatchRoutes } from './match-routes.js';
import { PER_MINUTE } from './rates.js';
import { addSeatRoutes } from './seat-routes.js';
import { addSignIn } from './sign-in.js';

/** The routes under /api, behind the checks of origin, rate and sign-in. */
export async function addApi(api: FastifyInstance, services: Services, guards: Guards, signIn?: SignIn): Promise<void> {
  const { settings } = services.context;
  // A second @fastify/cors under the app's own would end the process.
  if (settings.origins.length > 0 && !api.hasRequestDecorator('corsPreflightEnabled')) {
    await api.register(cors, { origin: (origin, allow) => allow(null, guards.isListed(origin)) });
  }
  api.addHook('onRequest', (request, _reply, done) => {
    if (services.context.draining) return done(restarting());
    done(guards.allowsOrigin(request.raw) ? undefined : foreignOrigin());
  });
  if (settings.rateLimit) {
    await api.register(rateLimit, {
      max: PER_MINUTE.requests,
      timeWindow: 60_000,
      // Without Redis, a request that needs only the database is better served than refused.
      ...(services.redis && { redis: services.redis, nameSpace: 'tilewright:requests:', skipOnError: true }),
      keyGenerator: (request) => guards.addressOf(request.raw),
      errorResponseBuilder: (_request, { max, after }) =>
        new ServiceError(
          'rateLimited',
          `The rate limit is ${max} such requests a minute from one address. Try again in ${after}.`,
        ),
    });
  }
  addSignIn(api, signIn);
  addLobbyRoutes(api, services);
  addSeatRoutes(api, services.lobby);
  addMatchRoutes(api, services);
}
