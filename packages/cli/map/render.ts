import { extname } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { writeWhole } from '../files.js';
import { gameNamed, games } from '../games.js';
import { printable, withFile } from '../report.js';
import type { PictureOptions } from './picture/picture.js';
import { readAnyMap } from './read-any-map.js';

interface Options extends Omit<PictureOptions, 'game'> {
  readonly output: string;
  readonly game?: string;
  readonly level?: string;
  readonly mapping?: string;
}

function positive(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

async function render(file: string, { output, ...options }: Options): Promise<void> {
  const type = extname(output).toLowerCase();
  if (type !== '.png' && type !== '.svg') throw new Error(`${output} must end in .png or .svg.`);
  const named = options.game === undefined ? undefined : gameNamed(options.game);
  const map = readAnyMap(file, { ...options, game: named });
  if (!map) return;
  // Loaded here, so that the other commands start without Skia.
  const [{ composePicture }, { toPng }, { toSvg }] = await Promise.all([
    import('./picture/picture.js'),
    import('./picture/png.js'),
    import('./picture/svg.js'),
  ]);
  const picture = await composePicture(map, { ...options, game: named ?? games.find(({ name }) => name === map.game) });
  for (const name of picture.images.damaged)
    console.error(printable(`${file}: warning: The image ${JSON.stringify(name)} is damaged, and is left out.`));
  const content = type === '.png' ? toPng(picture) : toSvg(picture);
  withFile(output, () => {
    writeWhole(output, content);
    console.log(
      `${output}: written (${picture.pixels.width} × ${picture.pixels.height} pixels, scale ${picture.scale})`,
    );
  });
}

export function addRenderCommand(map: Command): void {
  map
    .command('render <file>')
    .description('draw a map of any format as a PNG or an SVG')
    .requiredOption('-o, --output <file>', 'where to write it; its ending gives the type')
    .option('--scale <factor>', "default: the art's own size, halved until it fits", positive)
    .option('--tiles-only', 'leave out objects and actors')
    .option('--shapes', 'also outline the objects that have no tile')
    .option('--terrain', 'draw the terrain in place of the art')
    .option('--game <name>', 'import it for this game first')
    .option('--level <name>', "an LDtk project's level")
    .option('--mapping <file>', 'which tiles are which terrain')
    .action(render);
}
