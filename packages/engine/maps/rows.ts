import type { GameMap } from './format.js';

type Legend = Readonly<Record<string, unknown>>;

/** Visits each tile of a row with its place in the legend (-1 if it has none), its offset and its symbol. */
export type RowReader = (row: string, visit: (entry: number, offset: number, symbol: string) => void) => void;

/** A symbol can be several code points, as many emoji are, so the longest of the legend that fits is taken. */
export function rowReader(legend: Legend): RowReader {
  const symbols = Object.keys(legend);
  const entries = new Map(symbols.map((symbol, entry) => [symbol, entry]));
  const longer = new Map<string, string[]>();
  for (const symbol of symbols.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length)) {
    longer.set(symbol[0], [...(longer.get(symbol[0]) ?? []), symbol]);
  }
  return (row, visit) => {
    for (let offset = 0; offset < row.length; ) {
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

export function mapSize({ terrain, legend }: GameMap): { width: number; height: number } {
  return { width: rowWidth(terrain[0], rowReader(legend)), height: terrain.length };
}

/** Each tile's place in the legend, row by row. The rows must have passed the map's checks. */
export function decodeRows(rows: readonly string[], legend: Legend): Uint16Array {
  const read = rowReader(legend);
  const entries = new Uint16Array(rows.length * rowWidth(rows[0], read));
  let index = 0;
  for (const row of rows) read(row, (entry) => (entries[index++] = entry));
  return entries;
}
