// Turns the JSON that the store holds of a match into values.
import { MAP_FORMAT, type GameMap } from 'tilewright/engine';
import { ServiceError } from '../errors.js';
import { damaged, demandFormat } from '../store/formats.js';
import type { MatchRecord } from '../store/records.js';
import type { StoredStep } from '../store/store.js';
import type { Context } from './context.js';

/** Whatever goes wrong with stored data, apart from the database not answering, is damage. */
export async function readingStored<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof ServiceError ? error : damaged(error);
  }
}

export function storedMap({ store }: Context, { mapId }: MatchRecord): Promise<GameMap> {
  return readingStored(async () => {
    const map = JSON.parse(await store.mapJson(mapId)) as GameMap;
    demandFormat("This match's map", map.format, MAP_FORMAT);
    return map;
  });
}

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
