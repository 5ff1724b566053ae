import { createServer, type Settings } from 'tilewright/server';
import { explainListening, type Address } from './address.js';
import { whatToServe } from './project/what-to-serve.js';
import { report } from './report.js';

export interface ServeOptions extends Address, Partial<Settings> {
  readonly logLevel: string;
}

export async function serve(source: string | undefined, options: ServeOptions): Promise<void> {
  const { games, app } = await whatToServe(source);
  const { port, host, logLevel, ...settings } = options;
  const logger = { level: logLevel, stream: process.stderr };
  const server = await createServer({ ...settings, games, app, logger });
  try {
    await server.listen({ port, host, listenTextResolver: () => 'listening' });
  } catch (error) {
    await server.close();
    throw explainListening(error, options);
  }
  // Once only: a second signal ends the process at once, which loses nothing either.
  for (const signal of ['SIGTERM', 'SIGINT'] as const) {
    process.once(signal, () => {
      server.log.info({ signal }, 'draining');
      server.close().catch(report);
    });
  }
  console.log(`Tilewright is running at ${server.listeningOrigin}`);
}
