import type { FastifyInstance } from 'fastify';
import { MAX_UPLOAD_BYTES } from 'tilewright/engine';
import { BOT_NAMES, seatsOfMap, visibleArt } from '#engine';
import { z } from 'zod';
import type { Lobby } from '../host/lobby.js';
import { replayOf } from '../host/replays.js';
import { findSeat } from '../host/seats.js';
import type { Services } from '../services.js';
import { route } from './route.js';
import * as schemas from './schemas.js';
import { nameOf } from './sign-in.js';

const NEW_MATCHES_PER_MINUTE = 120;
const REPLAYS_PER_MINUTE = 30;
const ART_PER_MINUTE = 120;
/** What a request to make a match may hold beside its map. */
const REQUEST_BYTES = 1024;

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
          seats: z.object({ min: z.int(), max: z.int() }),
          ticksPerSecond: z.int().optional(),
          maps: z.array(z.object({ name: z.string(), seats: z.int() })),
        }),
      ),
    }),
    handle: () => ({
      games: [...games.values()].map(({ game }) => ({
        name: game.name,
        version: game.version,
        seats: game.seats,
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
    perMinute: NEW_MATCHES_PER_MINUTE,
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
    perMinute: NEW_MATCHES_PER_MINUTE,
    answer: schemas.seating,
    handle: ({ body, request }) => lobby.quickMatch(body.game, nameOf(request, body.name), body.seats),
  });
}

export function addSeatRoutes(app: FastifyInstance, lobby: Lobby): void {
  route(app, {
    method: 'POST',
    url: '/api/matches/:id/join',
    summary: 'Take a seat; the match starts when the last is taken',
    body: z.strictObject({ name: schemas.playerName.optional(), seat: schemas.seat.optional() }),
    answer: schemas.seating.omit({ id: true }),
    async handle({ id, body, request }) {
      const { seat, token } = await lobby.join(id, nameOf(request, body.name), body.seat);
      return { seat, token };
    },
  });

  route(app, {
    method: 'POST',
    url: '/api/matches/:id/bots',
    summary: 'Put a bot in an empty seat',
    token: 'required',
    body: z.strictObject({ seat: schemas.seat.optional(), bot: z.enum(BOT_NAMES).optional() }),
    answer: z.object({ seat: schemas.seat }),
    handle: async ({ id, token, body }) => ({ seat: await lobby.addBot(id, token, body.seat, body.bot) }),
  });

  route(app, {
    method: 'POST',
    url: '/api/matches/:id/leave',
    summary: 'Give up a seat before the match starts',
    token: 'required',
    answer: z.object({}),
    handle: ({ id, token }) => lobby.leave(id, token).then(() => ({})),
  });

  route(app, {
    method: 'POST',
    url: '/api/matches/:id/rematch',
    summary: "Take the same seat in a finished match's rematch",
    token: 'required',
    perMinute: NEW_MATCHES_PER_MINUTE,
    answer: schemas.seating,
    handle: ({ id, token }) => lobby.rematch(id, token),
  });
}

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
    perMinute: ART_PER_MINUTE,
    answer: z.object({ map: z.unknown().optional() }),
    handle: async ({ id }) => ({
      map: visibleArt(JSON.parse(await context.store.mapJson((await hosts.record(id)).mapId))),
    }),
  });

  const eyes = z.string().regex(/^(all|spectator|\d{1,2})$/, 'must be a seat, "spectator" or "all"');
  route(app, {
    method: 'GET',
    url: '/api/matches/:id/replay',
    summary: "The match through the asker's eyes; once it is over, through anyone's, or whole with eyes=all",
    token: 'optional',
    perMinute: REPLAYS_PER_MINUTE,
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
