import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tile } from 'tilewright/engine';

export interface Query {
  from: Tile;
  to: Tile;
  /** The optimal cost, to within 0.01. */
  cost: number;
}

export interface PathMap {
  name: string;
  rows: string[];
  queries: Query[];
}

/** The format's characters: ground and swamp are open; walls, trees and water block. */
export const COSTS: Record<string, number> = {
  '.': 1,
  G: 1,
  S: 1,
  '@': Infinity,
  O: Infinity,
  T: Infinity,
  W: Infinity,
};

/** Reads each .map that has a .map.scen, in a folder or in its movingai folder. */
export function readMovingAi(given: string): PathMap[] {
  const folder = existsSync(join(given, 'movingai')) ? join(given, 'movingai') : given;
  const scenarios = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.map.scen')) : [];
  if (scenarios.length === 0) throw new Error(`There are no .map.scen files in ${folder}.`);
  const linesOf = (file: string): string[] =>
    readFileSync(join(folder, file), 'utf8')
      .split(/\r?\n/)
      .filter((line) => line.trim());
  return scenarios.sort().map((file) => {
    const lines = linesOf(file.replace(/\.scen$/, ''));
    return {
      name: file.replace(/\.map\.scen$/, ''),
      rows: lines.slice(lines.findIndex((line) => line.trim() === 'map') + 1),
      queries: linesOf(file).slice(1).map(parseQuery),
    };
  });
}

function parseQuery(line: string): Query {
  const [fromX, fromY, toX, toY, cost] = line.trim().split(/\s+/).slice(-5).map(Number);
  return { from: { x: fromX, y: fromY }, to: { x: toX, y: toY }, cost };
}
