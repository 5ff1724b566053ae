import { resolve } from 'node:path';
import type { Command } from 'commander';
import { mapInfo, writeMap } from 'tilewright/engine';
import { writeWhole } from '../files.js';
import { gameNamed } from '../games.js';
import { printable, withFile } from '../report.js';
import { readAnyMap } from './read-any-map.js';
import { summary } from './summary.js';

function info(file: string, { json }: { json?: boolean }): void {
  const map = readAnyMap(file);
  if (!map) return;
  const facts = mapInfo(map);
  if (json) return console.log(JSON.stringify(facts, null, 2));
  const lines = [
    `${map.name ?? file}${map.game ? `, for ${map.game}` : ''}`,
    `${facts.orientation}, ${summary(map)}, ${facts.objects} objects`,
    ...facts.tileLayers.map(
      ({ name, nonEmpty, flipped }) => `  ${name}: ${nonEmpty} tiles${flipped ? `, ${flipped} flipped` : ''}`,
    ),
  ];
  console.log(printable(lines.join('\n')));
}

function importTo(file: string, options: { game?: string; output: string }): void {
  const { output } = options;
  if (resolve(output) === resolve(file)) throw new Error('The output would replace the file that it is made from.');
  const game = options.game === undefined ? undefined : gameNamed(options.game);
  const map = readAnyMap(file, { game });
  if (!map) return;
  withFile(output, () => {
    writeWhole(output, writeMap(map));
    console.log(`${output}: written (${summary(map)})`);
  });
}

export function addConvertCommands(map: Command): void {
  map
    .command('info <file>')
    .description("a map's size, grid and layers; native or Tiled JSON")
    .option('--json', 'print JSON')
    .action(info);
  map
    .command('import <file>')
    .description('write a Tiled JSON map as a native one')
    .option('--game <name>', 'make terrain and actors of its tiles for this game')
    .requiredOption('-o, --output <file>', 'where to write it')
    .action(importTo);
}
