import type { Size } from '../../playground/index.js';
import { MAP_FORMAT, type GameMap } from '../format.js';
import { compact } from './compact.js';

/** A map that is all floor, until its art is read for what it means. */
export function plainMap({ width, height }: Size, parts: Pick<GameMap, 'name' | 'grid' | 'settings' | 'art'>): GameMap {
  const terrain = new Array<string>(height).fill('.'.repeat(width));
  return compact({ format: MAP_FORMAT, ...parts, legend: { '.': 'floor' }, terrain });
}
