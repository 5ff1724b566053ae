// A mover against the tiles. Its point is the middle of its top left tile's share of it, so that with a graph made for
// its footprint every size is the same small box.
import { SUBTILES } from '../actors/actor.js';
import type { MoveGraph } from '../pathing/move-graph.js';
import { HALF_TILE, TILE_BITS, type Build } from './bodies.js';
import type { Charts } from './charts.js';

export const middleOf = (tile: number): number => (tile << TILE_BITS) + HALF_TILE;

export class Walls {
  /** Where the last `slide` ended. */
  x = 0;
  y = 0;
  private readonly origin: number;
  private readonly stride: number;
  private readonly width: number;
  private readonly height: number;

  constructor({ origin, stride, layout }: Charts) {
    this.origin = origin;
    this.stride = stride;
    this.width = layout.width;
    this.height = layout.height;
  }

  cellAt(x: number, y: number): number {
    return this.origin + (x >> TILE_BITS) + (y >> TILE_BITS) * this.stride;
  }

  cellOfTile(column: number, row: number): number {
    return this.origin + column + row * this.stride;
  }

  columnOf(cell: number): number {
    return (cell - this.origin) % this.stride;
  }

  rowOf(cell: number): number {
    return ((cell - this.origin) / this.stride) | 0;
  }

  fits({ open }: MoveGraph, { clearX, clearY }: Build, x: number, y: number): boolean {
    const [left, top, right, bottom] = [x - clearX, y - clearY, x + clearX - 1, y + clearY - 1];
    const corners = open[this.cellAt(left, top)] & open[this.cellAt(right, top)] & open[this.cellAt(left, bottom)];
    return (corners & open[this.cellAt(right, bottom)]) === 1;
  }

  /** Moves each axis as far as it can go. What a corner takes from one goes into getting round that corner. */
  slide({ open }: MoveGraph, { clearX, clearY }: Build, x: number, y: number, dx: number, dy: number): void {
    const { origin, stride } = this;
    // In parts, so that nothing is fast enough to skip a wall.
    for (let parts = ((Math.max(Math.abs(dx), Math.abs(dy)) / HALF_TILE) | 0) + 1; parts > 0; parts--) {
      const across = (dx / parts) | 0;
      const down = (dy / parts) | 0;
      dx -= across;
      dy -= down;
      const movedX = this.advance(open, origin, x, across, clearX, 1, y, clearY, stride);
      const lostX = Math.abs(across - movedX);
      x += movedX;
      const wantedY =
        down + (lostX > Math.abs(down) ? this.wayRound(open, x, across, clearX, 1, y, clearY, stride, lostX, down) : 0);
      const movedY = this.advance(open, origin, y, wantedY, clearY, stride, x, clearX, 1);
      const lostY = Math.abs(wantedY - movedY);
      y += movedY;
      if (lostY <= Math.abs(across)) continue;
      const aside = this.wayRound(open, y, down, clearY, stride, x, clearX, 1, lostY, across);
      x += this.advance(open, origin, x, aside, clearX, 1, y, clearY, stride);
    }
    this.x = x;
    this.y = y;
  }

  /** The mean cost of the terrain along a straight walk; Infinity if the mover would meet a wall. */
  costAlong(graph: MoveGraph, build: Build, x: number, y: number, endX: number, endY: number): number {
    const { clearX, clearY } = build;
    if (endX < clearX || endY < clearY) return Infinity;
    if (endX + clearX > this.width << TILE_BITS || endY + clearY > this.height << TILE_BITS) return Infinity;
    return Math.abs(endX - x) >= Math.abs(endY - y)
      ? this.scan(graph, x, endX, clearX, 1, y, endY, clearY, this.stride)
      : this.scan(graph, y, endY, clearY, this.stride, x, endX, clearX, 1);
  }

