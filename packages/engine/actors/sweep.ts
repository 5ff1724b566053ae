// Geometry of hitboxes. It uses only operations that every JavaScript engine rounds alike.
import type { Part } from './hitbox.js';

export const MISS = Infinity;

/** When a point that moves by dx, dy first is inside a box round the origin: from 0 to 1, or `MISS`. */
function enterBox(x: number, y: number, dx: number, dy: number, halfWidth: number, halfHeight: number): number {
  if (halfWidth <= 0 || halfHeight <= 0) return MISS;
  if ((dx === 0 && Math.abs(x) >= halfWidth) || (dy === 0 && Math.abs(y) >= halfHeight)) return MISS;
  const [acrossEdge, downEdge] = [dx < 0 ? -halfWidth : halfWidth, dy < 0 ? -halfHeight : halfHeight];
  const enters = Math.max(0, dx === 0 ? 0 : (-acrossEdge - x) / dx, dy === 0 ? 0 : (-downEdge - y) / dy);
  const leaves = Math.min(1, dx === 0 ? 1 : (acrossEdge - x) / dx, dy === 0 ? 1 : (downEdge - y) / dy);
  return enters < leaves ? enters : MISS;
}

function enterCircle(x: number, y: number, dx: number, dy: number, radius: number): number {
  const outside = x * x + y * y - radius * radius;
  if (outside < 0) return 0;
  const towards = -(x * dx + y * dy);
  const lengthSquared = dx * dx + dy * dy;
  const depth = towards * towards - lengthSquared * outside;
  if (towards <= 0 || depth <= 0) return MISS;
  const time = (towards - Math.sqrt(depth)) / lengthSquared;
  return time < 1 ? time : MISS;
}

function enterRounded(
  x: number,
  y: number,
  dx: number,
  dy: number,
  width: number,
  height: number,
  radius: number,
): number {
  if (width === 0 && height === 0) return enterCircle(x, y, dx, dy, radius);
  const bounds = enterBox(x, y, dx, dy, width + radius, height + radius);
  if (radius === 0 || bounds === MISS) return bounds;
  let first = Math.min(enterBox(x, y, dx, dy, width + radius, height), enterBox(x, y, dx, dy, width, height + radius));
  for (let corner = 0; corner < 4; corner++) {
    first = Math.min(
      first,
      enterCircle(x - (corner & 1 ? width : -width), y - (corner & 2 ? height : -height), dx, dy, radius),
    );
  }
  return first;
}

/**
 * When a shape that starts at x, y from another and moves by dx, dy first overlaps it: from 0 to 1, or `MISS`.
 * Shapes whose edges only meet do not overlap.
 */
export function sweep(moving: readonly Part[], still: readonly Part[], x: number, y: number, dx = 0, dy = 0): number {
  let first = MISS;
  for (const a of moving) {
    for (const b of still) {
      const [width, height] = [a.halfWidth + b.halfWidth, a.halfHeight + b.halfHeight];
      first = Math.min(first, enterRounded(x + a.x - b.x, y + a.y - b.y, dx, dy, width, height, a.radius + b.radius));
    }
  }
  return first;
}

/** From edge to edge, for a shape at x, y from another; 0 where they overlap. */
export function gapBetween(first: readonly Part[], second: readonly Part[], x: number, y: number): number {
  let least = Infinity;
  for (let one = 0; one < first.length; one++) {
    for (let other = 0; other < second.length; other++) {
      const a = first[one];
      const b = second[other];
      const across = Math.max(0, Math.abs(x + a.x - b.x) - a.halfWidth - b.halfWidth);
      const down = Math.max(0, Math.abs(y + a.y - b.y) - a.halfHeight - b.halfHeight);
      least = Math.min(least, Math.sqrt(across * across + down * down) - a.radius - b.radius);
    }
  }
  return Math.max(0, least);
}
