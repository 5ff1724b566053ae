import { Option, type Command } from 'commander';
import type { Size } from 'tilewright/engine';
import type { FilmOptions } from '../film/film.js';
import { decimal, gameFlag, readSize, refuse } from './flags.js';

const [LEAST_SIDE, MOST_SIDE] = [16, 4096];

function readFilmSize(text: string): Size {
  const { width, height } = readSize(text);
  return Math.min(width, height) >= LEAST_SIDE && Math.max(width, height) <= MOST_SIDE
    ? { width, height }
    : refuse(`like 640x360, with sides from ${LEAST_SIDE} to ${MOST_SIDE}`);
}

function readEnd(text: string): FilmOptions['from'] {
  return /^(\d+|\d*\.?\d+s)$/.test(text)
    ? { amount: parseFloat(text), isSeconds: text.endsWith('s') }
    : refuse('a whole number, or seconds such as 2.5s');
}

function readCamera(text: string): FilmOptions['camera'] {
  const [x, y, tiles] = /^[\d.]+,[\d.]+,[\d.]+$/.test(text) ? text.split(',').map(Number) : [];
  return x >= 0 && y >= 0 && tiles >= 2
    ? { x, y, tiles }
    : refuse('like 20,14,12: a tile, and at least 2 tiles across the shorter side');
}

const readEyes = (text: string): FilmOptions['eyes'] =>
  text === 'all' ? text : /^\d+$/.test(text) ? Number(text) : refuse('a seat from 0, or "all"');

export function addReplayCommands(program: Command): void {
  const replay = program.command('replay').description('verify and film replays');

  replay
    .command('verify <file>')
    .description('run its commands again and compare the hashes; exit 1 if they differ')
    .addOption(gameFlag('the game to run it by, rather than the one that it names'))
    .action(async (file: string, { game }: { game?: string }) =>
      (await import('../verify-replay.js')).verify(file, game),
    );

  replay
    .command('film <file>')
    .description("draw a replay, or a map's cutscene, frame by frame")
    .requiredOption('-o, --output <path>', 'a .gif, an .mp4 (needs ffmpeg), or a folder for PNGs')
    .addOption(gameFlag('the game to draw it with, rather than the one that it names'))
    .option('--cutscene <name>', "which of a map's, if it has several")
    .addOption(
      new Option('--size <WxH>', 'in pixels').argParser(readFilmSize).default({ width: 640, height: 360 }, '640x360'),
    )
    .option('--fps <n>', 'frames a second (default: 20 for a GIF, else 30)', decimal(1, 120))
    .option('--speed <n>', 'times as fast', decimal(0.1, 64), 1)
    .option('--from <n>', "a command in turns, a tick in real time or a cutscene's frame; or seconds, as 2.5s", readEnd)
    .option('--to <n>', 'the last one', readEnd)
    .option('--eyes <seat>', 'whose view (default: all)', readEyes)
    .option('--camera <x,y,tiles>', "a replay's middle tile, and the tiles across the shorter side", readCamera)
    .option('--transparent', 'leave out what is behind the board')
    .action(async (file: string, options: FilmOptions) => (await import('../film/film.js')).film(file, options));
}
