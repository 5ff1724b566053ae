import type { Command } from 'commander';
import type { CheckOptions } from '../map/check.js';
import type { ConvertOptions } from '../map/convert.js';
import type { FormatOptions } from '../map/format.js';
import type { GenerateOptions } from '../map/generate.js';
import type { InfoOptions } from '../map/info.js';
import type { RenderOptions } from '../map/render.js';
import type { SchemaOptions } from '../map/schema.js';
import { gameFlag, readSize, refuse, seedFlag, wholeNumber } from './flags.js';

const OUTPUT = '-o, --output <file>';

const readScale = (text: string): number =>
  Number(text) > 0 && Number.isFinite(Number(text)) ? Number(text) : refuse('a number above 0');

/** The commands that read Tiled's, LDtk's and Moving AI's maps as well as native ones. */
function addCommandsForAnyFormat(map: Command): void {
  const reading = (usage: string, description: string, gameIs = 'the game to import it for'): Command =>
    map
      .command(usage)
      .description(description)
      .addOption(gameFlag(gameIs))
      .option('--level <name>', "an LDtk level's name, or its number from 0")
      .option('--mapping <file>', 'says which tiles are which terrain, and which objects are actors');

  reading(
    'check <files...>',
    'list every problem of maps, and warn of what spoils play; exit 1 if there is a problem',
    'the game to check against, rather than the one that a map names',
  )
    .option('--strict', 'exit 1 for a warning too')
    .option('--json', 'print JSON')
    .action(async (files: string[], options: CheckOptions) => (await import('../map/check.js')).check(files, options));

  reading('info <file>', "a map's size, grid and layers; native, Tiled, LDtk or Moving AI")
    .option('--json', 'print JSON')
    .action(async (file: string, options: InfoOptions) => (await import('../map/info.js')).info(file, options));

  reading('import <file>', 'write a Tiled, LDtk or Moving AI map as a native one')
    .requiredOption(OUTPUT, 'where to write it; "-" prints it')
    .action(async (file: string, options: ConvertOptions) =>
      (await import('../map/convert.js')).toNative(file, options),
    );

  reading('export <file>', 'write a map as Tiled JSON, with its images beside it')
    .requiredOption(OUTPUT, 'where to write it')
    .action(async (file: string, options: ConvertOptions) =>
      (await import('../map/convert.js')).toTiled(file, options),
    );

  reading('render <file>', 'draw a map as a PNG or an SVG')
    .requiredOption(OUTPUT, 'where to write it; its ending gives the type')
    .option('--scale <n>', "times the art's own size (default: 1, halved until it fits)", readScale)
    .option('--tiles-only', 'leave out objects and actors')
    .option('--shapes', 'also outline the objects that have no tile')
    .option('--terrain', 'draw the terrain in place of the art')
    .action(async (file: string, options: RenderOptions) => (await import('../map/render.js')).render(file, options));
}

export function addMapCommands(program: Command): void {
  const map = program.command('map').description('check, make, draw and convert maps');
  addCommandsForAnyFormat(map);

  map
    .command('format <files...>')
    .description('rewrite native maps in the canonical form, with their comments')
    .option('--check', 'write nothing, and exit 1 if a file would change')
    .option(OUTPUT, 'write there instead; "-" prints it')
    .action(async (files: string[], options: FormatOptions) =>
      (await import('../map/format.js')).format(files, options),
    );

  map
    .command('generate')
    .description('make a connected, symmetric map from a seed')
    .addOption(gameFlag("the game that it is for, if not the project's"))
    .addOption(seedFlag('the same seed gives the same map'))
    .option('--size <WxH>', "in tiles, such as 40x30 (default: the game's)", readSize)
    .option('--seats <n>', 'how many play (default: 2, or the nearest that the game allows)', wholeNumber(1))
    .option('--grid <grid>', 'square4, square8, hex, staggered, or a grid as JSON')
    .option(OUTPUT, 'where to write it (default: print it)')
    .action(async (options: GenerateOptions) => (await import('../map/generate.js')).generate(options));

  map
    .command('schema')
    .description("the map format's JSON Schema, for completion in an editor")
    .addOption(gameFlag('the game whose terrain, actors, layers and settings it is to have'))
    .option(OUTPUT, 'where to write it (default: print it)')
    .action(async (options: SchemaOptions) => (await import('../map/schema.js')).schema(options));
}
