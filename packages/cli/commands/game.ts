import type { Command } from 'commander';
import type { ExportOptions } from '../export/export-game.js';
import type { SimulateOptions } from '../simulate.js';
import { commaList, seedFlag, wholeNumber } from './flags.js';

/** The commands that play a game on a map. */
export function addGameCommands(program: Command): void {
  const playing = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('[game]', 'a name, or the path of a project or a rules module (default: the project here)')
      .option('--map <map>', "a map's file, or the name of one of the game's");

  playing('simulate', 'let bots play whole matches, and report who wins; exit 1 if a rule threw')
    .option('--seats <n>', 'how many play (default: as many as the map is for)', wholeNumber(1))
    .option('--matches <n>', 'how many to play', wholeNumber(1), 1)
    .addOption(seedFlag("the first match's seed"))
    .option(
      '--bots <list>',
      'by seat, with commas: random, greedy, easy, medium, hard, or a budget (default: easy)',
      commaList,
    )
    .option('--swap', 'move the bots on by one seat in each match')
    .option('--max-rounds <n>', 'give a match in turns up after so many (default: 300)', wholeNumber(1))
    .option('--replays <dir>', 'where to write the replay of a match in which a rule threw', '.')
    .option('--json', 'print JSON')
    .action(async (game: string | undefined, options: SimulateOptions) =>
      (await import('../simulate.js')).simulateGame(game, options),
    );

  playing('export', 'compile a one-seat map in turns into one HTML file that plays without JavaScript')
    .requiredOption('-o, --output <file>', 'where to write it')
    .addOption(seedFlag("for what the game's setup draws"))
    .option('--pictures <dir>', 'SVG, PNG or WebP files named after terrain, actors and items')
    .action(async (game: string | undefined, options: ExportOptions) =>
      (await import('../export/export-game.js')).exportGame(game, options),
    );
}
