import { InvalidArgumentError, type Command } from 'commander';
import { readMap, simulate } from 'tilewright/engine';
import { readLimited } from './files.js';
import { gameNamed } from './games.js';
import { withFile } from './report.js';

interface Options {
  readonly map?: string;
  readonly seats?: number;
  readonly matches: number;
  readonly seed: number;
  readonly json?: boolean;
}

const wholeNumberFrom =
  (least: number) =>
  (text: string): number => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least}.`);
  };

function run(name: string, { map: file, json, ...options }: Options): void {
  const game = gameNamed(name);
  const map =
    file === undefined || game.maps.has(file) ? file : withFile(file, () => readMap(readLimited(file), { game }));
  if (file !== undefined && !map) return;
  const result = simulate({ game, map, ...options });
  const { finished, matches, wins } = result;
  console.log(json ? JSON.stringify(result) : `${finished} of ${matches} finished. Wins by seat: ${wins.join(', ')}.`);
}

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate <game>')
    .description('let bots play whole matches')
    .option('--map <file>', "a map's file, or the name of one of the game's")
    .option('--seats <n>', 'how many play; default: as many as the map is for', wholeNumberFrom(1))
    .option('--matches <n>', 'how many to play', wholeNumberFrom(1), 1)
    .option('--seed <n>', "the first match's seed", wholeNumberFrom(0), 1)
    .option('--json', 'print JSON')
    .action(run);
}
