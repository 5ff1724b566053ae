import { isList, isObject, sameJson, show } from '../json.js';
import { formatPath, type JsonPath } from '../maps/problems.js';

interface Difference {
  readonly path: JsonPath;
  readonly first: unknown;
  readonly second: unknown;
}

/** The places in which two JSON values differ. */
export function* differences(first: unknown, second: unknown, path: JsonPath = []): Generator<Difference, undefined> {
  if (sameJson(first, second)) return;
  if (isList(first) && isList(second) && first.length === second.length) {
    for (const [index, item] of first.entries()) yield* differences(item, second[index], [...path, index]);
  } else if (isObject(first) && isObject(second)) {
    for (const key of Object.keys({ ...first, ...second })) yield* differences(first[key], second[key], [...path, key]);
  } else yield { path, first, second };
}

/** Throws an error that names the first difference, if there is one. */
export function demandSame(first: unknown, second: unknown, complaint: string): void {
  const { value } = differences(first, second).next();
  const brief = (item: unknown): string => (isList(item) ? `a list of ${item.length}` : show(item));
  if (value)
    throw new Error(`${complaint}: ${formatPath(value.path)} is ${brief(value.second)}, not ${brief(value.first)}.`);
}
