import { join, resolve } from 'node:path';
import type { Game } from 'tilewright/engine';
import { shippedGames } from '../games.js';
import { buildApp } from './build-app.js';
import { scratchFolder } from './folders.js';
import { addMaps, importGame, loadGame } from './load-game.js';
import { markerIn } from './output-folder.js';
import { PACKAGE_ROOT } from './own-package.js';
import { findProject, projectAt } from './project.js';

export const SHIPPED_APP = join(PACKAGE_ROOT, 'dist/app');

/** The games and the app's folder of a build, a project or a rules module. Where there is none, the shipped ones. */
export async function whatToServe(source: string | undefined): Promise<{ games: readonly Game[]; app: string }> {
  const folder = resolve(source ?? '.');
  if (markerIn(folder)?.kind === 'server') {
    const game = addMaps(await importGame(join(folder, 'rules.js')), join(folder, 'maps'));
    return { games: [game], app: join(folder, 'app') };
  }
  const project = source === undefined ? findProject() : projectAt(source);
  if (!project) return { games: await shippedGames(), app: SHIPPED_APP };
  const game = await loadGame(project);
  const app = scratchFolder();
  await buildApp(project, game, app, { kind: 'server' });
  return { games: [game], app };
}
