import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { readMap, type Game } from 'tilewright/engine';
import { readLimited, writeWhole } from '../files.js';
import { gameNamed, projectOf } from '../games.js';
import { PACKAGE_ROOT } from '../project/own-package.js';
import { titleFrom } from '../project/project.js';
import { withFile } from '../report.js';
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

function usualPictures(game: Game): string | undefined {
  const folder = join(projectOf(game)?.root ?? join(PACKAGE_ROOT, 'examples', game.name), 'pictures');
  return existsSync(folder) ? folder : undefined;
}

const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

export function exportGame(name: string | undefined, { output, map: file, seed, pictures }: ExportOptions): void {
  const game = gameNamed(name);
  const map =
    file === undefined || game.maps.has(file) ? file : withFile(file, () => readMap(readLimited(file), { game }));
  if (file !== undefined && !map) return;
  if (file !== undefined && isSameFile(file, output))
    throw new Error(`${output} is the map. Name another file with -o.`);

  const gallery = new Pictures(game, pictures ?? usualPictures(game));
  const graph = explore(game, map, seed);
  const start = graph.viewOf(0);
  const frames = framesOf(game, graph);
  const page = renderPage({ title: start.map.name || titleFrom(game.name), start, frames, pictures: gallery });
  withFile(output, () => {
    writeWhole(output, page);
    console.log(`${output}: written, ${frames.length} states in ${Math.ceil(Buffer.byteLength(page) / 1024)} KiB`);
    if (!frames.some(({ scene }) => scene.end?.isWin)) console.error('Warning: no line of moves wins this map.');
  });
}
