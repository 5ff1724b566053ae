import type { FastifyInstance } from 'fastify';
import { addApi } from './http/api.js';
import { answerErrors } from './http/answer-errors.js';
import { Guards } from './http/guards.js';
import { addOperationRoutes } from './http/operation-routes.js';
import { startServices } from './services.js';
import { settingsFrom, type TilewrightOptions } from './settings.js';
import { serveSockets } from './sockets/sockets.js';

/** Tilewright's routes and sockets, as a plugin of any Fastify app. */
export async function tilewright(app: FastifyInstance, options: TilewrightOptions): Promise<void> {
  const settings = settingsFrom(options);
  const guards = new Guards(settings);
  const services = await startServices(app, options.games, settings);
  answerErrors(app);
  addOperationRoutes(app, services);
  await app.register((api) => addApi(api, services, guards, options.signIn));
  const closeSockets = serveSockets(app, services, guards, options.signIn !== undefined);

  // Takes nothing new, finishes and answers what it has, and only then hangs up.
  app.addHook('preClose', async () => {
    await services.drain();
    await closeSockets();
  });
}
