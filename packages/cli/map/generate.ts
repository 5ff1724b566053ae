import { InvalidArgumentError } from 'commander';
import { createGrid, generateMap, writeMap, type GridSpec, type NewMapOptions, type Size } from 'tilewright/engine';
import { gameNamed } from '../games.js';
import { writeOutput } from './output.js';
import { summary } from './summary.js';

interface Options extends NewMapOptions {
  readonly game?: string;
  readonly seed: number;
  readonly size?: Size;
  readonly output?: string;
}

export function parseWhole(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0.');
}

export function parseSize(text: string): Size {
  const [, width, height = width] = /^(\d+)(?:\s*[x×]\s*(\d+))?$/i.exec(text) ?? [];
  if (!width) throw new InvalidArgumentError('It must be a width and a height, such as 40x30.');
  return { width: Number(width), height: Number(height) };
}

export function parseGrid(text: string): GridSpec {
  try {
    return createGrid((text.startsWith('{') ? JSON.parse(text) : text) as GridSpec).spec;
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

export function generate(named: string | undefined, { game = named, size, output, ...options }: Options): void {
  if (named !== undefined && named !== game) throw new Error('Name one game, not two.');
  if (size && (options.width ?? options.height) !== undefined)
    throw new Error('Give either --size, or --width and --height.');
  const map = generateMap(gameNamed(game, 'with --game'), { ...size, ...options });
  writeOutput(output, writeMap(map), `written (${summary(map)})`);
}
