import { resolve } from 'node:path';
import staticFiles from '@fastify/static';
import type { FastifyInstance } from 'fastify';

/** As Vite names a file by its content. Eight small letters are more likely a word, as in `hero-portrait.png`. */
const HASHED = /[\\/]assets[\\/][^\\/]+-(?![a-z-]{8}\.)[\w-]{8}\.\w+(\.gz|\.br)?$/;

/** Serves the folder of a built browser app at `/`. */
export async function serveAppFiles(server: FastifyInstance, folder: string): Promise<void> {
  await server.register(staticFiles, {
    root: resolve(folder),
    preCompressed: true,
    setHeaders(reply, path) {
      if (HASHED.test(path)) void reply.header('cache-control', 'public, max-age=31536000, immutable');
    },
  });
}
