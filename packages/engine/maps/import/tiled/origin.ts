import type { GridSpec, Point, Size } from '../../../playground/index.js';
import type { MapArt } from '../../art/format.js';
import { ArtGeometry } from '../../art/geometry.js';

/** How far Tiled's 0,0 of an infinite map is from ours: in the coordinates of objects, and in the picture's. */
export function originShift(map: Size & { readonly grid: GridSpec }, art: MapArt): { objects: Point; picture: Point } {
  const { x, y, height } = art.infinite ?? { x: 0, y: 0, height: map.height };
  const geometry = new ArtGeometry(map, art);
  const { cell } = geometry;
  if (art.projection) {
    // Tiled puts the top corner as far right as the declared height says.
    const picture = { x: ((x - y + height - map.height) * cell.width) / 2, y: ((x + y) * cell.height) / 2 };
    return { objects: { x: x * cell.height, y: y * cell.height }, picture };
  }
  // Two steps, since one may cross to a shifted row.
  const [first, third] = [geometry.centreOf({ x: 0, y: 0 }), geometry.centreOf({ x: 2, y: 2 })];
  const shift = { x: (x * (third.x - first.x)) / 2, y: (y * (third.y - first.y)) / 2 };
  return { objects: shift, picture: shift };
}
