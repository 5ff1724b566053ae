import { isObject, type JsonObject } from '../../json.js';
import type { Point } from '../../playground/index.js';

/** Without the keys that are undefined, as a file would have it. */
export function compact<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined)) as T;
}

/** Undefined for the value that goes without saying. */
export const unless = <T, const U extends T>(value: T, usual: U): Exclude<T, U> | undefined =>
  value === usual ? undefined : (value as Exclude<T, U>);

export const unlessEmpty = <T extends object>(value: T): T | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

export const unlessZero = (point: Point): Point | undefined => (point.x || point.y ? point : undefined);

/** Sums of pixels gather noise in their last digits, which would differ with each export and import. */
const tidy = (length: number): number => Math.round(length * 1e6) / 1e6 + 0;

export function moved({ x, y }: Point, by: Point, times = 1): Point {
  return { x: by.x ? tidy(x + by.x * times) : x, y: by.y ? tidy(y + by.y * times) : y };
}

export const objectOr = (value: unknown): JsonObject => (isObject(value) ? (value as JsonObject) : {});
