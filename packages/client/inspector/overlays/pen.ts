import type { Point, Tile } from 'tilewright/engine';
import type { PlacedPart } from '#engine';
import { grown } from '../../renderers/camera/box.js';
import type { Shape } from '../../renderers/camera/geometry.js';
import { onPlane, type PlacedBoard } from './placement.js';

/** From a tile's middle, in quarters of its width and height. */
const CORNERS: Readonly<Record<Shape, readonly (readonly number[])[]>> = {
  square: [
    [-2, -2],
    [2, -2],
    [2, 2],
    [-2, 2],
  ],
  diamond: [
    [0, -2],
    [2, 0],
    [0, 2],
    [-2, 0],
  ],
  pointy: [
    [0, -2],
    [2, -1],
    [2, 1],
    [0, 2],
    [-2, 1],
    [-2, -1],
  ],
  flat: [
    [-1, -2],
    [1, -2],
    [2, 0],
    [1, 2],
    [-1, 2],
    [-2, 0],
  ],
};
const CASING = '#0b1220c0';
const STEPS_PER_CORNER = 6;

export const middleOf = ({ x, y }: Tile): Point => ({ x: x + 0.5, y: y + 0.5 });

/** Draws on a canvas over a board of any grid. Points are in tiles and fractions. */
export class Pen {
  /** Those on screen. */
  readonly tiles: Tile[] = [];
  /** In pixels. */
  readonly tileWidth: number;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly board: PlacedBoard,
  ) {
    const [from, to] = [onPlane(board, { x: 0, y: 0 }), onPlane(board, { x: board.width, y: board.height })];
    const visible = grown({ left: from.x, top: from.y, right: to.x, bottom: to.y }, 1);
    board.geometry.forEachTile(visible, (tile) => this.tiles.push(tile));
    this.tileWidth = board.scale.x;
    Object.assign(context, { lineJoin: 'round', lineCap: 'round', textAlign: 'center', textBaseline: 'middle' });
  }

  /** Fills tiles, or with a width outlines each. `size` shrinks them. */
  shade(tiles: readonly Tile[], colour: string, { alpha = 1, width = 0, size = 1 } = {}): void {
    const { context } = this;
    const { scale, geometry } = this.board;
    const [across, down] = [(scale.x * size) / 4, (scale.y * geometry.tile.height * size) / 4];
    context.beginPath();
    for (const tile of tiles) {
      const { x, y } = this.onScreen(middleOf(tile));
      const corners = CORNERS[geometry.shape].map(([dx, dy]) => ({ x: x + dx * across, y: y + dy * down }));
      this.trace([...corners, corners[0]]);
    }
    if (width > 0) return this.stroke(colour, width);
    Object.assign(context, { fillStyle: colour, globalAlpha: alpha });
    context.fill();
    context.globalAlpha = 1;
  }

  line(points: readonly Point[], colour: string, { width = 2, isDashed = false } = {}): void {
    this.context.beginPath();
    this.trace(points.map((point) => this.onScreen(point)));
    this.context.setLineDash(isDashed ? [3, 6] : []);
    this.stroke(colour, width);
    this.context.setLineDash([]);
  }

  /** Short arrows, each on its tile and towards another. */
  arrows(steps: readonly (readonly [Tile, Tile])[], colour: string): void {
    const length = Math.min(9, this.tileWidth / 5);
    this.context.beginPath();
    for (const step of steps) {
      const [from, to] = step.map((tile) => this.onScreen(middleOf(tile)));
      const angle = Math.atan2(to.y - from.y, to.x - from.x);
      const along = ({ x, y }: Point, turn: number): Point => ({
        x: x + length * Math.cos(angle + turn),
        y: y + length * Math.sin(angle + turn),
      });
      const tip = along(from, 0);
      this.trace([along(from, Math.PI), tip]);
      this.trace([along(tip, 2.6), tip, along(tip, -2.6)]);
    }
    this.stroke(colour, 1.2);
  }

  dot(at: Point, colour: string): void {
    const { x, y } = this.onScreen(at);
    this.context.beginPath();
    this.context.arc(x, y, 4, 0, 2 * Math.PI);
    this.stroke(colour, 2);
  }

  part({ x, y, halfWidth, halfHeight, radius }: PlacedPart, colour: string, width: number): void {
    const points = [0, 1, 2, 3].flatMap((corner) =>
      Array.from({ length: STEPS_PER_CORNER + 1 }, (_, step) => {
        const angle = ((corner + step / STEPS_PER_CORNER) * Math.PI) / 2;
        return {
          x: x + (corner % 3 === 0 ? halfWidth : -halfWidth) + radius * Math.cos(angle),
          y: y + (corner < 2 ? halfHeight : -halfHeight) + radius * Math.sin(angle),
        };
      }),
    );
    this.line([...points, points[0]], colour, { width });
  }

  label(tile: Tile, text: string): void {
    const { context } = this;
    const { x, y } = this.onScreen(middleOf(tile));
    const font = `600 ${Math.min(13, this.tileWidth / 2.5)}px system-ui, sans-serif`;
    Object.assign(context, { font, fillStyle: '#fff', strokeStyle: CASING, lineWidth: 3 });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  private onScreen(point: Point): Point {
    const { geometry, origin, scale } = this.board;
    const { x, y } = geometry.toPlane(point);
    return { x: origin.x + x * scale.x, y: origin.y + y * scale.y };
  }

  private trace(points: readonly Point[]): void {
    points.forEach(({ x, y }, place) => (place === 0 ? this.context.moveTo(x, y) : this.context.lineTo(x, y)));
  }

  /** On a dark casing, so that it shows on any ground. */
  private stroke(colour: string, width: number): void {
    for (const style of [
      { strokeStyle: CASING, lineWidth: width + 2 },
      { strokeStyle: colour, lineWidth: width },
    ])
      Object.assign(this.context, style).stroke();
  }
}
