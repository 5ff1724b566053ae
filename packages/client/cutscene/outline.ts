import type { Point } from 'tilewright/engine';

/** Between the corners of a round end, in radians. */
const ARC_STEP = Math.PI / 6;

/** The first share of a line, by length. */
function firstPart(points: readonly Point[], share: number): Point[] {
  const lengths = points.slice(1).map(({ x, y }, leg) => Math.hypot(x - points[leg].x, y - points[leg].y));
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  const part = points.slice(0, 1);
  lengths.forEach((length, leg) => {
    const [from, to, gone] = [points[leg], points[leg + 1], Math.min(1, left / length)];
    if (length > 0 && left > 0) part.push({ x: from.x + (to.x - from.x) * gone, y: from.y + (to.y - from.y) * gone });
    left -= length;
  });
  return part;
}

/** A thick line with round ends and corners as a polygon: out along one side, and back along the other. */
export function outlineOf(points: readonly Point[], thickness: number, share: number): Point[] {
  const line = firstPart(points, share);
  // A dot is a line that is next to nothing long.
  if (line.length === 1) line.push({ x: line[0].x + thickness / 100, y: line[0].y });
  const loop = [...line, ...line.slice(1, -1).reverse()];
  const sideOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x) - Math.PI / 2;
  return loop.flatMap((corner, place) => {
    const [before, after] = [
      sideOf(loop.at(place - 1) ?? corner, corner),
      sideOf(corner, loop[(place + 1) % loop.length]),
    ];
    const beside = (angle: number): Point => ({
      x: corner.x + (Math.cos(angle) * thickness) / 2,
      y: corner.y + (Math.sin(angle) * thickness) / 2,
    });
    const turn = (after - before + 4 * Math.PI) % (2 * Math.PI);
    if (turn > Math.PI + 1e-6) return [beside(before), corner, beside(after)];
    const steps = Math.max(1, Math.ceil(turn / ARC_STEP));
    return Array.from({ length: steps + 1 }, (_, step) => beside(before + (turn * step) / steps));
  });
}
