import type { FastifyInstance } from 'fastify';
import { visibleArt } from '#engine';
import { z } from 'zod';
import { replayOf } from '../host/replays.js';
import { storedMap } from '../host/stored-data.js';
import type { Services } from '../services.js';
import { PER_MINUTE } from './rates.js';
import { route } from './route.js';
import * as schemas from './schemas.js';

/** For reading a match. */
export function addMatchRoutes(app: FastifyInstance, { context, hosts, router }: Services): void {
  route(app, {
    method: 'GET',
    url: '/api/matches/:id',
    summary: 'How a match stands',
    answer: schemas.matchInfo,
    handle: ({ id }) => router.info(id),
  });

  route(app, {
    method: 'GET',
    url: '/api/matches/:id/chat',
    summary: 'The last lines of chat before a given one, the oldest first',
    query: z.strictObject({
      limit: schemas.pageSize,
      before: z.coerce.number().int().min(0).max(0x7fffffff).optional(),
    }),
    answer: z.object({
      lines: z.array(z.object({ id: z.int(), seat: schemas.seat, name: z.string(), text: z.string() })),
    }),
    handle: async ({ id, query }) => ({
      lines: await context.store.chat((await hosts.record(id)).id, query.limit, query.before),
    }),
  });

  route(app, {
    method: 'GET',
    url: '/api/matches/:id/art',
    summary: "What players may see of the match's map, if it has art of its own",
    perMinute: PER_MINUTE.art,
    answer: z.object({ map: z.unknown().optional() }),
    handle: async ({ id }) => ({
      map: visibleArt(await storedMap(context, await hosts.record(id))),
    }),
  });

  const eyes = z.string().regex(/^(all|spectator|\d{1,2})$/, 'must be a seat, "spectator" or "all"');
  route(app, {
    method: 'GET',
    url: '/api/matches/:id/replay',
    summary: "The match through the asker's eyes; once it is over, through anyone's, or whole with eyes=all",
    token: 'optional',
    perMinute: PER_MINUTE.replays,
    query: z.strictObject({
      eyes: eyes.transform((text) => (text === 'all' || text === 'spectator' ? text : Number(text))).optional(),
    }),
    answer: z.object({
      replay: z.int(),
      game: z.string(),
      names: z.array(z.string()).readonly(),
      parts: z.array(z.unknown()).readonly().optional(),
      keyframes: z.array(z.unknown()).readonly().optional(),
      commands: z.array(z.unknown()).readonly().optional(),
      hash: z.string().optional(),
    }),
    handle: async ({ id, token, query }) => replayOf(context, await hosts.record(id), token, query.eyes),
  });
}
