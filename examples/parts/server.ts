// Tilewright in an app that has its own users.
import Fastify, { type FastifyInstance } from 'fastify';
import { tilewright } from 'tilewright/server';
import melee from '../melee.js';

declare module 'fastify' {
  interface FastifyRequest {
    member?: { readonly name: string };
  }
}

/** `sessions` stands in for the app's own sign-in: it has a member for each cookie. */
export async function createClub(database: string, sessions: ReadonlyMap<string, string>): Promise<FastifyInstance> {
  const app = Fastify();
  app.addHook('onRequest', async (request) => {
    const name = sessions.get(request.headers.cookie ?? '');
    request.member = name === undefined ? undefined : { name };
  });
  app.get('/', ({ member }) => `Welcome, ${member?.name ?? 'stranger'}.`);

  await app.register(tilewright, { prefix: '/play', games: [melee], database, signIn: (request) => request.member });
  return app;
}
