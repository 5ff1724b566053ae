import { InvalidArgumentError, Option, type Command } from 'commander';
import type { FilmRequest } from '#client';
import { OBSERVER, type Eyes, type Size } from 'tilewright/engine';
import type { FilmOptions } from './film.js';

const [LEAST_SIDE, MOST_SIDE] = [16, 4096];

function refuse(advice: string): never {
  throw new InvalidArgumentError(`It must be ${advice}.`);
}

const between = (least: number, most: number) => (text: string) =>
  Number(text) >= least && Number(text) <= most ? Number(text) : refuse(`a number from ${least} to ${most}`);

function readSize(text: string): Size {
  const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (Math.min(width, height) >= LEAST_SIDE && Math.max(width, height) <= MOST_SIDE) return { width, height };
  return refuse(`like 640x360, with sides from ${LEAST_SIDE} to ${MOST_SIDE}`);
}

function readEnd(text: string): FilmRequest['from'] {
  return /^(\d+|\d*\.?\d+s)$/.test(text)
    ? { amount: parseFloat(text), isSeconds: text.endsWith('s') }
    : refuse('a whole number, or seconds such as 2.5s');
}

function readCamera(text: string): FilmRequest['camera'] {
  const [x, y, tiles] = /^[\d.]+,[\d.]+,[\d.]+$/.test(text) ? text.split(',').map(Number) : [];
  return x >= 0 && y >= 0 && tiles >= 2
    ? { x, y, tiles }
    : refuse('like 20,14,12: a tile, and at least 2 tiles across the shorter side');
}

const readEyes = (text: string): Eyes =>
  text === 'all' ? OBSERVER : /^\d+$/.test(text) ? Number(text) : refuse('a seat from 0, or "all"');

export function addFilmCommand(replay: Command): void {
  replay
    .command('film <file>')
    .description("draw a replay, or a map's cutscene, frame by frame")
    .requiredOption('-o, --out <path>', 'a .gif, an .mp4 (needs ffmpeg), or a folder for PNGs')
    .option('--cutscene <name>', "which of a map's, if it has several")
    .addOption(
      new Option('--size <WxH>', 'in pixels').argParser(readSize).default({ width: 640, height: 360 }, '640x360'),
    )
    .option('--fps <n>', 'frames a second; default 20 for a GIF, else 30', between(1, 120))
    .option('--speed <n>', 'times as fast', between(0.1, 64), 1)
    .option(
      '--from <n>',
      'a command in turns, a tick in real time or a frame of a cutscene; or seconds, as 2.5s',
      readEnd,
    )
    .option('--to <n>', 'the last one', readEnd)
    .option('--eyes <seat>', 'whose view; default "all"', readEyes)
    .option('--camera <x,y,tiles>', "a replay's middle tile, and the tiles across the shorter side", readCamera)
    .option('--transparent', 'leave out what is behind the board')
    .option('--game <name>', 'the game to draw it with, rather than the one that it names')
    .action(async (file: string, options: FilmOptions) => (await import('./film.js')).film(file, options));
}
