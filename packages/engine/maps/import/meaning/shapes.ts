import type { Point, Size, Tile } from '../../../playground/index.js';
import type { ArtObject, Tileset } from '../../art/format.js';
import type { ArtGeometry } from '../../art/geometry.js';

/** By a series, as `Math.sin` may round differently from one JavaScript engine to the next. */
function sine(degrees: number): number {
  const angle = ((degrees % 360) * Math.PI) / 180;
  let [sum, term] = [0, angle];
  for (let power = 1; power < 40; power += 2) {
    sum += term;
    term *= (-angle * angle) / ((power + 1) * (power + 2));
  }
  return Math.round(sum * 1e12) / 1e12;
}

function inPolygon(points: readonly number[], x: number, y: number): boolean {
  let isInside = false;
  for (let at = 0, last = points.length - 2; at < points.length; last = at, at += 2) {
    const [ax, ay, bx, by] = [points[at], points[at + 1], points[last], points[last + 1]];
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) isInside = !isInside;
  }
  return isInside;
}

export function spanOf(points: readonly Point[]): { least: Point; most: Point } {
  const pick = (choose: typeof Math.min): Point =>
    points.reduce((a, b) => ({ x: choose(a.x, b.x), y: choose(a.y, b.y) }));
  return { least: pick(Math.min), most: pick(Math.max) };
}

/** The point of a box that an alignment names, from its top left. */
export function anchorOf(alignment: NonNullable<Tileset['alignment']>, { width, height }: Size): Point {
  return {
    x: alignment.endsWith('left') ? 0 : alignment.endsWith('right') ? width : width / 2,
    y: alignment.startsWith('top') ? 0 : alignment.startsWith('bottom') ? height : height / 2,
  };
}

/** The ground that an object takes up, in the coordinates of objects. */
export class Shape {
  readonly corners: readonly Point[];
  /** What one call of `covers` costs. */
  readonly work: number;
  private readonly box: Point & Size;
  private readonly sin: number;
  private readonly cos: number;

  /** A tile object hangs from the point that its tileset's alignment names. */
  constructor(
    private readonly object: ArtObject,
    tileset?: Partial<Tileset>,
  ) {
    const { rotation = 0, points = [], width = tileset?.tileWidth ?? 0, height = tileset?.tileHeight ?? 0 } = object;
    const anchor = anchorOf(tileset ? (tileset.alignment ?? 'bottomleft') : 'topleft', { width, height });
    const [x, y] = [-anchor.x, -anchor.y];
    this.box = { x, y, width, height };
    [this.sin, this.cos] = rotation ? [sine(rotation), sine(rotation + 90)] : [0, 1];
    const outline = points.length >= 2 ? points : [x, y, x + width, y, x, y + height, x + width, y + height];
    this.corners = Array.from({ length: outline.length >> 1 }, (_, at) => {
      const [across, down] = [outline[2 * at], outline[2 * at + 1]];
      return { x: object.x + across * this.cos - down * this.sin, y: object.y + across * this.sin + down * this.cos };
    });
    this.work = 1 + (points.length >> 3);
  }

  covers(point: Point): boolean {
    const { object, box, sin, cos } = this;
    const [dx, dy] = [point.x - object.x, point.y - object.y];
    const [x, y] = [dx * cos + dy * sin, dy * cos - dx * sin];
    if (object.shape === 'polygon') return inPolygon(object.points ?? [], x, y);
    if (object.shape === 'polyline' || object.shape === 'point' || object.shape === 'text') return false;
    const [across, down] = [(2 * (x - box.x)) / box.width - 1, (2 * (y - box.y)) / box.height - 1];
    if (object.shape === 'ellipse') return across * across + down * down <= 1;
    return across >= -1 && across < 1 && down >= -1 && down < 1;
  }
}

/** Visits the map's tiles whose centres a shape covers. `pay` is told first how much work that is. */
export function eachCovered(
  shape: Shape,
  geometry: ArtGeometry,
  size: Size,
  pay: (work: number) => void,
  visit: (tile: Tile) => void,
): void {
  const { least, most } = spanOf(shape.corners);
  const corners = [least, most, { x: least.x, y: most.y }, { x: most.x, y: least.y }];
  const span = spanOf(corners.map((corner) => geometry.tileAt(geometry.toPicture(corner))));
  const rim = geometry.layout.staggerAxis ? 1 : 0;
  const [left, right] = [Math.max(0, span.least.x - rim), Math.min(size.width - 1, span.most.x + rim)];
  const [top, bottom] = [Math.max(0, span.least.y - rim), Math.min(size.height - 1, span.most.y + rim)];
  if (!(left <= right && top <= bottom)) return;
  pay((right - left + 1) * (bottom - top + 1) * shape.work);
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++)
      if (shape.covers(geometry.fromPicture(geometry.centreOf({ x, y })))) visit({ x, y });
  }
}
