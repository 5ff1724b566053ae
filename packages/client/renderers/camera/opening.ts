// Where a camera starts, and how far it may go.
import type { Point, View } from 'tilewright/engine';
import type { Cast } from '../motion/cast.js';
import { extentOf } from '../pictures/cutouts.js';
import type { Ground } from '../pictures/ground.js';
import { boxAt, union, type Box } from './box.js';
import type { Geometry } from './geometry.js';

/** On a larger board, what sticks out at the edges is too small to be worth a look at every tile. */
const MOST_TILES_MEASURED = 4096;
const PADDING = 0.08;

/** The box round the tiles that are shown, with room for any of the pictures to stand on any of them. */
export function boundsOf(geometry: Geometry, ground: Ground, cast: Cast): Box {
  const { map, size, tile } = geometry;
  const whole = { left: 0, top: 0, right: size.width, bottom: size.height };
  if (map.width * map.height > MOST_TILES_MEASURED) return whole;
  let centres: Box | undefined;
  let reach = boxAt({ x: 0, y: 0 }, tile.width, tile.height);
  geometry.forEachTile(whole, (at, centre) => {
    if (!ground.isShown(at)) return;
    const { flat, standing } = ground.at(at);
    centres = union(boxAt(centre, 0, 0), centres ?? boxAt(centre, 0, 0));
    reach = extentOf([...flat, ...standing], reach);
  });
  for (const { outfit, extent } of cast.figures) if (extent.width === 1) reach = union(outfit.box, reach);
  if (!centres) return whole;
  return {
    left: centres.left + reach.left - PADDING,
    top: centres.top + reach.top - PADDING,
    right: centres.right + reach.right + PADDING,
    bottom: centres.bottom + reach.bottom + PADDING,
  };
}

/** The seat's largest actor, such as its keep. A spectator starts with the first seat. */
export function homeOf(view: View, cast: Cast): Point | undefined {
  const own = cast.figures.filter(({ actor }) => actor.seat === (view.seat ?? 0));
  return own.sort((a, b) => b.extent.width - a.extent.width).at(0);
}
