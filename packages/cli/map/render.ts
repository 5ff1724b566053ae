import { extname } from 'node:path';
import { writeWhole } from '../files.js';
import { gameIfGiven, knownGames } from '../games.js';
import { inFile, printWarning } from '../report.js';
import { composePicture, type PictureOptions } from './picture/picture.js';
import { toPng } from './picture/png.js';
import { toSvg } from './picture/svg.js';
import { readAnyMap, type ReadingOptions } from './read-any-map.js';

export interface RenderOptions extends ReadingOptions, Omit<PictureOptions, 'game'> {
  readonly output: string;
}

export async function render(file: string, { output, ...options }: RenderOptions): Promise<void> {
  const type = extname(output).toLowerCase();
  if (type !== '.png' && type !== '.svg') throw new Error(`${output} must end in .png or .svg.`);
  let game = await gameIfGiven(options.game);
  const { map, spare } = readAnyMap(file, game, options);
  spare(output);
  if (map.game !== undefined) game ??= (await knownGames(undefined)).all.find(({ name }) => name === map.game);
  const picture = await composePicture(map, { ...options, game });
  for (const name of picture.images.damaged)
    printWarning(file, `The image ${JSON.stringify(name)} is damaged, and is left out.`);
  const content = type === '.png' ? toPng(picture) : toSvg(picture);
  inFile(output, () => writeWhole(output, content));
  console.log(`${output}: written (${picture.pixels.width} × ${picture.pixels.height} pixels, scale ${picture.scale})`);
}
