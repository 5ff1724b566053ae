import type { Snapshot } from 'tilewright/engine';

interface Difference {
  /** Such as `actors #7.health` or `terrain (3,4)`. */
  readonly path: string;
  /** Undefined where it has come or gone. */
  readonly before: unknown;
  readonly after: unknown;
}

export const isBranch = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
export const ownValue = (value: unknown, key: string): unknown =>
  isBranch(value) && Object.hasOwn(value, key) ? value[key] : undefined;

export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || !isBranch(a) || !isBranch(b)) return a === b;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], ownValue(b, key)));
}

/** A state with its actors by id and kind, so that the same actor has the same key at every moment. */
export function withActorsByName({ actors, ...rest }: Snapshot): Record<string, unknown> {
  const { turn, state, seats, outcome, settings, layers, terrain, map, engine } = rest;
  const named = Object.fromEntries(actors.map((actor) => [`${actor.kind} #${actor.id}`, actor]));
  return { turn, state, seats, actors: named, outcome, settings, layers, terrain, map, engine };
}

/** Each field that differs between two states of one match. */
export function differencesOf(before: Snapshot, after: Snapshot): Difference[] {
  const found: Difference[] = [];
  function compare(path: string, old: unknown, now: unknown, depth: number): void {
    if (depth === 0 || !isBranch(old) || !isBranch(now)) {
      if (!isSame(old, now)) found.push({ path, before: old, after: now });
    } else {
      for (const key of new Set([...Object.keys(old), ...Object.keys(now)]))
        compare(`${path}.${key}`, ownValue(old, key), ownValue(now, key), depth - 1);
    }
  }
  function compareTiles(path: string, old: readonly (readonly unknown[])[], now: typeof old): void {
    now.forEach((row, y) =>
      row.forEach((value, x) => value === old[y][x] || compare(`${path} (${x},${y})`, old[y][x], value, 0)),
    );
  }
  const [old, now] = [before, after].map(withActorsByName);
  for (const [key, depth] of Object.entries({ outcome: 0, turn: 1, state: 1, seats: 2, actors: 2 }))
    compare(key, old[key], now[key], depth);
  compareTiles('terrain', before.terrain, after.terrain);
  for (const [name, rows] of Object.entries(after.layers)) compareTiles(`layers.${name}`, before.layers[name], rows);
  compare('engine', old.engine, now.engine, 1);
  return found;
}
