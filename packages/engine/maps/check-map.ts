import { frozenJson, isObject, show } from '../json.js';
import { MAX_MAP_LAYERS } from '../limits.js';
import { MAX_MAP_SIDE, type Size } from '../playground/index.js';
import { artProblems } from './art/check-art.js';
import { MAP_FORMAT, mapSchema, type GameMap, type MapLayer } from './format.js';
import { heightProblems, MAX_PROBLEMS, schemaProblems, widthProblem, type JsonPath, type MapProblem } from './problems.js';
import { rowReader, rowWidth } from './rows.js';

const MAX_LEGEND_ENTRIES = 4096;
const MAX_SYMBOL_LENGTH = 32;

export function isTiledMap(value: unknown): boolean {
  return isObject(value) && !('format' in value) && ('orientation' in value || 'tilewidth' in value);
}

/** What is wrong with a map, whatever game it is for. */
export function structureProblems(value: unknown): MapProblem[] {
  if (isTiledMap(value)) {
    return [{ path: [], message: 'This is a Tiled map. Convert it with: tilewright map import FILE --game NAME -o OUT' }];
  }
  if (isObject(value) && typeof value.format === 'number' && value.format > MAP_FORMAT) {
    return [{ path: ['format'], message: `is ${value.format}, from a newer Tilewright; this one reads ${MAP_FORMAT}.` }];
  }
  const problems = schemaProblems(mapSchema, value);
  if (!isObject(value)) return problems;

  // One faulty key must not hide the problems of the others, so each part that has the right shape is looked into.
  const faulty = problems.filter(({ at }) => at !== 'key').map(({ path }) => path);
  const isSound = (...path: JsonPath): boolean => !faulty.some((bad) => path.every((key, n) => bad[n] === key || n >= bad.length));
  const map = value as unknown as GameMap;
  if (!isSound('legend') || !isSound('terrain')) return problems;

  const size = { width: commonWidth(map), height: map.terrain.length };
  if (size.width === 0) return [...problems, { path: ['terrain', 0], message: 'must not be empty.' }];
  if (size.width > MAX_MAP_SIDE) {
    const message = `is ${size.width} tiles wide; the most is ${MAX_MAP_SIDE} (MAX_MAP_SIDE).`;
    return [...problems, { path: ['terrain'], message }];
  }
  return [
    ...problems,
    ...legendProblems(map.legend, ['legend']),
    ...rowProblems(map.terrain, map.legend, ['terrain'], size),
    ...(isSound('layers') ? layerProblems(map, size) : []),
    ...(map.art && isSound('art') ? artProblems(map.art, size) : []),
    ...actorProblems(map, size, isSound),
    ...(problems.length === 0 ? valueProblems(map) : []),
  ];
}

/** The width that most rows have, so that the one that is off gets the blame even if it is the first. */
function commonWidth({ terrain, legend }: GameMap): number {
  const read = rowReader(legend);
  const counts = new Map<number, number>();
  for (const row of terrain) {
    const width = rowWidth(row, read);
    counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

function legendProblems(legend: object, path: JsonPath): MapProblem[] {
  const symbols = Object.keys(legend);
  if (symbols.length > MAX_LEGEND_ENTRIES) return [{ path, message: `must have at most ${MAX_LEGEND_ENTRIES} entries.` }];
  // One code point with what joins or modifies it, or the two that make a flag.
  const oneCharacter = /^(?:\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d[^])*)$/u;
  return symbols
    .filter((symbol) => symbol.length > MAX_SYMBOL_LENGTH || !oneCharacter.test(symbol))
    .map((symbol) => ({ path: [...path, symbol], at: 'key', message: 'must be one character.' }));
}

function rowProblems(rows: readonly string[], legend: MapLayer['legend'], path: JsonPath, size: Size): MapProblem[] {
  const problems = heightProblems(rows, path, size);
  const read = rowReader(legend);
  for (const [y, row] of rows.entries()) {
    if (problems.length > MAX_PROBLEMS) break;
    const unknown = new Set<string>();
    let width = 0;
    read(row, (entry, offset, symbol) => {
      width++;
      if (entry >= 0 || unknown.has(symbol) || unknown.size > MAX_PROBLEMS) return;
      unknown.add(symbol);
      problems.push({ path: [...path, y], at: offset, message: `has ${nameSymbol(symbol)}, which is not in the legend.` });
    });
    if (width !== size.width) problems.push(widthProblem([...path, y], width, size));
  }
  return problems;
}

/** Many characters look alike, or like nothing, so those beyond ASCII are named by number too. */
function nameSymbol(symbol: string): string {
  const code = symbol.codePointAt(0) ?? 0;
  return code < 127 ? show(symbol) : `${show(symbol)} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
}

function layerProblems({ layers = {} }: GameMap, size: Size): MapProblem[] {
  if (Object.keys(layers).length > MAX_MAP_LAYERS) {
    return [{ path: ['layers'], message: `must have at most ${MAX_MAP_LAYERS} layers (MAX_MAP_LAYERS).` }];
  }
  return Object.entries(layers).flatMap(([name, { legend, rows }]) => [
    ...legendProblems(legend, ['layers', name, 'legend']),
    ...rowProblems(rows, legend, ['layers', name, 'rows'], size),
  ]);
}

function actorProblems(map: GameMap, { width, height }: Size, isSound: (...path: JsonPath) => boolean): MapProblem[] {
  const actors = Array.isArray(map.actors) ? (map.actors as NonNullable<GameMap['actors']>) : [];
  return actors.flatMap((actor, index): MapProblem[] => {
    const path = ['actors', index];
    if (!isSound(...path)) return [];
    const { x, y, seat = 0 } = actor;
    if (x < 0 || y < 0 || x >= width || y >= height) {
      return [{ path, message: `is at ${x},${y}, outside the ${width} × ${height} map.` }];
    }
    if (!isSound('seats') || seat < (map.seats ?? Infinity)) return [];
    return [{ path: [...path, 'seat'], message: `is ${seat}, but the map has ${map.seats} seats, counted from 0.` }];
  });
}

/** Free-form parts can hold what JSON cannot carry, such as 1e999, or be nested without end. */
function valueProblems(map: GameMap): MapProblem[] {
  return (['settings', 'layers', 'actors', 'areas', 'triggers', 'art'] as const).flatMap((key) => {
    try {
      frozenJson(map[key] ?? null);
      return [];
    } catch (error) {
      return [{ path: [key], message: `cannot be kept. ${(error as Error).message}` }];
    }
  });
}
