import { own } from '../json.js';
import type { Tile } from '../playground/index.js';
import type { GameMap } from './format.js';

type Legend = Readonly<Record<string, unknown>>;

/** Visits each tile of a row with its place in the legend (-1 if it has none), its offset and its symbol. */
type RowReader = (row: string, visit: (entry: number, offset: number, symbol: string) => void) => void;

/** A symbol can be several code points, as many emoji are, so the longest of the legend that fits is taken. */
export function rowReader(legend: Legend): RowReader {
  const symbols = Object.keys(legend);
  const entries = new Map(symbols.map((symbol, entry) => [symbol, entry]));
  const longer = new Map<string, string[]>();
  for (const symbol of symbols.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length)) {
    longer.set(symbol[0], [...(longer.get(symbol[0]) ?? []), symbol]);
  }
  return (row, visit) => {
    for (let offset = 0; offset < row.length;) {
      const start = offset;
      const symbol =
        longer.get(row[start])?.find((candidate) => row.startsWith(candidate, start)) ??
        row.slice(start, start + ((row.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
      visit(entries.get(symbol) ?? -1, start, symbol);
      offset += symbol.length;
    }
  };
}

export function rowWidth(row: string, read: RowReader): number {
  let width = 0;
  read(row, () => width++);
  return width;
}

/** Tells at native speed that a row has only symbols of the legend, each of one UTF-16 unit, as most rows do. */
export function plainRowTest(legend: Legend): (row: string) => boolean {
  const symbols = Object.keys(legend);
  if (symbols.some(({ length }) => length !== 1)) return () => false;
  const escaped = symbols.map((symbol) => `\\u${symbol.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const stranger = new RegExp(`[^${escaped.join('')}]`);
  return (row) => !stranger.test(row);
}

/** A map's width and height in tiles, counted from its rows. */
export function mapSize({ terrain, legend }: GameMap): { width: number; height: number } {
  return { width: rowWidth(terrain[0], rowReader(legend)), height: terrain.length };
}

/** Each tile's place in the legend, row by row. The rows must have passed the map's checks. */
export function decodeRows(rows: readonly string[], legend: Legend): Uint16Array {
  const read = rowReader(legend);
  const entries = new Uint16Array(rows.length * rowWidth(rows[0], read));
  const symbols = Object.keys(legend);
  let index = 0;
  if (symbols.some(({ length }) => length !== 1)) {
    for (const row of rows) read(row, (entry) => (entries[index++] = entry));
    return entries;
  }
  const byCode = new Uint16Array(symbols.reduce((most, symbol) => Math.max(most, symbol.charCodeAt(0)), 0) + 1);
  symbols.forEach((symbol, entry) => (byCode[symbol.charCodeAt(0)] = entry));
  for (const row of rows) for (let x = 0; x < row.length; x++) entries[index++] = byCode[row.charCodeAt(x)];
  return entries;
}

/** Looks up single tiles without decoding the rest. A tile has no terrain if its row is ragged or its symbol unknown. */
export function terrainLookup({ terrain, legend }: GameMap, width: number): (tile: Tile) => string | undefined {
  const [read, isPlain] = [rowReader(legend), plainRowTest(legend)];
  const rows: ArrayLike<string>[] = [];
  const split = (row: string): string[] => {
    const symbols: string[] = [];
    read(row, (_entry, _offset, symbol) => symbols.length <= width && symbols.push(symbol));
    return symbols;
  };
  return ({ x, y }) => {
    const row = (rows[y] ??= isPlain(terrain[y]) ? terrain[y] : split(terrain[y]));
    return row.length === width ? own(legend, row[x]) : undefined;
  };
}

/** Where in its row's text a tile's symbol starts. */
export function offsetInRow(row: string, legend: Legend, x: number): number {
  const offsets: number[] = [];
  rowReader(legend)(row, (_entry, offset) => offsets.push(offset));
  return offsets[x];
}
