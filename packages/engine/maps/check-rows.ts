import { show } from '../json.js';
import type { Size } from '../playground/index.js';
import type { GameMap, MapLayer } from './format.js';
import { heightProblems, MAX_PROBLEMS, widthProblem, type JsonPath, type MapProblem } from './problems.js';
import { plainRowTest, rowReader, rowWidth } from './rows.js';

export const MAX_LEGEND_ENTRIES = 4096;
const MAX_SYMBOL_LENGTH = 32;

export const isOversized = (legend: object): boolean => Object.keys(legend).length > MAX_LEGEND_ENTRIES;

/** The width that most rows have, so that the one that is off gets the blame even if it is the first. */
export function commonWidth({ terrain, legend }: GameMap): number {
  const [read, isPlain] = [rowReader(legend), plainRowTest(legend)];
  const counts = new Map<number, number>();
  for (const row of terrain) {
    const width = isPlain(row) ? row.length : rowWidth(row, read);
    counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

export function legendProblems(legend: object, path: JsonPath): MapProblem[] {
  const symbols = Object.keys(legend);
  if (isOversized(legend)) return [{ path, message: `must have at most ${MAX_LEGEND_ENTRIES} entries.` }];
  // One code point with what joins or modifies it, or the two that make a flag.
  const oneCharacter = /^(?:\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d[^])*)$/u;
  return symbols
    .filter((symbol) => symbol.length > MAX_SYMBOL_LENGTH || !oneCharacter.test(symbol))
    .map((symbol) => ({ path: [...path, symbol], at: 'key', message: 'must be one character.' }));
}

export function rowProblems(
  rows: readonly string[],
  legend: MapLayer['legend'],
  path: JsonPath,
  size: Size,
): MapProblem[] {
  const problems = heightProblems(rows, path, size);
  const [read, isPlain] = [rowReader(legend), plainRowTest(legend)];
  for (const [y, row] of rows.entries()) {
    if (problems.length > MAX_PROBLEMS) break;
    if (row.length === size.width && isPlain(row)) continue;
    const unknown = new Set<string>();
    let width = 0;
    read(row, (entry, offset, symbol) => {
      width++;
      if (entry >= 0 || unknown.has(symbol) || unknown.size > MAX_PROBLEMS) return;
      unknown.add(symbol);
      const message = `has ${nameSymbol(symbol)}, which is not in the legend.${lookAlike(symbol, legend)}`;
      problems.push({ path: [...path, y], at: offset, message, tile: { x: width - 1, y } });
    });
    if (width !== size.width) problems.push({ ...widthProblem([...path, y], width, size), tile: { x: 0, y } });
  }
  return problems;
}

/** Many characters look alike, or like nothing, so those beyond ASCII are named by number too. */
function nameSymbol(symbol: string): string {
  const code = symbol.codePointAt(0) ?? 0;
  return code < 127 ? show(symbol) : `${show(symbol)} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
}

/** Names the legend's symbol that differs only in case, width, accent or an emoji's selector. */
function lookAlike(symbol: string, legend: object): string {
  const bare = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const found = Object.keys(legend).find((known) => bare(known) === bare(symbol));
  return found === undefined ? '' : ` Did you mean ${nameSymbol(found)}?`;
}
