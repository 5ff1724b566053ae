/** A place on a stage; y grows downward. */
export interface Point {
  x: number;
  y: number;
}
/** A width and a height on a stage. */
export interface Size {
  width: number;
  height: number;
}
export interface Box extends Point, Size {}

/** An affine map, in the order that canvas and CSS take it. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const moved = ([a, b, c, d, x, y]: Matrix, by: Point): Matrix => [a, b, c, d, x + by.x, y + by.y];

export const apply = ([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

/** First the second, then the first. */
export function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, x, y]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * x + c * y + e, b * x + d * y + f];
}

/** What is scaled to nothing has no inverse, and shows nothing whatever is returned. */
export function invert([a, b, c, d, x, y]: Matrix): Matrix {
  const area = a * d - b * c;
  if (area === 0) return IDENTITY;
  return [d / area, -b / area, -c / area, a / area, (c * y - d * x) / area, (b * x - a * y) / area];
}

export function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export const ANCHORS = {
  'top-left': { x: 0, y: 0 },
  top: { x: 0.5, y: 0 },
  'top-right': { x: 1, y: 0 },
  left: { x: 0, y: 0.5 },
  center: { x: 0.5, y: 0.5 },
  right: { x: 1, y: 0.5 },
  'bottom-left': { x: 0, y: 1 },
  bottom: { x: 0.5, y: 1 },
  'bottom-right': { x: 1, y: 1 },
} as const;

/** A point of a box: by name, or as shares of its width and height. */
export type Anchor = keyof typeof ANCHORS | Point;

export function pointOn({ width, height }: Size, anchor: Anchor): Point {
  const { x, y } = typeof anchor === 'string' ? ANCHORS[anchor] : anchor;
  return { x: x * width, y: y * height };
}

export const pairOf = (value: number | Point): Point => (typeof value === 'number' ? { x: value, y: value } : value);
