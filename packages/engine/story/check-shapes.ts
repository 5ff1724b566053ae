// Whether areas and triggers are well formed, whatever they name.
import * as z from 'zod/mini';
import { isList, isObject } from '../json.js';
import { MAX_SEATS } from '../limits.js';
import { gather, schemaProblems, type JsonPath, type MapProblem } from '../maps/problems.js';
import { suggest } from '../suggest.js';
import type { Deed } from './format.js';

const MOST = 1_000_000;
const LONGEST_TEXT = 1000;

export type Shapes = Readonly<Record<string, z.core.$ZodLooseShape>>;

const maybe = z.optional;
const name = z.string().check(z.minLength(1), z.maxLength(100));
const text = z.string().check(z.maxLength(LONGEST_TEXT));
const from = (least: number): z.ZodMiniType => z.int().check(z.gte(least), z.lte(MOST));
const tile = { x: from(0), y: from(0) };
const place = z.union([name, z.strictObject(tile)], 'must be the name of an actor, or { "x", "y" }.');
const region = z.union(
  [name, z.strictObject({ ...tile, width: maybe(from(1)), height: maybe(from(1)) })],
  'must be the name of an area, or { "x", "y", "width", "height" }.',
);
const value = maybe(z.union([z.boolean(), z.number(), text], 'must be true, false, a number or text.'));
const seconds = z.number().check(z.gte(0.05), z.lte(MOST));
const [count, isOn] = [maybe(from(1)), maybe(z.boolean())];
const fields = z.record(z.string(), z.unknown());
const anything = z.unknown();

/** Each by the key that says which it is. */
export const WHENS: Shapes = {
  start: { start: z.literal(true) },
  enter: { enter: region },
  touch: { touch: name },
  use: { use: name, with: maybe(name) },
  useItem: { useItem: name },
  gain: { gain: name },
  after: { after: seconds },
  every: { every: seconds },
  turn: { turn: z.union([from(1), z.literal('each')], 'must be a round from 1, or "each".') },
  flag: { flag: name, is: value },
  score: { score: from(1) },
  gone: { gone: name },
};
export const CONDITIONS: Shapes = {
  flag: { flag: name, is: value, atLeast: maybe(z.number()) },
  has: { has: name, count, team: isOn },
  in: { in: region },
  exists: { exists: name },
  score: { score: from(-MOST) },
  not: { not: anything },
  any: { any: z.array(anything) },
};
export const DEEDS: Shapes = {
  give: { give: name, count },
  take: { take: name, count, team: isOn },
  set: { set: name, to: value, add: maybe(from(-MOST)) },
  change: { change: name, fields },
  spawn: {
    spawn: name,
    at: maybe(place),
    name: maybe(name),
    seat: maybe(z.int().check(z.gte(0), z.lt(MAX_SEATS))),
    fields: maybe(fields),
  },
  remove: { remove: name },
  terrain: { terrain: name, at: region },
  say: { say: text, by: maybe(name), all: isOn },
  play: { play: name, all: isOn },
  score: { score: from(-MOST) },
  end: { end: z.enum(['win', 'lose']), text: maybe(text) },
};

const list = z.array(anything);
export const areaSchema = z.strictObject({
  name,
  ...tile,
  width: from(1),
  height: from(1),
  entrance: maybe(z.strictObject(tile)),
});
export const triggerSchema = z.strictObject({
  name: maybe(name),
  when: fields,
  if: maybe(list),
  do: list,
  else: maybe(list),
  once: isOn,
});

export function problemsAt(path: JsonPath, schema: z.ZodMiniType, given: unknown): MapProblem[] {
  if (!isObject(given)) return [{ path, message: 'must be an object in braces.' }];
  return schemaProblems(schema, given).map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
}

const schemas = new Map<object, z.ZodMiniType>();

function schemaOf(shape: Shapes[string]): z.ZodMiniType {
  const schema = schemas.get(shape) ?? z.strictObject(shape);
  schemas.set(shape, schema);
  return schema;
}

export function oneOf(shapes: Shapes, path: JsonPath, given: unknown): MapProblem[] {
  const keys = isObject(given) ? Object.keys(given) : [];
  const verb = keys.find((key) => Object.hasOwn(shapes, key));
  if (verb || !isObject(given)) return problemsAt(path, schemaOf(shapes[verb ?? Object.keys(shapes)[0]]), given);
  const advice = suggest(keys[0] ?? '', Object.keys(shapes));
  return keys.length > 0
    ? [{ path: [...path, keys[0]], at: 'key', message: `is not a known key. ${advice}` }]
    : [{ path, message: `must not be empty. ${advice}` }];
}

function conditionProblems(path: JsonPath, given: unknown): MapProblem[] {
  const problems = oneOf(CONDITIONS, path, given);
  if (problems.length > 0 || !isObject(given)) return problems;
  if ('not' in given) return conditionProblems([...path, 'not'], given.not);
  return isList(given.any) ? gather(given.any, (each, index) => conditionProblems([...path, 'any', index], each)) : [];
}

export const areaShapeProblems = (path: JsonPath, given: unknown): MapProblem[] => problemsAt(path, areaSchema, given);

export function triggerShapeProblems(path: JsonPath, given: unknown): MapProblem[] {
  const problems = problemsAt(path, triggerSchema, given);
  if (!isObject(given)) return problems;
  const each = (key: string, check: (at: JsonPath, item: unknown) => MapProblem[]): MapProblem[] =>
    isList(given[key]) ? gather(given[key], (item, index) => check([...path, key, index], item)) : [];
  return [
    ...problems,
    ...(isObject(given.when) ? oneOf(WHENS, [...path, 'when'], given.when) : []),
    ...each('if', conditionProblems),
    ...['do', 'else'].flatMap((key) => each(key, (at, deed) => oneOf(DEEDS, at, deed))),
  ];
}

export const isArea = (given: unknown): boolean => areaShapeProblems([], given).length === 0;
export const isDeed = (given: unknown): given is Deed => oneOf(DEEDS, [], given).length === 0;
export const isTrigger = (given: unknown): boolean => triggerShapeProblems([], given).length === 0;