  /** The cell nearest to a point that passes a test, within so many tiles; -1 if there is none. */
  nearestCell(
    x: number,
    y: number,
    isFit: (cell: number) => boolean,
    farthest = Math.max(this.width, this.height),
  ): number {
    const [column, row] = [x >> TILE_BITS, y >> TILE_BITS];
    let best = -1;
    let least = Infinity;
    for (let ring = 0; ring <= farthest && (ring - 1) * SUBTILES <= least; ring++) {
      for (let down = Math.max(0, row - ring); down <= Math.min(this.height - 1, row + ring); down++) {
        const leap = Math.abs(down - row) === ring ? 1 : 2 * ring;
        for (let across = column - ring; across <= column + ring; across += leap) {
          if (across < 0 || across >= this.width) continue;
          const distance = lengthOf(middleOf(across) - x, middleOf(down) - y);
          if (distance >= least || !isFit(this.cellOfTile(across, down))) continue;
          best = this.cellOfTile(across, down);
          least = distance;
        }
      }
    }
    return best;
  }

  /** How much of a move along axis a can be made. */
  private advance(
    open: Uint8Array,
    origin: number,
    a: number,
    move: number,
    clearA: number,
    strideA: number,
    b: number,
    clearB: number,
    strideB: number,
  ): number {
    if (move === 0) return 0;
    const line = (move > 0 ? a + move + clearA - 1 : a + move - clearA) >> TILE_BITS;
    const ahead = origin + line * strideA;
    if (open[ahead + ((b - clearB) >> TILE_BITS) * strideB] & open[ahead + ((b + clearB - 1) >> TILE_BITS) * strideB])
      return move;
    return move > 0
      ? Math.max(0, (line << TILE_BITS) - clearA - a)
      : Math.min(0, ((line + 1) << TILE_BITS) + clearA - a);
  }

  /** The move along axis b that frees a mover of which only one corner is caught, unless it is headed the other way. */
  private wayRound(
    open: Uint8Array,
    a: number,
    move: number,
    clearA: number,
    strideA: number,
    b: number,
    clearB: number,
    strideB: number,
    lost: number,
    headed: number,
  ): number {
    const ahead = this.origin + ((move > 0 ? a + clearA : a - clearA - 1) >> TILE_BITS) * strideA;
    const [low, high] = [(b - clearB) >> TILE_BITS, (b + clearB - 1) >> TILE_BITS];
    const isLowOpen = open[ahead + low * strideB];
    if (move === 0 || isLowOpen === open[ahead + high * strideB]) return 0;
    const needed = isLowOpen ? (high << TILE_BITS) - clearB - b : (high << TILE_BITS) + clearB - b;
    return needed * headed < 0 && Math.abs(headed) * 2 > lost
      ? 0
      : Math.sign(needed) * Math.min(Math.abs(needed), lost - Math.abs(headed));
  }

  /** Goes line by line along the longer axis a, through every cell that the box sweeps. */
  private scan(
    { open, kinds, costs }: MoveGraph,
    a: number,
    endA: number,
    clearA: number,
    strideA: number,
    b: number,
    endB: number,
    clearB: number,
    strideB: number,
  ): number {
    const way = endA < a ? -1 : 1;
    const slope = endA === a ? 0 : (endB - b) / (endA - a);
    const [least, most] = way > 0 ? [a, endA] : [endA, a];
    // A subtile less, so that a mover that touches a wall can still go along it.
    const [halfA, halfB] = [clearA - 1, clearB - 1];
    const last = (endA + way * halfA) >> TILE_BITS;
    let total = 0;
    let lines = 0;
    for (let line = (a - way * halfA) >> TILE_BITS; ; line += way) {
      const first = b + (Math.max(least, (line << TILE_BITS) - halfA) - a) * slope;
      const second = b + (Math.min(most, ((line + 1) << TILE_BITS) + halfA) - a) * slope;
      const start = this.origin + line * strideA;
      const end = (Math.max(first, second) + halfB) >> TILE_BITS;
      for (let side = (Math.min(first, second) - halfB) >> TILE_BITS; side <= end; side++) {
        if (open[start + side * strideB] !== 1) return Infinity;
      }
      total += Math.max(
        costs[kinds[start + (first >> TILE_BITS) * strideB]],
        costs[kinds[start + (second >> TILE_BITS) * strideB]],
      );
      lines++;
      if (line === last) return total / lines;
    }
  }
}

export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);
