import * as z from 'zod/mini';
import { isList, isObject, show } from '../json.js';
import { MAX_JSON_DEPTH } from '../limits.js';
import type { Size, Tile } from '../playground/index.js';
import { suggest } from '../suggest.js';

export type JsonPath = readonly (string | number)[];

/** One thing that is wrong with a map, and where in the file or on the board. */
export interface MapProblem {
  /** The keys that lead to the value at fault. */
  readonly path: JsonPath;
  readonly message: string;
  /** Where in the value: at its key, or this many UTF-16 units into its text. */
  readonly at?: 'key' | number;
  /** Both from 1. Known when the map was read from text. */
  readonly line?: number;
  readonly column?: number;
  /** Where on the board, if it is about one tile. */
  readonly tile?: Tile;
}

/** A hopeless file could otherwise have a problem for each of four million tiles. */
export const MAX_PROBLEMS = 200;

/** Each fault costs the schema some 400 bytes, so a value with more parts is checked only up to its first. */
const MOST_VALUES_IN_FULL = 400_000;

/** Like `flatMap`, but it stops when there are more problems than are ever listed. */
export function gather<T>(items: readonly T[], find: (item: T, index: number) => readonly MapProblem[]): MapProblem[] {
  const problems: MapProblem[] = [];
  for (let index = 0; index < items.length && problems.length <= MAX_PROBLEMS; index++) {
    problems.push(...find(items[index], index).slice(0, MAX_PROBLEMS + 1));
  }
  return problems;
}

export function firstProblems(problems: readonly MapProblem[], what = 'problems'): MapProblem[] {
  const rest = { path: [], message: `Only the first ${MAX_PROBLEMS} ${what} are listed.` };
  return problems.length > MAX_PROBLEMS ? [...problems.slice(0, MAX_PROBLEMS), rest] : [...problems];
}

/** Lists every problem of a map, each with its place. */
export class MapError extends Error {
  override readonly name = 'MapError';
  readonly problems: readonly MapProblem[];

  constructor(problems: readonly MapProblem[]) {
    const listed = firstProblems(problems);
    const place = ({ line, column }: MapProblem): string => (line ? `line ${line}, column ${column}: ` : '');
    super(listed.map((problem) => place(problem) + describeProblem(problem)).join('\n'));
    this.problems = listed;
  }
}

export function throwIfAny(problems: readonly MapProblem[]): void {
  if (problems.length > 0) throw new MapError(problems);
}

export function formatPath(path: JsonPath): string {
  const step = (key: string | number): string =>
    typeof key === 'string' && /^[a-z_]\w{0,39}$/i.test(key) ? `.${key}` : `[${show(key)}]`;
  return path.map(step).join('').replace(/^\./, '');
}

/** A problem as one sentence, beginning with the path of its key. */
export function describeProblem({ path, message }: MapProblem): string {
  return path.length > 0 ? `${formatPath(path)} ${message}` : message;
}

const TYPE_NAMES: Readonly<Record<string, string | undefined>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Ends a message with the known name that is close to the given one, if there is such a name. */
export function hint(given: unknown, known: readonly unknown[]): string {
  const advice =
    typeof given === 'string'
      ? suggest(
          given,
          known.filter((name) => typeof name === 'string'),
        )
      : '';
  return advice.startsWith('Did you mean') ? ` ${advice}` : '';
}

function explain(issue: z.core.$ZodRawIssue): string {
  const { input } = issue;
  if (input === undefined) return 'is missing.';
  const unit = typeof input === 'number' ? '' : typeof input === 'string' ? ' characters' : ' entries';
  const verb = unit ? 'have' : 'be';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${show(input)}.`;
    case 'invalid_value':
      return `must be ${issue.values.map(show).join(' or ')}, not ${show(input)}.${hint(input, issue.values)}`;
    case 'too_small':
      return unit && issue.minimum === 1 ? 'must not be empty.' : `must ${verb} at least ${issue.minimum}${unit}.`;
    case 'too_big':
      return `must ${verb} at most ${issue.maximum}${unit}.`;
    case 'unrecognized_keys':
      // Carries the known keys to `schemaProblems`, which makes a problem of each unknown one.
      return issue.inst instanceof z.ZodMiniObject ? Object.keys(issue.inst.shape).join() : '';
    default:
      return `cannot be ${show(input)}.`;
  }
}

function problemsOfIssue(issue: z.core.$ZodIssue, parent: JsonPath): MapProblem[] {
  const path = [...parent, ...issue.path.filter((key) => typeof key !== 'symbol')];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.slice(0, MAX_PROBLEMS + 1).map((key) => ({
      path: [...path, key],
      at: 'key',
      message: `is not a known key. ${suggest(key, issue.message.split(','))}`,
    }));
  }
  if (issue.code !== 'invalid_union') return [{ path, message: issue.message }];
  // An object that is plainly meant as one of the forms gets that form's own findings.
  const isWithin = (each: z.core.$ZodIssue): boolean =>
    each.code === 'unrecognized_keys' || (each.path[0] ?? 'type') !== 'type';
  const meant = issue.errors.filter((form) => form.every(isWithin));
  if (meant.length === 1) return meant[0].flatMap((each) => problemsOfIssue(each, path));
  const names = issue.errors.flat().flatMap((each) => (each.code === 'invalid_value' ? each.values : []));
  return [{ path, message: issue.message + hint(isObject(issue.input) ? issue.input.type : issue.input, names) }];
}

function countValues(value: unknown, most: number, depth = 0): number {
  if (typeof value !== 'object' || !value || depth > MAX_JSON_DEPTH) return 1;
  const items: readonly unknown[] = isList(value) ? value : Object.values(value);
  let count = 1;
  for (let index = 0; index < items.length && count <= most; index++)
    count += countValues(items[index], most - count, depth + 1);
  return count;
}

/** What a schema finds wrong with a value, in plain words. */
export function schemaProblems(schema: z.ZodMiniType, value: unknown): MapProblem[] {
  if (!isObject(value)) return [{ path: [], message: `Expected an object in braces, not ${show(value)}.` }];
  const check = (abortEarly: boolean): MapProblem[] | undefined => {
    const context = { error: explain, reportInput: true, abortEarly };
    try {
      const { error } = schema.safeParse(value, context);
      return gather(error?.issues ?? [], (issue) => problemsOfIssue(issue, []));
    } catch (error) {
      // Zod overflows the stack when one list has some 100,000 faults.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
  const all = countValues(value, MOST_VALUES_IN_FULL) <= MOST_VALUES_IN_FULL ? check(false) : undefined;
  if (all) return all;
  const first = check(true);
  return first?.length === 0
    ? []
    : [...(first ?? []), { path: [], message: 'The file is too large to list all its problems.' }];
}

export function heightProblems(rows: readonly string[], path: JsonPath, { height }: Size): MapProblem[] {
  return rows.length === height ? [] : [{ path, message: `has ${rows.length} rows, but the terrain has ${height}.` }];
}

export const widthProblem = (path: JsonPath, found: number, { width }: Size): MapProblem => ({
  path,
  message: `has ${found} tiles, but the map is ${width} wide.`,
});
