import { MAX_JSON_DEPTH } from './limits.js';

/** Any value that survives `JSON.stringify`: all that a match can store or send. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
/** A JSON value with keys, as opposed to a list. */
export interface JsonObject {
  readonly [key: string]: Json;
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `Array.isArray` for readonly arrays, and without the `any`. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A property that the object itself has, so that a name from outside such as "constructor" finds nothing. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A deep copy. Throws on whatever would not come back the same from a save. */
export function copyJson(value: unknown, freeze = false, depth = 0): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  // Adding 0 turns -0 into 0, as JSON does.
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0;
  if (depth > MAX_JSON_DEPTH) throw new RangeError(`A value is nested deeper than ${MAX_JSON_DEPTH} (MAX_JSON_DEPTH).`);
  if (isList(value)) {
    const list: Json[] = [];
    for (let index = 0; index < value.length; index++) list.push(copyJson(value[index], freeze, depth + 1));
    return freeze ? Object.freeze(list) : list;
  }
  if (isObject(value) && hasToJson(value)) return copyJson(value.toJSON(), freeze, depth + 1);
  if (!isObject(value) || Symbol.toStringTag in value) {
    throw new TypeError(`Only JSON values can be stored in a match, not ${show(value)}.`);
  }
  const record: Record<string, Json> = {};
  for (const key of Object.keys(value)) {
    if (value[key] !== undefined) setOwn(record, key, copyJson(value[key], freeze, depth + 1));
  }
  return freeze ? Object.freeze(record) : record;
}

/** Frozen, so that nothing changes behind the journal's back. */
export function frozenJson(value: unknown): Json {
  return copyJson(value, true);
}

/** An assignment for which "__proto__" is a key like any other. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function';
}

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object') return false;
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameJson(a[key], own(b, key)));
}

/** A value as an error message names it: short, however large the value is. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (isList(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  if (value instanceof Map || value instanceof Set) return `a ${value.constructor.name}`;
  return isObject(value) ? 'an object' : String(value);
}
