import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { simulate, type Bot, type SimulationFailure, type Game, type Simulation } from 'tilewright/engine';
import { checkBot } from '#engine';
import { writeWhole } from './files.js';
import { knownGames, mapIfGiven } from './games.js';
import { progressBar } from './progress-bar.js';
import { loadGame } from './project/load-game.js';
import { printable, report } from './report.js';

export interface SimulateOptions {
  readonly map?: string;
  readonly seats?: number;
  readonly matches: number;
  readonly seed: number;
  readonly bots?: readonly string[];
  readonly swap?: boolean;
  readonly maxRounds?: number;
  readonly replays: string;
  readonly json?: boolean;
}

const readBot = (name: string): Bot => checkBot(/^\d+$/.test(name) ? { budget: Number(name) } : name);

function reportFailure(game: Game, { error, seed, seat, command, replay }: SimulationFailure, folder: string): void {
  process.exitCode = 1;
  const file = join(folder, `${game.name}-seed-${seed}.replay.json`);
  // The command that set off a resolution need not be the order that threw.
  const when = game.turns.sealed ? 'in the orders that were sealed up to' : 'on';
  const occasion = command ? ` ${when} ${JSON.stringify(command)} by seat ${seat}` : '';
  // The author's own frames are what they need; the engine's follow them.
  const lines = String((error as Error | null)?.stack ?? error).split('\n');
  console.error(printable(`\nWith seed ${seed}, a rule threw${occasion}:\n${lines.slice(0, 4).join('\n')}`));
  try {
    mkdirSync(folder, { recursive: true });
    writeWhole(file, JSON.stringify({ ...replay, failure: { seat, command, error: lines[0] } }));
    console.error(`${file}: written, up to that moment`);
  } catch (cause) {
    report(cause, file);
  }
}

function inWords(
  { matches, finished, wins, winsByBot = [], draws, failed, length }: Simulation,
  bots: readonly Bot[] = [],
): string {
  const row = (label: string, count: number): string =>
    `  ${label.padEnd(12)}${String(count).padStart(6)}${`${Math.round((100 * count) / matches)}%`.padStart(6)}`;
  const nameOf = (bot: Bot): string => (typeof bot === 'string' ? bot : `budget ${bot.budget}`);
  const unfinished = matches - finished - failed;
  return [
    `${finished} of ${matches} finished${failed > 0 ? `, ${failed} failed` : ''}${unfinished > 0 ? `, ${unfinished} given up as too long` : ''}. Wins:`,
    ...wins.map((count, seat) => row(`seat ${seat}`, count)),
    ...winsByBot.map((count, place) => row(nameOf(bots[place]), count)),
    ...(draws > 0 ? [row('nobody', draws)] : []),
    ...(length
      ? [`Length in ${length.unit}: ${length.least} to ${length.most}, median ${length.median}, mean ${length.mean}.`]
      : []),
  ].join('\n');
}

export async function simulateGame(
  name: string | undefined,
  { json, replays, ...options }: SimulateOptions,
): Promise<void> {
  const bots = options.bots?.map(readBot);
  const game = (await knownGames(name, loadGame)).named(name, 'after the command');
  const result = simulate({
    ...options,
    game,
    bots,
    map: mapIfGiven(game, options.map),
    onProgress: progressBar(options.matches, 'matches'),
    onFailure: (failure) => reportFailure(game, failure, replays),
  });
  console.log(json ? JSON.stringify(result) : inWords(result, bots));
}
