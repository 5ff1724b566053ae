import type { Point } from './tile.js';

/** As the crow flies, and the same in every JavaScript engine, which `Math.hypot` is not. */
export const straightDistance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));

/** The candidate at the least `straightDistance`; of several, the first. */
export function nearestTo<T extends Point>(from: Point, candidates: readonly T[]): T | undefined {
  return candidates.reduce<T | undefined>(
    (best, each) => (best && straightDistance(from, best) <= straightDistance(from, each) ? best : each),
    undefined,
  );
}
