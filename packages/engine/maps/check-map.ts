import { frozenJson, isList, isObject } from '../json.js';
import { MAX_ACTORS, MAX_AREAS, MAX_CUTSCENE_LENGTH, MAX_CUTSCENES, MAX_MAP_LAYERS, MAX_TRIGGERS } from '../limits.js';
import { MAX_MAP_SIDE, type Size } from '../playground/index.js';
import { artProblems } from './art/check-art.js';
import { commonWidth, isOversized, legendProblems, rowProblems } from './check-rows.js';
import { IMPORT_ADVICE, isLdtk, isTiledJson } from './foreign-formats.js';
import { MAP_FORMAT, mapSchema, type GameMap } from './format.js';
import { MAX_PROBLEMS, schemaProblems, type JsonPath, type MapProblem } from './problems.js';

const LIST_LIMITS = { terrain: MAX_MAP_SIDE, actors: MAX_ACTORS, areas: MAX_AREAS, triggers: MAX_TRIGGERS };

/** What is wrong with a map whatever game it is for, and which of its parts can be looked into all the same. */
export interface Structure {
  readonly problems: MapProblem[];
  /** Whether the value at a path, and all within it, has the type that `GameMap` gives it. */
  isSound(...path: JsonPath): boolean;
  /** Known if the legend and the terrain are sound. */
  readonly size?: Size;
}

const hopeless = (path: JsonPath, message: string): Structure => ({
  problems: [{ path, message }],
  isSound: () => false,
});

/** A list that is over its limit is not gone through to its end. */
function withinLimits(value: unknown): unknown {
  if (!isObject(value)) return value;
  const cut = Object.entries(LIST_LIMITS).flatMap(([key, most]) => {
    const list = value[key];
    return isList(list) && list.length > most ? [[key, list.slice(0, most + 1)] as const] : [];
  });
  return { ...value, ...Object.fromEntries(cut) };
}

export function inspectStructure(value: unknown): Structure {
  if (isTiledJson(value)) return hopeless([], `This is a Tiled map. ${IMPORT_ADVICE}`);
  if (isLdtk(value)) return hopeless([], `This is an LDtk file. ${IMPORT_ADVICE}`);
  if (isObject(value) && typeof value.format === 'number' && value.format > MAP_FORMAT) {
    return hopeless(['format'], `is ${value.format}, from a newer Tilewright; this one reads ${MAP_FORMAT}.`);
  }
  const problems = schemaProblems(mapSchema, withinLimits(value));
  // Faults past those that are listed could be anywhere.
  if (problems.length > MAX_PROBLEMS) return { problems, isSound: () => false };

  // One faulty key must not hide the problems of the others, so each part that has the right shape is looked into.
  const faulty = problems.filter(({ at }) => at !== 'key').map(({ path }) => path);
  const isSound = (...path: JsonPath): boolean =>
    !faulty.some((bad) => path.every((key, n) => bad[n] === key || n >= bad.length));
  const map = value as GameMap;
  if (!isSound('legend') || !isSound('terrain')) return { problems, isSound };
  const inLegend = legendProblems(map.legend, ['legend']);
  if (isOversized(map.legend)) return { problems: [...problems, ...inLegend], isSound };

  const size = { width: commonWidth(map), height: map.terrain.length };
  if (size.width === 0)
    return { problems: [...problems, { path: ['terrain', 0], message: 'must not be empty.' }], isSound };
  if (size.width > MAX_MAP_SIDE) {
    const message = `is ${size.width} tiles wide; the most is ${MAX_MAP_SIDE} (MAX_MAP_SIDE).`;
    return { problems: [...problems, { path: ['terrain'], message }], isSound };
  }
  const inParts = [
    ...inLegend,
    ...rowProblems(map.terrain, map.legend, ['terrain'], size),
    ...(isSound('layers') ? layerProblems(map, size) : []),
    ...(map.art && isSound('art') ? artProblems(map.art, size) : []),
    ...actorProblems(map, size, isSound),
    ...freeFormProblems(map, isSound),
  ];
  const canMeasure = isSound('cutscenes') && !inParts.some(({ path }) => path[0] === 'cutscenes');
  return { problems: [...problems, ...inParts, ...(canMeasure ? cutsceneSizeProblems(map) : [])], isSound, size };
}

export const structureProblems = (value: unknown): MapProblem[] => inspectStructure(value).problems;

function layerProblems({ layers = {} }: GameMap, size: Size): MapProblem[] {
  if (Object.keys(layers).length > MAX_MAP_LAYERS) {
    return [{ path: ['layers'], message: `must have at most ${MAX_MAP_LAYERS} layers (MAX_MAP_LAYERS).` }];
  }
  return Object.entries(layers).flatMap(([name, { legend, rows }]) => [
    ...legendProblems(legend, ['layers', name, 'legend']),
    ...(isOversized(legend) ? [] : rowProblems(rows, legend, ['layers', name, 'rows'], size)),
  ]);
}

function cutsceneSizeProblems({ cutscenes = {} }: GameMap): MapProblem[] {
  const all = Object.entries(cutscenes);
  if (all.length > MAX_CUTSCENES)
    return [{ path: ['cutscenes'], at: 'key', message: `must have at most ${MAX_CUTSCENES} entries (MAX_CUTSCENES).` }];
  const message = `is longer than ${MAX_CUTSCENE_LENGTH} characters (MAX_CUTSCENE_LENGTH).`;
  return all.flatMap(([name, cutscene]): MapProblem[] =>
    JSON.stringify(cutscene).length > MAX_CUTSCENE_LENGTH ? [{ path: ['cutscenes', name], at: 'key', message }] : [],
  );
}

function actorProblems(map: GameMap, { width, height }: Size, isSound: Structure['isSound']): MapProblem[] {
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
function freeFormProblems(map: GameMap, isSound: Structure['isSound']): MapProblem[] {
  return (['settings', 'layers', 'actors', 'areas', 'triggers', 'cutscenes', 'art'] as const).flatMap((key) => {
    try {
      if (isSound(key)) frozenJson(map[key] ?? null);
      return [];
    } catch (error) {
      return [{ path: [key], message: `cannot be kept. ${(error as Error).message}` }];
    }
  });
}
