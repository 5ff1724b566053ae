import type { FastifyInstance } from 'fastify';
import { BOT_NAMES } from '#engine';
import { z } from 'zod';
import type { Lobby } from '../host/lobby.js';
import { PER_MINUTE } from './rates.js';
import { route } from './route.js';
import * as schemas from './schemas.js';
import { nameOf } from './sign-in.js';

/** For changing who sits in a match. */
export function addSeatRoutes(app: FastifyInstance, lobby: Lobby): void {
  route(app, {
    method: 'POST',
    url: '/api/matches/:id/join',
    summary: 'Take a seat; the match starts when the last is taken',
    body: z.strictObject({ name: schemas.playerName.optional(), seat: schemas.seat.optional() }),
    answer: schemas.ticket.omit({ id: true }),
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
    perMinute: PER_MINUTE.newMatches,
    answer: schemas.ticket,
    handle: ({ id, token }) => lobby.rematch(id, token),
  });
}
