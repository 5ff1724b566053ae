import { isTileLayer, decodeRows, mapSize, type GameMap, type Json, type MapLayer, type Tile } from 'tilewright/engine';
import { own, encodeArtRow, freeSymbol, readArtRow } from '#engine';
import { isSame } from './values.js';

/** A layer that has one value on each tile. */
export type Sheet =
  | { readonly type: 'terrain' }
  | { readonly type: 'data'; readonly name: string }
  | { readonly type: 'art'; readonly index: number };

export type Layer = Sheet | { readonly type: 'actors' } | { readonly type: 'areas' };

/** A terrain's name, a data layer's value (null is its default) or an art tile's id, at its place. */
export interface Cell extends Tile {
  readonly value: Json;
}

export const isSheet = (layer: Layer): layer is Sheet => layer.type !== 'actors' && layer.type !== 'areas';

/** A data layer that the map leaves out is at its default everywhere. */
export function symbolsOf(map: GameMap, sheet: Exclude<Sheet, { type: 'art' }>): MapLayer {
  if (sheet.type === 'terrain') return { legend: map.legend, rows: map.terrain };
  const { width, height } = mapSize(map);
  return own(map.layers, sheet.name) ?? { legend: { '.': null }, rows: Array<string>(height).fill('.'.repeat(width)) };
}

function artRow(row: string | undefined, width: number): Uint32Array {
  const ids = new Uint32Array(width);
  readArtRow(row ?? '', ids);
  return ids;
}

function artRowsOf(map: GameMap, index: number): readonly string[] | undefined {
  const layer = map.art?.layers[index];
  return layer && isTileLayer(layer) ? layer.rows : undefined;
}

/** Gives the value on a tile of the map. Each row is decoded once, when it is first needed. */
export function readerOf(map: GameMap, sheet: Sheet): (tile: Tile) => Json {
  const decoded: (Uint16Array | Uint32Array | undefined)[] = [];
  if (sheet.type === 'art') {
    const [rows, { width }] = [artRowsOf(map, sheet.index), mapSize(map)];
    return ({ x, y }) => (decoded[y] ??= artRow(rows?.[y], width))[x];
  }
  const { legend, rows } = symbolsOf(map, sheet);
  const values = Object.values(legend);
  return ({ x, y }) => values[(decoded[y] ??= decodeRows([rows[y]], legend))[x]];
}

/** Replaces only the rows that come out different, and gives the same list if none does. */
function editRows<Row>(
  rows: readonly string[],
  cells: readonly Cell[],
  codec: { read(row: string): Row; set(row: Row, cell: Cell): void; write(row: Row): string },
): readonly string[] {
  const open = new Map<number, Row>();
  for (const cell of cells) {
    const row = open.get(cell.y) ?? codec.read(rows[cell.y]);
    open.set(cell.y, row);
    codec.set(row, cell);
  }
  const edited = [...rows];
  for (const [y, row] of open) edited[y] = codec.write(row);
  return edited.some((row, y) => row !== rows[y]) ? edited : rows;
}

function writeSymbols(layer: MapLayer, cells: readonly Cell[]): MapLayer {
  const legend = { ...layer.legend };
  const [symbols, values] = [Object.keys(legend), Object.values(legend)];
  const known = new Map<Json, string>();
  const symbolOf = (value: Json): string => {
    let symbol = known.get(value) ?? Object.keys(legend).find((each) => isSame(legend[each], value));
    symbol ??= freeSymbol(
      value === null ? 'ground' : typeof value === 'string' ? value : JSON.stringify(value),
      legend,
    );
    if (!Object.hasOwn(legend, symbol)) legend[symbol] = value;
    known.set(value, symbol);
    return symbol;
  };
  const rows = editRows(layer.rows, cells, {
    read: (row) => Array.from(decodeRows([row], layer.legend), (entry) => symbols[entry]),
    set(row, { x, value }) {
      // Two symbols may stand for one value, and a tile that has it already keeps its own.
      if (values[symbols.indexOf(row[x])] !== value) row[x] = symbolOf(value);
    },
    write: (row) => row.join(''),
  });
  return rows === layer.rows ? layer : { legend, rows };
}

function writeArt(map: GameMap, index: number, cells: readonly Cell[]): GameMap {
  const given = artRowsOf(map, index);
  if (!map.art || !given) return map;
  const before = map.terrain.map((_, y) => given[y] ?? '');
  const { width } = mapSize(map);
  const rows = editRows(before, cells, {
    read: (row) => artRow(row, width),
    set: (row, { x, value }) => void (row[x] = Number(value)),
    write: encodeArtRow,
  });
  if (rows === before) return map;
  return { ...map, art: { ...map.art, layers: map.art.layers.with(index, { ...map.art.layers[index], rows }) } };
}

/** The map with these cells, which must lie on it. It is the same object if nothing changes. */
export function writeCells(map: GameMap, sheet: Sheet, cells: readonly Cell[]): GameMap {
  if (sheet.type === 'art') return writeArt(map, sheet.index, cells);
  const before = symbolsOf(map, sheet);
  const after = writeSymbols(before, cells);
  if (after === before) return map;
  if (sheet.type === 'data') return { ...map, layers: { ...map.layers, [sheet.name]: after } };
  return { ...map, legend: after.legend as GameMap['legend'], terrain: after.rows };
}

/** Every sheet that the map has. */
export function sheetsOf(map: GameMap): Sheet[] {
  return [
    { type: 'terrain' },
    ...Object.keys(map.layers ?? {}).map((name): Sheet => ({ type: 'data', name })),
    ...(map.art?.layers ?? []).flatMap((layer, index): Sheet[] => (isTileLayer(layer) ? [{ type: 'art', index }] : [])),
  ];
}
