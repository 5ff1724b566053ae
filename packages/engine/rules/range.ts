import type { Tile } from '../playground/index.js';
import type { Reason } from './refusal.js';
import type { Geometry } from './world.js';

/** In steps. A bare number means from 1 up to it. */
export type Range = number | { readonly min: number; readonly max: number };

function bounds(range: Range): { min: number; max: number } {
  return typeof range === 'number' ? { min: 1, max: range } : range;
}

export function refuseRange(playground: Geometry, from: Tile, to: Tile, range: Range): Reason {
  const { min, max } = bounds(range);
  const distance = playground.distance(from, to);
  if (distance >= min && distance <= max) return undefined;
  const span = min === max && max > 1 ? `exactly ${max}` : min > 1 ? `${min} to ${max}` : `${max}`;
  return `That is too ${distance < min ? 'close' : 'far'}: the range is ${span}.`;
}

export function tilesInRange(playground: Geometry, from: Tile, range: Range): Tile[] {
  return playground.within(from, Math.min(bounds(range).max, playground.width + playground.height));
}
