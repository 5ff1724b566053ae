// The grids of the Moving AI pathfinding benchmarks.
import { show } from '../../json.js';
import { MAX_MAP_SIDE } from '../../playground/index.js';
import { MAP_FORMAT, type GameMap } from '../format.js';
import { MapError, throwIfAny, type MapProblem } from '../problems.js';

const LEGEND = { '.': 'floor', G: 'floor', '@': 'wall', O: 'wall', T: 'tree', S: 'swamp', W: 'water' };
const MOST_HEADER_LINES = 16;

const problemAt = (index: number, message: string, column = 1): MapProblem => ({
  path: [],
  message,
  line: index + 1,
  column,
});

function sideOf(header: readonly string[], key: string): number {
  const index = header.findIndex((line) => line.trim().toLowerCase().split(/\s/)[0] === key);
  if (index < 0) throw new MapError([problemAt(header.length, `A line such as "${key} 64" is missing before this.`)]);
  const value = header[index].trim().slice(key.length).trim();
  if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= MAX_MAP_SIDE) return Number(value);
  throw new MapError([
    problemAt(index, `${key} must be from 1 to ${MAX_MAP_SIDE} (MAX_MAP_SIDE), not ${show(value)}.`),
  ]);
}

export function convertMovingAi(text: string): GameMap {
  const lines = text.trimEnd().split(/\r*\n|\r/, MOST_HEADER_LINES + 2 * MAX_MAP_SIDE + 1);
  const start = lines.slice(0, MOST_HEADER_LINES).findIndex((line) => /^map$/i.test(line.trim())) + 1;
  if (start === 0) throw new MapError([problemAt(0, 'The line "map" is missing after the header.')]);
  const [width, height] = ['width', 'height'].map((key) => sideOf(lines.slice(0, start - 1), key));
  const rows = lines
    .map((line, index) => ({ row: line.trim(), index }))
    .filter(({ row, index }) => row && index >= start);
  const problems = rows.flatMap(({ row, index }) => {
    const [stray] = /[^.G@OTSW]/u.exec(row) ?? [];
    if (stray)
      return problemAt(
        index,
        `${show(stray)} is no tile of a Moving AI map. Known: . G @ O T S W`,
        lines[index].indexOf(stray) + 1,
      );
    return row.length === width ? [] : problemAt(index, `This row has ${row.length} tiles, but the width is ${width}.`);
  });
  if (rows.length !== height) {
    const count = rows.length > height ? `more than ${height}` : rows.length;
    problems.push(
      problemAt(rows.at(height)?.index ?? lines.length - 1, `There are ${count} rows, but the height is ${height}.`),
    );
  }
  throwIfAny(problems);
  const terrain = rows.map(({ row }) => row);
  const used = Object.entries(LEGEND).filter(([symbol]) => terrain.some((row) => row.includes(symbol)));
  return { format: MAP_FORMAT, grid: 'square8', legend: Object.fromEntries(used), terrain };
}
