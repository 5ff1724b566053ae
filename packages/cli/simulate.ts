import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { BOT_NAMES, readMap, simulate, type Bot, type Failure, type Game, type Simulation } from 'tilewright/engine';
import { checkBot } from '#engine';
import { readLimited, writeWhole } from './files.js';
import { gameNamed } from './games.js';
import { progressBar } from './progress-bar.js';
import { printable, withFile } from './report.js';

interface Options {
  readonly map?: string;
  readonly seats?: number;
  readonly matches: number;
  readonly seed: number;
  readonly bots?: readonly Bot[];
  readonly swap?: boolean;
  readonly maxRounds?: number;
  readonly replays: string;
  readonly progress?: boolean;
  readonly json?: boolean;
}

const wholeNumberFrom =
  (least: number) =>
  (text: string): number => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least}.`);
  };

function botList(text: string): Bot[] {
  try {
    return text.split(',').map((name) => checkBot(/^\s*\d+\s*$/.test(name) ? { budget: Number(name) } : name.trim()));
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function reportFailure(game: Game, { error, seed, seat, command, replay }: Failure, folder: string): void {
  process.exitCode = 1;
  const file = join(folder, `${game.name}-seed-${seed}.replay.json`);
  const cause = command ? ` on ${JSON.stringify(command)} by seat ${seat}` : '';
  // The author's own frames are what they need; the engine's follow them.
  const lines = String((error as Error | null)?.stack ?? error).split('\n');
  console.error(printable(`\nWith seed ${seed}, a rule threw${cause}:\n${lines.slice(0, 4).join('\n')}`));
  withFile(file, () => {
    mkdirSync(folder, { recursive: true });
    writeWhole(file, JSON.stringify({ ...replay, failure: { seat, command, error: lines[0] } }));
    console.error(`${file}: written, up to that moment`);
  });
}

function inWords(
  { matches, finished, wins, winsByBot = [], draws, failed, length }: Simulation,
  bots: readonly Bot[] = [],
): string {
  const row = (label: string, count: number): string =>
    `  ${label.padEnd(12)}${String(count).padStart(6)}${`${Math.round((100 * count) / matches)}%`.padStart(6)}`;
  const nameOf = (bot: Bot): string => (typeof bot === 'string' ? bot : `budget ${bot.budget}`);
  return [
    `${finished} of ${matches} finished${failed > 0 ? `, ${failed} failed` : ''}. Wins:`,
    ...wins.map((count, seat) => row(`seat ${seat}`, count)),
    ...winsByBot.map((count, place) => row(nameOf(bots[place]), count)),
    ...(draws > 0 ? [row('nobody', draws)] : []),
    ...(length
      ? [`Length in ${length.unit}: ${length.least} to ${length.most}, median ${length.median}, mean ${length.mean}.`]
      : []),
  ].join('\n');
}

function run(name: string | undefined, { map: file, json, replays, progress, ...options }: Options): void {
  const game = gameNamed(name);
  const map =
    file === undefined || game.maps.has(file) ? file : withFile(file, () => readMap(readLimited(file), { game }));
  if (file !== undefined && !map) return;
  const result = simulate({
    game,
    map,
    ...options,
    onProgress: progressBar(options.matches, 'matches', progress),
    onFailure: (failure) => reportFailure(game, failure, replays),
  });
  console.log(json ? JSON.stringify(result) : inWords(result, options.bots));
}

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate [game]')
    .description('let bots play whole matches, and report who wins; exit 1 if a rule threw')
    .option('--map <file>', "a map's file, or the name of one of the game's")
    .option('--seats <n>', 'how many play; default: as many as the map is for', wholeNumberFrom(1))
    .option('--matches <n>', 'how many to play', wholeNumberFrom(1), 1)
    .option('--seed <n>', "the first match's seed", wholeNumberFrom(0), 1)
    .option('--bots <list>', `by seat, with commas: ${BOT_NAMES.join(', ')}, or a budget (default: easy)`, botList)
    .option('--swap', 'move the bots on by one seat in each match')
    .option('--max-rounds <n>', 'give a match in turns up after so many (default: 300)', wholeNumberFrom(1))
    .option('--replays <folder>', 'where to write the replay of a match in which a rule threw', '.')
    .option('--progress', 'show the progress bar even where there is no terminal')
    .option('--json', 'print JSON')
    .action(run);
}
