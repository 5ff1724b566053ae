// Ways for tests to share a server, or the time that they spend waiting.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Api } from 'tilewright/client';
import { createServer } from 'tilewright/server';
import { afterAll, beforeAll, test } from 'vitest';

/** One server for those tests of a file that touch only matches of their own. It is filled in before they run. */
export function useServer(games) {
  const server = {};
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
    const file = join(folder, 'matches.db');
    const app = await createServer({ games, database: `file:${file}`, rateLimit: false });
    const url = await app.listen({ port: 0, host: '127.0.0.1' });
    Object.assign(server, { app, url, file, port: app.server.address().port, api: new Api(url) });
  });
  afterAll(async () => {
    await server.app?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return server;
}

/**
 * One test whose cases run at once, for those that mostly wait. The function that it gives adds a case. Under
 * `test.concurrent`, the helpers' `onTestFinished` could not tell whose server is whose.
 */
export function sideBySide(title) {
  const cases = [];
  test(title, async () => {
    const results = await Promise.allSettled(cases.map(({ run }) => run()));
    const failures = results.flatMap(({ status, reason }, place) =>
      status === 'rejected' ? Object.assign(reason, { message: `${cases[place].name}: ${reason.message}` }) : [],
    );
    if (failures.length > 0) throw new AggregateError(failures);
  });
  return (name, run) => void cases.push({ name, run });
}

/** Resolves as soon as the session has a command, which polling would notice later. */
export function reaches(session, seq) {
  return new Promise((resolve) => {
    const check = () => session.seq >= seq && (stop(), resolve(session.seq));
    const stop = session.subscribe(check);
    check();
  });
}
