import { generateMap, writeMap, type GridSpec, type Size } from 'tilewright/engine';
import { JsonDocument } from '#engine';
import { knownGames } from '../games.js';
import { inFile } from '../report.js';
import { summary } from './summary.js';
import { writeOutput } from './write-output.js';

export interface GenerateOptions {
  readonly game?: string;
  readonly seed: number;
  readonly size?: Size;
  readonly seats?: number;
  readonly grid?: string;
  readonly output?: string;
}

/** The generator checks that it is a grid. */
const readGrid = (text: string | undefined): GridSpec | undefined =>
  (text?.startsWith('{') ? inFile('--grid', () => new JsonDocument(text).value) : text) as GridSpec | undefined;

export async function generate({ game, seed, size, seats, grid, output }: GenerateOptions): Promise<void> {
  const map = generateMap((await knownGames(game)).named(game), { ...size, seed, seats, grid: readGrid(grid) });
  writeOutput(output, writeMap(map), `written (${summary(map)})`);
}
