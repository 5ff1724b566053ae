import type { Rows, Sighting } from 'tilewright/engine';
import type { Matrix } from '../../stage/geometry.js';
import { clamp, isSameBox, type Box } from '../camera/box.js';
import type { Geometry } from '../camera/geometry.js';
import { createContext } from './context.js';
import { FOG_COLOUR } from './palette.js';
import type { Scenery } from './scenery.js';

/** By sighting. Over 1 for the unknown, so that its soft edge lies on the known tiles beside it. */
const DARKNESS = [1.35, 0.5, 0];
const LIFT_MS = 260;
/** Past this many tiles, each is too small on screen to need four pixels a side. */
const MOST_FINE_TILES = 3000;

/** The fog over the part of a square grid that is near the screen, as a small image with soft edges. */
export class Veil {
  /** Places the image's pixels on the plane. */
  matrix: Matrix = [1, 0, 0, 1, 0, 0];
  /** True while it has not caught up with the fog, and wants more frames. */
  isLifting = false;
  private readonly context = createContext(1, 1);
  private image = new ImageData(1, 1);
  private range: Box | undefined;
  private fog: Rows<Sighting> | undefined;
  private grain = 1;
  /** By tile of the range, with a border of one. */
  private levels = new Float32Array(0);
  private readonly geometry: Geometry;
  /** How many tiles it reaches past the board, to cover what sticks out. In real time the board's surround is dark too. */
  private readonly overhang: number;

  constructor({ geometry, isLive }: Scenery) {
    this.geometry = geometry;
    this.overhang = isLive ? 2 : 0;
  }

  get canvas(): HTMLCanvasElement {
    return this.context.canvas;
  }

  /** Moves the image `ms` nearer to the fog. Says whether it changed. */
  update(fog: Rows<Sighting>, area: Box, ms: number): boolean {
    const range = this.geometry.rangeOf(area, this.overhang);
    const hasMoved = !isSameBox(range, this.range);
    if (range.right <= range.left || range.bottom <= range.top) return (this.isLifting = false);
    if (!hasMoved && !this.isLifting && fog === this.fog) return false;
    this.fog = fog;
    if (hasMoved) this.moveTo(range);
    if (!this.approach(fog, range, hasMoved ? Infinity : ms / LIFT_MS) && !hasMoved) return false;
    this.blur(range.right - range.left, range.bottom - range.top);
    return true;
  }

  private moveTo(range: Box): void {
    const [columns, rows] = [range.right - range.left, range.bottom - range.top];
    const grain = (this.grain = columns * rows > MOST_FINE_TILES ? 2 : 4);
    const [a, b, c, d] = this.geometry.matrix;
    const { x, y } = this.geometry.toPlane({ x: range.left, y: range.top });
    this.range = range;
    this.matrix = [a / grain, b / grain, c / grain, d / grain, x, y];
    this.levels = new Float32Array((columns + 2) * (rows + 2));
    this.image = new ImageData(columns * grain, rows * grain);
    new Uint32Array(this.image.data.buffer).fill(FOG_COLOUR[0] | (FOG_COLOUR[1] << 8) | (FOG_COLOUR[2] << 16));
    Object.assign(this.canvas, { width: this.image.width, height: this.image.height });
  }

  private approach(fog: Rows<Sighting>, range: Box, step: number): boolean {
    const { levels } = this;
    const { width, height } = this.geometry.map;
    let [hasChanged, isLifting, index] = [false, false, 0];
    for (let y = range.top - 1; y <= range.bottom; y++) {
      const row = fog[clamp(y, 0, height - 1)];
      for (let x = range.left - 1; x <= range.right; x++, index++) {
        const gap = DARKNESS[row[clamp(x, 0, width - 1)]] - levels[index];
        if (Math.abs(gap) < 0.001) continue;
        levels[index] += clamp(gap, -step, step);
        hasChanged = true;
        isLifting ||= Math.abs(gap) > step;
      }
    }
    this.isLifting = isLifting;
    return hasChanged;
  }

  /** Each pixel is a quadratic B-spline of the 3 × 3 tiles round it, first down and then across. */
  private blur(columns: number, rows: number): void {
    const { levels, grain } = this;
    const { data } = this.image;
    const stride = columns + 2;
    const before = Float32Array.from({ length: grain }, (_, part) => (1 - (part + 0.5) / grain) ** 2 / 2);
    const after = before.toReversed();
    const line = new Float32Array(stride);
    let alpha = 3;
    for (let y = 0; y < rows * grain; y++) {
      const first = Math.floor(y / grain) * stride;
      const [above, below] = [before[y % grain], after[y % grain]];
      for (let x = 0; x < stride; x++) {
        const own = levels[first + stride + x];
        line[x] = 255 * (own + (levels[first + x] - own) * above + (levels[first + 2 * stride + x] - own) * below);
      }
      for (let x = 1; x <= columns; x++) {
        const own = line[x];
        const left = line[x - 1] - own;
        const right = line[x + 1] - own;
        for (let part = 0; part < grain; part++, alpha += 4)
          data[alpha] = own + left * before[part] + right * after[part];
      }
    }
    this.context.putImageData(this.image, 0, 0);
  }
}
