import type { Command } from 'commander';
import { mapJsonSchema } from 'tilewright/engine';
import { gameNamed } from '../games.js';
import { check } from './check.js';
import { format } from './format.js';
import { generate, parseGrid, parseSize, parseWhole } from './generate.js';
import { writeOutput } from './output.js';

function schema({ game, output }: { game?: string; output?: string }): void {
  writeOutput(output, `${JSON.stringify(mapJsonSchema(game === undefined ? undefined : gameNamed(game)), null, 2)}\n`);
}

export function addByHandCommands(map: Command): void {
  map
    .command('check <files...>')
    .description('list every problem of maps, and warn of what spoils play; exit 1 if there is a problem')
    .option('--game <name>', 'check against this game, rather than the one that a map names')
    .option('--strict', 'exit 1 for a warning too')
    .option('--json', 'print JSON')
    .action(check);
  map
    .command('format <files...>')
    .description('rewrite native maps in the canonical form, with their comments')
    .option('--check', 'write nothing, and exit 1 if a file would change')
    .option('-o, --output <file>', 'write there instead; "-" prints it')
    .action(format);
  map
    .command('generate [game]')
    .description('make a connected, symmetric map from a seed')
    .option('--game <name>', 'the game that it is for')
    .option('--seed <n>', 'the same seed gives the same map', parseWhole, 1)
    .option('--size <WxH>', "in tiles, such as 40x30; default: the game's", parseSize)
    .option('--width <n>', 'in tiles', parseWhole)
    .option('--height <n>', 'in tiles', parseWhole)
    .option('--seats <n>', 'default: 2', parseWhole)
    .option('--grid <grid>', 'square4, square8, hex, staggered, or a grid as JSON', parseGrid)
    .option('-o, --output <file>', 'where to write it; default: print it')
    .action(generate);
  map
    .command('schema')
    .description("the map format's JSON Schema, for completion in an editor")
    .option('--game <name>', "with this game's terrain, actors, layers and settings")
    .option('-o, --output <file>', 'where to write it; default: print it')
    .action(schema);
}
