import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { ServiceError } from '../errors.js';
import type { Services } from '../services.js';
import { route } from './route.js';

/** Routes for those who run the server. They are outside the rate limits, so that a probe is never turned away. */
export function addOperationRoutes(app: FastifyInstance, { context, redis }: Services): void {
  const { database } = context.store;
  route(app, {
    method: 'GET',
    url: '/healthz',
    summary: '200 while the database answers, and Redis if there is one',
    answer: z.object({ status: z.literal('ok'), writable: z.boolean() }),
    async handle() {
      if (context.draining) throw new ServiceError('busy', 'The server is shutting down.');
      await database.read((client) => client.uptime.count());
      const isHeard = await (redis?.ping().then(
        () => true,
        () => false,
      ) ?? true);
      const down = isHeard ? context.outage() : 'Redis';
      if (down) throw new ServiceError('busy', `${down} does not answer.`);
      return { status: 'ok', writable: database.writable } as const;
    },
  });

  const { registry } = context.metrics;
  app.get('/metrics', { schema: { summary: 'Figures for Prometheus' } }, async (_request, reply) =>
    reply.type(registry.contentType).send(await registry.metrics()),
  );
}
