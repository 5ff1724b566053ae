import { InvalidArgumentError, type Command } from 'commander';
import type { ExportOptions } from './export-game.js';

function readSeed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 0.');
  return Number(text);
}

export function addExportCommand(program: Command): void {
  program
    .command('export [game]')
    .description('compile a one-seat map in turns into one HTML file that plays without JavaScript')
    .requiredOption('-o, --output <file>', 'the HTML file to write')
    .option('--map <file>', "a map's file, or the name of one of the game's")
    .option('--seed <n>', "for what the game's setup draws", readSeed, 1)
    .option('--pictures <folder>', 'SVG, PNG or WebP files named after terrain, actors and items')
    .action(async (name: string | undefined, options: ExportOptions) => {
      const { exportGame } = await import('./export-game.js');
      exportGame(name, options);
    });
}
