import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { exportTiled, writeMap } from 'tilewright/engine';
import { counted } from '#engine';
import { writeTogether } from '../files.js';
import { gameIfGiven } from '../games.js';
import { inFile, printable, printWarning } from '../report.js';
import { readAnyMap, type ReadingOptions } from './read-any-map.js';
import { summary } from './summary.js';
import { writeOutput } from './write-output.js';

export interface ConvertOptions extends ReadingOptions {
  readonly output: string;
}

export async function toNative(file: string, { output, ...options }: ConvertOptions): Promise<void> {
  const { map, spare } = readAnyMap(file, await gameIfGiven(options.game), options);
  spare(output);
  writeOutput(output, writeMap(map), `written (${summary(map)})`);
}

export async function toTiled(file: string, { output, ...options }: ConvertOptions): Promise<void> {
  if (/^-$|\.(tmx|xml)$/i.test(output)) throw new Error("The export is Tiled's JSON. End its name with .tmj or .json.");
  const { map, spare } = readAnyMap(file, await gameIfGiven(options.game), options);
  inFile(output, () => {
    const { text, files, warnings } = exportTiled(map, basename(output));
    const images = [...files].map(([name, bytes]) => [join(dirname(output), name), bytes] as const);
    const changed = images.filter(([path, bytes]) => !(existsSync(path) && readFileSync(path).equals(bytes)));
    const all = new Map<string, string | Uint8Array>([...changed, [output, text]]);
    for (const path of all.keys()) spare(path);
    writeTogether(all);
    for (const warning of warnings) printWarning(file, warning);
    console.log(printable(`${output}: written (${summary(map)}, ${counted(files.size, 'image')} beside it)`));
  });
}
