// For the plain values that a draft is made of.
import type { Json, JsonObject } from 'tilewright/engine';

export const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** A copy with one key changed, or left out for undefined. */
export function withKey<T extends object>(record: T, key: string, value: unknown): T {
  return Object.fromEntries(Object.entries({ ...record, [key]: value }).filter(([, each]) => each !== undefined)) as T;
}

/** A draft's triggers and cutscenes are whatever was typed, so any part of one may be of the wrong type. */
export const asObject = (value: unknown): JsonObject =>
  typeof value === 'object' && value && !Array.isArray(value) ? (value as JsonObject) : {};
export const asList = (value: unknown): readonly Json[] => (Array.isArray(value) ? (value as Json[]) : []);

/** "Area 1", or the first after it that none of the others is called. */
export function freeName(stem: string, others: readonly { readonly name?: unknown }[]): string {
  let count = 1;
  while (others.some(({ name }) => name === `${stem} ${count}`)) count++;
  return `${stem} ${count}`;
}
