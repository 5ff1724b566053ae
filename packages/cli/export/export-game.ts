import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Game } from 'tilewright/engine';
import { isSameFile, writeWhole } from '../files.js';
import { knownGames, mapIfGiven } from '../games.js';
import { loadGame } from '../project/load-game.js';
import { PACKAGE_ROOT } from '../project/own-package.js';
import { titleFrom, type Project } from '../project/project.js';
import { inFile, printWarning } from '../report.js';
import { explore } from './explore.js';
import { framesOf } from './frames.js';
import { renderPage } from './page.js';
import { Pictures } from './pictures.js';

export interface ExportOptions {
  readonly output: string;
  readonly map?: string;
  readonly seed: number;
  readonly pictures?: string;
}

function usualPictures(game: Game, project: Project | undefined): string | undefined {
  const folder = join(project?.root ?? join(PACKAGE_ROOT, 'examples', game.name), 'pictures');
  return existsSync(folder) ? folder : undefined;
}

export async function exportGame(
  name: string | undefined,
  { output, map: file, seed, pictures }: ExportOptions,
): Promise<void> {
  const games = await knownGames(name, loadGame);
  const game = games.named(name, 'after the command');
  const map = mapIfGiven(game, file);
  if (file !== undefined && isSameFile(file, output))
    throw new Error(`${output} is the map. Name another file with -o.`);

  const gallery = new Pictures(game, pictures ?? usualPictures(game, games.projectOf(game)));
  const graph = explore(game, map, seed);
  const start = graph.viewOf(0);
  const frames = framesOf(game, graph);
  const page = renderPage({ title: start.map.name || titleFrom(game.name), start, frames, pictures: gallery });
  inFile(output, () => writeWhole(output, page));
  console.log(`${output}: written, ${frames.length} states in ${Math.ceil(Buffer.byteLength(page) / 1024)} KiB`);
  if (!frames.some(({ scene }) => scene.end?.isWin)) printWarning(output, 'No line of moves wins this map.');
}
