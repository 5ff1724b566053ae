import type { FastifyInstance } from 'fastify';
import { MAX_UPLOAD_BYTES } from 'tilewright/engine';
import { seatsOfMap } from '#engine';
import { z } from 'zod';
import { findSeat } from '../host/seats.js';
import type { Services } from '../services.js';
import { PER_MINUTE } from './rates.js';
import { route } from './route.js';
import * as schemas from './schemas.js';
import { nameOf } from './sign-in.js';

/** What a request to make a match may hold beside its map. */
const REQUEST_BYTES = 1024;

/** For making and finding matches. */
export function addLobbyRoutes(
  app: FastifyInstance,
  { context: { games, store }, hosts, maker, lobby }: Services,
): void {
  route(app, {
    method: 'GET',
    url: '/api/games',
    summary: 'The games of this server, with their maps',
    answer: z.object({
      games: z.array(
        z.object({
          name: z.string(),
          version: z.int(),
          seats: z.object({ min: z.int(), max: z.int(), together: z.boolean() }),
          ticksPerSecond: z.int().optional(),
          maps: z.array(z.object({ name: z.string(), seats: z.int() })),
        }),
      ),
    }),
    handle: () => ({
      games: [...games.values()].map(({ game }) => ({
        name: game.name,
        version: game.version,
        seats: { min: game.seats.min, max: game.seats.max, together: game.seats.together ?? false },
        ticksPerSecond: game.turns.realTime?.ticksPerSecond,
        maps: [...game.maps].map(([name, map]) => ({ name, seats: seatsOfMap(game, map) })),
      })),
    }),
  });

  route(app, {
    method: 'POST',
    url: '/api/matches',
    summary: 'Make a match',
    body: schemas.matchRequest,
    bodyLimit: MAX_UPLOAD_BYTES + REQUEST_BYTES,
    perMinute: PER_MINUTE.newMatches,
    status: 201,
    answer: z.object({ id: z.string() }),
    handle: async ({ body }) => ({ id: await maker.create(body) }),
  });

  route(app, {
    method: 'GET',
    url: '/api/matches',
    summary: 'A page of public matches, the newest first',
    query: z.strictObject({
      status: schemas.status.default('waiting'),
      game: schemas.gameName.optional(),
      limit: schemas.pageSize,
      cursor: z
        .string()
        .regex(/^\d{1,16}\.[\w-]{1,64}$/, 'must be the "next" of a page')
        .optional(),
    }),
    answer: z.object({ matches: z.array(schemas.matchInfo), next: z.string().nullable() }),
    async handle({ query }) {
      const { records, next } = await store.list(query);
      return { matches: records.map((record) => hosts.infoOf(record)), next };
    },
  });

  route(app, {
    method: 'POST',
    url: '/api/my-matches',
    summary: 'The matches that these tokens hold seats in; unknown ones are left out',
    body: z.strictObject({
      seats: z.array(z.strictObject({ id: schemas.matchId, token: schemas.token })).max(schemas.MAX_PAGE),
    }),
    answer: z.object({ matches: z.array(schemas.matchInfo.extend({ seat: schemas.seat, yourTurn: z.boolean() })) }),
    async handle({ body: { seats } }) {
      const records = new Map((await store.matches(seats.map(({ id }) => id))).map((record) => [record.id, record]));
      const matches = seats.flatMap(({ id, token }) => {
        const record = records.get(id);
        const seat = record && findSeat(record.seats, token);
        return record && seat !== undefined
          ? [{ ...hosts.infoOf(record), seat, yourTurn: record.active.includes(seat) }]
          : [];
      });
      return { matches };
    },
  });

  route(app, {
    method: 'POST',
    url: '/api/quick-match',
    summary: 'Take a seat beside whoever is waiting for the same game',
    body: z.strictObject({
      game: schemas.gameName,
      name: schemas.playerName.optional(),
      seats: schemas.seatCount.optional(),
    }),
    perMinute: PER_MINUTE.newMatches,
    answer: schemas.ticket,
    handle: ({ body, request }) => lobby.quickMatch(body.game, nameOf(request, body.name), body.seats),
  });
}
