import type { Point } from 'tilewright/engine';
import { clamp, type Box } from '../camera/box.js';
import type { Cutout } from './cutouts.js';
import type { Scenery } from './scenery.js';

/**
 * For ground on the tile with this centre: the share of it that is to be cut off at each side, if it laps over the
 * board's edge. Boards in turns and slanted ones keep what sticks out, which may be their rim.
 */
export function spillOf({ geometry, isLive }: Scenery, cutout: Cutout, centre: Point): Box | undefined {
  if (!isLive || geometry.shape !== 'square') return undefined;
  const { width, height } = cutout;
  const [x, y] = [centre.x + cutout.x, centre.y + cutout.y];
  const left = clamp(0.5 - x / width, 0, 1);
  const top = clamp(0.5 - y / height, 0, 1);
  const right = clamp(0.5 - (geometry.size.width - x) / width, 0, 1);
  const bottom = clamp(0.5 - (geometry.size.height - y) / height, 0, 1);
  return left + top + right + bottom > 0 ? { left, top, right, bottom } : undefined;
}
