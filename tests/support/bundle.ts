import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { sourceAliases } from '../../scripts/aliases.js';
import { ROOT } from './server-process.js';

const PAGE = `<!doctype html><html lang="en"><title>Fixture</title><meta name="viewport" content="width=device-width">
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/styles"><body><script src="/script"></script>`;

const bundles = new Map();

async function buildScript(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'bundle', cssFileName: 'styles' } },
  });
  return { script: output[0].code, styles: output.find(({ fileName }) => fileName.endsWith('.css'))?.source };
}

/** `tests/browser/NAME.fixture.ts` as one script for a page, with its exports under `window.bundle`. */
export function bundle(name) {
  if (!bundles.has(name)) bundles.set(name, buildScript(join(ROOT, `tests/browser/${name}.fixture.ts`)));
  return bundles.get(name);
}

/**
 * Serves a bare page with a fixture on it, under a strict policy, for the tests of a file. `more` gives the type and
 * content of further paths. The function that it returns gives the address.
 */
export function useFixturePage(name, more = {}) {
  let files;
  const server = createServer(({ url }, response) => {
    const file = files[url.split('?')[0]];
    if (!file) return void response.writeHead(404).end();
    response.setHeader('content-type', `${file[0]}; charset=utf-8`);
    response.setHeader('content-security-policy', "default-src 'self'; img-src 'self' data:");
    response.end(file[1]);
  });
  beforeAll(async () => {
    const { script, styles } = await bundle(name);
    files = {
      '/': ['text/html', PAGE],
      '/script': ['text/javascript', script],
      '/styles': ['text/css', styles],
      ...more,
    };
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => void server.close());
  return () => `http://127.0.0.1:${server.address().port}/`;
}
