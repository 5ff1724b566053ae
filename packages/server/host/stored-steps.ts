import type { StoredStep } from '../store/store.js';
import type { Context } from './context.js';

/** `Data` is a `Step` in turns, and a `TimedCommand` in real time. */
export async function stepsBetween<Data>(
  { store }: Context,
  id: string,
  after: number,
  upTo: number,
): Promise<(StoredStep & { step: Data })[]> {
  const stored = await store.stepsBetween(id, after, upTo);
  if (stored.length !== upTo - after) throw new Error(`Steps between ${after} and ${upTo} are missing.`);
  return stored.map((row) => ({ ...row, step: JSON.parse(row.data) as Data }));
}
