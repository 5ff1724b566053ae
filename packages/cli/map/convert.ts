import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { exportTiled, writeMap, type GameMap } from 'tilewright/engine';
import { mapInfo } from '#engine';
import { writeWhole } from '../files.js';
import { gameNamed } from '../games.js';
import { printable, withFile } from '../report.js';
import { printWarnings, readAnyMap } from './read-any-map.js';
import { summary } from './summary.js';
import { writeTogether } from './write-together.js';

interface Flags {
  readonly game?: string;
  readonly level?: string;
  readonly mapping?: string;
}

interface Source {
  readonly map: GameMap;
  /** Throws if an output is one of the files that the map was read from. */
  readonly spare: (output: string) => void;
}

function read(file: string, { game, level, mapping }: Flags): Source | undefined {
  const inputs = mapping === undefined ? [file] : [file, mapping];
  const onRead = (path: string): void => void inputs.push(path);
  const map = readAnyMap(file, { game: game === undefined ? undefined : gameNamed(game), level, mapping, onRead });
  const isSame = (a: string, b: string): boolean =>
    existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
  const spare = (output: string): void => {
    if (inputs.some((input) => isSame(input, output)))
      throw new Error('The output would replace the file that it is made from.');
  };
  return map && { map, spare };
}

function info(file: string, flags: Flags & { json?: boolean }): void {
  const map = read(file, flags)?.map;
  if (!map) return;
  const facts = mapInfo(map);
  if (flags.json) return console.log(JSON.stringify(facts, null, 2));
  const lines = [
    `${map.name ?? file}${map.game ? `, for ${map.game}` : ''}`,
    `${facts.orientation}, ${summary(map)}, ${facts.objects} objects`,
    `terrain: ${[...new Set(Object.values(map.legend))].join(', ')}`,
    ...facts.tileLayers.map(
      ({ name, nonEmpty, flipped }) => `  ${name}: ${nonEmpty} tiles${flipped ? `, ${flipped} flipped` : ''}`,
    ),
  ];
  console.log(printable(lines.join('\n')));
}

function importTo(file: string, { output, ...flags }: Flags & { output: string }): void {
  const source = read(file, flags);
  if (!source) return;
  withFile(output, () => {
    source.spare(output);
    writeWhole(output, writeMap(source.map));
    console.log(printable(`${output}: written (${summary(source.map)})`));
  });
}

function exportTo(file: string, { output, ...flags }: Flags & { output: string }): void {
  if (/\.(tmx|xml)$/i.test(output)) throw new Error("The export is Tiled's JSON. End its name with .tmj or .json.");
  const source = read(file, flags);
  if (!source) return;
  withFile(output, () => {
    const { text, files, warnings } = exportTiled(source.map, basename(output));
    const images = [...files].map(([name, bytes]) => [join(dirname(output), name), bytes] as const);
    const changed = images.filter(([path, bytes]) => !(existsSync(path) && readFileSync(path).equals(bytes)));
    const all = new Map<string, string | Uint8Array>([...changed, [output, text]]);
    for (const path of all.keys()) source.spare(path);
    writeTogether(all);
    printWarnings(file, warnings);
    console.log(
      printable(
        `${output}: written (${summary(source.map)}, ${files.size} ${files.size === 1 ? 'image' : 'images'} beside it)`,
      ),
    );
  });
}

export function addConvertCommands(map: Command): void {
  const reading = (name: string, description: string): Command =>
    map
      .command(`${name} <file>`)
      .description(description)
      .option('--game <name>', 'make its terrain and actors those of this game')
      .option('--level <name>', "an LDtk level's name, or its number from 0")
      .option('--mapping <file>', 'says which tiles are which terrain, and which objects are actors');
  reading('info', "a map's size, grid and layers; native, Tiled, LDtk or Moving AI")
    .option('--json', 'print JSON')
    .action(info);
  reading('import', 'write a Tiled, LDtk or Moving AI map as a native one')
    .requiredOption('-o, --output <file>', 'where to write it')
    .action(importTo);
  reading('export', 'write a map as Tiled JSON, with its images beside it')
    .requiredOption('-o, --output <file>', 'where to write it')
    .action(exportTo);
}
