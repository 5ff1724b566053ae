import type { Point, Tile } from 'tilewright/engine';
import { boxAround, boxAt, grown, union, type Box } from '../../renderers/camera/box.js';
import type { Geometry, Shape } from '../../renderers/camera/geometry.js';
import { OUTLINES } from '../../renderers/pictures/plain.js';
import { tilesOf, type Block } from '../shapes.js';

/** On a grid that is not square, a larger block is outlined by its box. */
const MOST_TRACED_TILES = 1500;

/** From a tile's centre, as shares of its box. */
const CORNERS = Object.fromEntries(
  Object.entries(OUTLINES).map(([shape, points]) => [
    shape,
    points.split(' ').map((point) => point.split(',').map((percent) => Number(percent) / 100 - 0.5)),
  ]),
) as Record<Shape, number[][]>;

function cornersOf(geometry: Geometry, tile: Tile): Point[] {
  const centre = geometry.centreOf(tile);
  return CORNERS[geometry.shape].map(([x, y]) => ({ x: centre.x + x, y: centre.y + y * geometry.tile.height }));
}

function trace(path: Path2D, corners: readonly Point[]): Path2D {
  corners.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  // Closing a path takes longer the more it holds.
  path.lineTo(corners[0].x, corners[0].y);
  return path;
}

/** The tiles' shapes on the plane. */
export function tilesPath(geometry: Geometry, tiles: readonly Tile[]): Path2D {
  return tiles.reduce((path, tile) => trace(path, cornersOf(geometry, tile)), new Path2D());
}

export function boxOfBlock(geometry: Geometry, { x, y, width, height }: Block): Box {
  const corners = [x, x + width - 1].flatMap((column) => [y, y + height - 1].map((row) => ({ x: column, y: row })));
  return corners.map((tile) => boxAt(geometry.centreOf(tile), 1, geometry.tile.height)).reduce(union);
}

export function blockPath(geometry: Geometry, block: Block): Path2D {
  const { x, y, width, height } = block;
  if (!geometry.isSquareGrid && width * height <= MOST_TRACED_TILES) return tilesPath(geometry, tilesOf(block));
  const { left, top, right, bottom } = geometry.isSquareGrid
    ? boxAround([block, { x: x + width, y: y + height }])
    : boxOfBlock(geometry, block);
  const corners = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  return trace(new Path2D(), geometry.isSquareGrid ? corners.map((corner) => geometry.toPlane(corner)) : corners);
}

/** Those that reach into a box. */
export function tilesIn(geometry: Geometry, box: Box): Tile[] {
  const tiles: Tile[] = [];
  geometry.forEachTile(grown(box, 1), (tile) => tiles.push(tile));
  return tiles;
}

/** The lines between the tiles in a box. On squares they are whole lines, `nudge` off the edges to lie on pixels. */
export function gridPath(geometry: Geometry, box: Box, isShown: (tile: Tile) => boolean, nudge: number): Path2D {
  if (!geometry.isSquareGrid) return tilesPath(geometry, tilesIn(geometry, box).filter(isShown));
  const { left, top, right, bottom } = geometry.rangeOf(box);
  const path = new Path2D();
  const rule = (...ends: Point[]): void =>
    ends
      .map((end) => geometry.toPlane(end))
      .forEach(({ x, y }, at) => path[at === 0 ? 'moveTo' : 'lineTo'](x + nudge, y + nudge));
  for (let x = left; x <= right; x++) rule({ x, y: top }, { x, y: bottom });
  for (let y = top; y <= bottom; y++) rule({ x: left, y }, { x: right, y });
  return path;
}
