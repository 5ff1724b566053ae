import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'tilewright/server';
import type { Address } from '../address.js';
import { describeFailure } from '../report.js';
import { buildApp } from './build-app.js';
import { DevDoor, devScriptOf } from './dev-door.js';
import { buildLibrary, LIBRARY_FOLDER } from './dev-library.js';
import { remove, scratchFolder } from './folders.js';
import { loadGame, mapFilesIn, warnOfMaps } from './load-game.js';
import { requireProject, shown, workFolderOf } from './project.js';
import { Watcher } from './watcher.js';

export interface DevOptions extends Address {
  readonly database?: string;
}

/** The server's log, as lines for a person: what went wrong, and where in the rules. */
function printLogged(line: string): void {
  const { msg, err } = JSON.parse(line) as { msg?: string; err?: { message?: string; stack?: string } };
  const frames = err?.stack?.split('\n').filter((frame) => /^\s+at .*\.ts:\d/.test(frame)) ?? [];
  console.error([`server: ${msg}${err ? `: ${err.message}` : ''}`, ...frames].join('\n'));
}

/** Serves the project, and again after each change. A faulty save leaves the last good build running. */
export async function dev({ database, ...address }: DevOptions): Promise<never> {
  const project = requireProject();
  const door = new DevDoor();
  const url = await door.listen(address);
  const scratch = scratchFolder(workFolderOf(project));
  const watcher = new Watcher(project.root);
  const onFile = (file: string): void => watcher.add(file);
  const settings = {
    database: database ?? pathToFileURL(join(workFolderOf(project), 'dev.db')).href,
    rateLimit: false,
    logger: { level: 'warn', stream: { write: printLogged } },
  };
  const library = join(scratch, LIBRARY_FOLDER);
  await buildLibrary(project, library);
  let running: string | undefined;
  let mapFiles: readonly string[] = [];

  function complain(error: unknown): void {
    const problem = describeFailure(error);
    console.error(problem);
    door.tell({ problem });
  }

  async function load(changed: readonly string[]): Promise<boolean> {
    const build = randomUUID();
    let unused: string | undefined = join(scratch, build);
    try {
      const app = unused;
      const game = await loadGame(project, { onFile });
      warnOfMaps(game, project);
      // Before the app's own script, so that it hears what that throws.
      const tags = [
        { tag: 'script', attrs: { type: 'module', src: devScriptOf(build) }, injectTo: 'head-prepend' } as const,
      ];
      await buildApp(project, game, app, { kind: 'dev', tags, onFile });
      cpSync(library, join(app, LIBRARY_FOLDER), { recursive: true });
      await door.replace(async () => {
        const server = await createServer({ ...settings, games: [game], app });
        await server.ready();
        return server;
      });
      [running, unused] = [app, running];
      door.tell({ build, problem: undefined, hasChangedMap: changed.some((file) => mapFiles.includes(file)) });
      mapFiles = mapFilesIn(project.maps);
      return true;
    } catch (error) {
      complain(error);
      return false;
    } finally {
      if (unused) remove(unused);
    }
  }

  // Rules may leave a timer or a promise behind that throws.
  process.on('uncaughtException', complain);
  // So that the scratch folders go.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());
  // A complaint about a closed terminal would itself fail, without end.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => process.exit(1));
  await load([]);
  console.log(`Watching the rules, the look and the maps. Ctrl+C stops.\nTilewright is running at ${url}`);
  for (;;) {
    const changed = await watcher.changes();
    const startedAt = performance.now();
    if (!(await load(changed))) continue;
    const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
    console.log(
      `Reloaded in ${seconds} s: ${changed.slice(0, 5).map(shown).join(', ')}${changed.length > 5 ? ', …' : ''}`,
    );
  }
}
