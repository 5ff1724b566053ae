import { resolve } from 'node:path';
import type { Command } from 'commander';
import { importMap, mapInfo, mapSize, readMap, writeMap, type Game, type GameMap } from 'tilewright/engine';
import { readLimited, writeWhole } from './files.js';
import { gameNamed, games } from './games.js';
import { printable, withFile } from './report.js';

function summary(map: GameMap): string {
  const { width, height } = mapSize(map);
  const count = map.actors?.length ?? 0;
  return `${width} × ${height}, ${count} ${count === 1 ? 'actor' : 'actors'}`;
}

function readAnyMap(file: string, game?: Game): GameMap | undefined {
  const imported = withFile(file, () => importMap(readLimited(file), { game }));
  for (const warning of imported?.warnings ?? []) console.error(printable(`${file}: warning: ${warning}`));
  return imported?.map;
}

function check(files: readonly string[], options: { game?: string }): void {
  const game = options.game === undefined ? undefined : gameNamed(options.game);
  for (const file of files) {
    const map = withFile(file, () => readMap(readLimited(file), { game, games }));
    if (!map) continue;
    const isKnown = game ?? games.some(({ name }) => name === map.game);
    const caveat = isKnown
      ? ''
      : `; not checked against ${map.game ? `the unknown game ${JSON.stringify(map.game)}` : 'a game'}`;
    console.log(printable(`${file}: ok (${summary(map)}${caveat})`));
  }
}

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
  const map = readAnyMap(file, game);
  if (!map) return;
  withFile(output, () => {
    writeWhole(output, writeMap(map));
    console.log(`${output}: written (${summary(map)})`);
  });
}

export function addMapCommands(program: Command): void {
  const map = program.command('map').description('check, describe and import maps');
  map
    .command('check <files...>')
    .description('list every problem of native maps; exit 1 if there is any')
    .option('--game <name>', 'check against this game, rather than the one that a map names')
    .action(check);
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
