import type { IncomingMessage } from 'node:http';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { MAX_NAME_LENGTH } from 'tilewright/engine';
import { z } from 'zod';
import { ServiceError } from '../errors.js';
import { fitLine } from '../fit-line.js';
import type { SignIn } from '../settings.js';
import { route } from './route.js';

const signedOut = (): ServiceError => new ServiceError('signedOut', 'Sign in first.');
const names = new WeakMap<FastifyRequest, string>();

/** The name that the app's sign-in has given, or else the one that the player has. */
export function nameOf(request: FastifyRequest, given: string | undefined): string {
  const name = names.get(request) || given;
  if (name === undefined) throw new ServiceError('badRequest', 'name is missing.');
  return name;
}

/** Puts every route of the API behind the hook. It runs after the app's own hooks, so it sees what those have set. */
export function addSignIn(api: FastifyInstance, signIn: SignIn | undefined): void {
  if (signIn) {
    api.addHook('preHandler', async (request) => {
      const user = await signIn(request);
      if (!user) throw signedOut();
      if (typeof user === 'object' && user.name !== undefined)
        names.set(request, fitLine(String(user.name), MAX_NAME_LENGTH));
    });
  }
  route(api, {
    method: 'GET',
    url: '/api/me',
    summary: "The asker's name, where the app's own sign-in gives one",
    answer: z.object({ name: z.string().nullable() }),
    handle: ({ request }) => ({ name: names.get(request) || null }),
  });
}

/** A socket's handshake passes no Fastify hook, so its headers are sent through them all as a request of their own. */
export async function demandSignIn(app: FastifyInstance, { headers, socket }: IncomingMessage): Promise<void> {
  const kept = Object.entries(headers).filter(([name]) => !/^(connection|upgrade|sec-websocket-.*)$/.test(name));
  const request = {
    url: `${app.prefix}/api/me`,
    headers: Object.fromEntries(kept),
    remoteAddress: socket.remoteAddress,
  };
  // An app that is closing takes no injected request.
  const { statusCode } = await app.inject(request).catch(() => ({ statusCode: 503 }));
  if (statusCode === 429 || statusCode >= 500)
    throw new ServiceError('busy', 'The sign-in cannot be checked just now. Try again.');
  if (statusCode !== 200) throw signedOut();
}
