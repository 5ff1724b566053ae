import { copyJson, isList, isObject, own, show, type Json } from '../../json.js';
import { MAX_JSON_DEPTH } from '../../limits.js';
import { suggest } from '../../suggest.js';
import type { JsonDocument } from '../json-document.js';
import { describeProblem, MapError, type JsonPath } from '../problems.js';

/** Throws a `MapError` with the line and column of a part, or of one of its keys. */
type Blame = (part: Part, keys: JsonPath, message: string) => never;

interface Range {
  readonly min?: number;
  readonly max?: number;
  /** The name of the limit that `max` is. */
  readonly limit?: string;
}

/** Leaves room for the levels of a native map that lie above a property. */
const PROPERTY_DEPTH = MAX_JSON_DEPTH / 2;
const NUMBER = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;

export function refuse(message: string): never {
  throw new MapError([{ path: [], message }]);
}

function inFile<T>(file: string, task: () => T, tell: (problem: string) => never): T {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    const [problem] = error.problems;
    return tell(`${file}${problem.line ? `:${problem.line}:${problem.column}` : ''}: ${describeProblem(problem)}`);
  }
}

/** An object of another program's file, read key by key. Numbers and flags may be text, as all of XML's are. */
export class Part {
  constructor(
    readonly value: Readonly<Record<string, unknown>>,
    private readonly blame: Blame,
    readonly path: JsonPath = [],
  ) {}

  fail(key: string | JsonPath, message: string): never {
    return this.blame(this, typeof key === 'string' ? [key] : key, message);
  }

  /** Null counts as absent. */
  get(key: string): unknown {
    return own(this.value, key) ?? undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  text(key: string, fallback?: string): string {
    const value = this.get(key) ?? fallback;
    return typeof value === 'string' ? value : this.wrong(key, 'text');
  }

  number(key: string, fallback?: number, { min = -Infinity, max = Infinity, limit }: Range = {}): number {
    const given = this.get(key) ?? fallback;
    const value = typeof given === 'string' && NUMBER.test(given) ? Number(given) : given;
    if (typeof value !== 'number' || !Number.isFinite(value)) return this.wrong(key, 'a number');
    if (value < min) return this.wrong(key, `at least ${min}`);
    return value > max ? this.wrong(key, `at most ${max}${limit ? ` (${limit})` : ''}`) : value + 0;
  }

  whole(key: string, fallback?: number, range: Range = {}): number {
    const value = this.number(key, fallback, { min: -0xffffffff, max: 0xffffffff, ...range });
    return Number.isInteger(value) ? value : this.wrong(key, 'a whole number');
  }

  flag(key: string, fallback: boolean): boolean {
    const value = this.get(key) ?? fallback;
    if (value === true || value === 1 || value === '1' || value === 'true') return true;
    if (value === false || value === 0 || value === '0' || value === 'false') return false;
    return this.wrong(key, 'true or false');
  }

  oneOf<T extends string>(key: string, known: readonly T[], fallback?: T): T {
    const value = this.text(key, fallback) || (fallback ?? '');
    return known.find((name) => name === value) ?? this.fail(key, `cannot be ${show(value)}. ${suggest(value, known)}`);
  }

  /** Any value that a native map can keep. */
  json(key: string): Json {
    try {
      return copyJson(this.get(key) ?? null, false, PROPERTY_DEPTH);
    } catch {
      return this.fail(key, 'is nested too deeply, or holds a number that is too large.');
    }
  }

  list(key: string): readonly unknown[] {
    const value = this.get(key) ?? [];
    return isList(value) ? value : this.wrong(key, 'a list');
  }

  numbers(key: string, count: number): readonly number[] {
    const list = this.list(key);
    if (list.length === count && list.every(Number.isFinite)) return list as readonly number[];
    return this.fail(key, `must be a list of ${count} numbers.`);
  }

  /** An absent one is empty. */
  child(key: string): Part {
    return this.inner(this.get(key) ?? {}, [key]);
  }

  children(key: string, { max = Infinity, limit }: Range = {}): Part[] {
    const list = this.list(key);
    if (list.length > max) this.fail(key, `must have at most ${max} entries (${limit}).`);
    return list.map((item, index) => this.inner(item, [key, index]));
  }

  /** Does something with the file that a key names, whose problems are then told here, with their own places. */
  within<T>(key: string, task: () => T): T {
    return inFile(this.text(key), task, (problem) => this.fail(key, `cannot be read: ${problem}`));
  }

  /** The root of the file that a key names, whose problems are told here whenever they are found. */
  opens(key: string, open: () => Part): Part {
    return this.within(key, open).toldBy((task) => this.within(key, task));
  }

  toldBy(tell: (fail: () => never) => never): Part {
    return new Part(this.value, (...fault) => tell(() => this.blame(...fault)), this.path);
  }

  private inner(value: unknown, keys: JsonPath): Part {
    if (!isObject(value)) return this.fail(keys, `must be an object, not ${show(value)}.`);
    return new Part(value, this.blame, [...this.path, ...keys]);
  }

  private wrong(key: string, expected: string): never {
    return this.fail(key, this.has(key) ? `must be ${expected}, not ${show(this.get(key))}.` : 'is missing.');
  }
}

export function jsonPart(document: JsonDocument): Part {
  document.throwIfAny([]);
  if (!isObject(document.value)) refuse(`Expected an object in braces, not ${show(document.value)}.`);
  return new Part(document.value, (part, keys, message) => {
    document.throwIfAny([{ path: [...part.path, ...keys], message }]);
    return refuse(message);
  });
}

/** The root of a file that no key names, and whose problems name it. */
export function openNamed(file: string, open: () => Part): Part {
  return inFile(file, open, refuse).toldBy((task) => inFile(file, task, refuse));
}
