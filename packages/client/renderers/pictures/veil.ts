import type { Rows, Sighting } from 'tilewright/engine';
import type { Matrix } from '../../stage/geometry.js';
import { clamp, isSameBox, type Box } from '../camera/box.js';
import type { Geometry } from '../camera/geometry.js';
import { FOG_COLOUR } from './palette.js';
import type { Scenery } from './scenery.js';

/** By sighting. Over 1 for the unknown, so that its soft edge lies on the known tiles beside it. */
const DARKNESS = [1.35, 0.5, 0];
const LIFT_MS = 260;
/** Past this many tiles, each is too small on screen to need four pixels a side. */
const MOST_FINE_TILES = 3000;

const weightsFor = (grain: number): Float32Array =>
  Float32Array.from({ length: grain }, (_, part) => (1 - (part + 0.5) / grain) ** 2 / 2);
/** By the pixels to a tile's side, and for each of them: how much the tile before counts. */
const WEIGHTS = { 2: weightsFor(2), 4: weightsFor(4) };

/** The fog over the part of a square grid that is near the screen, as a small image with soft edges. */
export class Veil {
  /** Places the image's pixels on the plane. */
  matrix: Matrix = [1, 0, 0, 1, 0, 0];
  /** True while it has not caught up with the fog, and wants more frames. */
  isLifting = false;
  image = new ImageData(1, 1);
  private area: Box | undefined;
  private range: Box | undefined;
  private fog: Rows<Sighting> | undefined;
  private grain: keyof typeof WEIGHTS = 2;
  /** By tile of the range, with a border of one. */
  private levels = new Float32Array(0);
  /** The same, as the fog has them now. */
  private goals = new Float32Array(0);
  /** The same: 1 where a tile's pixels are behind the levels round it. */
  private stale = new Uint8Array(0);
  private readonly geometry: Geometry;
  /** How many tiles it reaches past the board, to cover what sticks out. In real time the board's surround is dark too. */
  private readonly overhang: number;

  constructor({ geometry, isLive }: Scenery) {
    this.geometry = geometry;
    this.overhang = isLive ? 2 : 0;
  }

  /** Moves the image `ms` nearer to the fog. Says whether it changed. */
  update(fog: Rows<Sighting>, area: Box, ms: number): boolean {
    const range = (isSameBox(area, this.area) && this.range) || this.geometry.rangeOf(area, this.overhang);
    const hasMoved = !isSameBox(range, this.range);
    if (range.right <= range.left || range.bottom <= range.top) return (this.isLifting = false);
    if (!hasMoved && !this.isLifting && fog === this.fog) return false;
    if (hasMoved) this.moveTo(range);
    if (hasMoved || fog !== this.fog) this.aimAt(fog, hasMoved ? undefined : this.fog, range);
    [this.area, this.fog] = [area, fog];
    if (!this.approach(range, hasMoved ? Infinity : ms / LIFT_MS) && !hasMoved) return false;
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
    this.goals = this.levels.slice();
    this.stale = new Uint8Array(this.levels.length).fill(1);
    this.image = new ImageData(columns * grain, rows * grain);
    new Uint32Array(this.image.data.buffer).fill(FOG_COLOUR[0] | (FOG_COLOUR[1] << 8) | (FOG_COLOUR[2] << 16));
  }

  private aimAt(fog: Rows<Sighting>, before: Rows<Sighting> | undefined, { left, top, right, bottom }: Box): void {
    const { goals } = this;
    const { width, height } = this.geometry.map;
    for (let y = top - 1; y <= bottom; y++) {
      const row = fog[clamp(y, 0, height - 1)];
      if (row === before?.[clamp(y, 0, height - 1)]) continue;
      let index = (y - top + 1) * (right - left + 2);
      for (let x = left - 1; x <= right; x++) goals[index++] = DARKNESS[row[clamp(x, 0, width - 1)]];
    }
  }

  private approach({ left, right }: Box, step: number): boolean {
    const { levels, goals, stale } = this;
    const stride = right - left + 2;
    let hasChanged = false;
    this.isLifting = false;
    for (let index = 0; index < levels.length; index++) {
      const gap = goals[index] - levels[index];
      if (gap === 0) continue;
      const isShort = Math.abs(gap) > step;
      levels[index] = isShort ? levels[index] + Math.sign(gap) * step : goals[index];
      for (let near = index - stride; near <= index + stride; near += stride)
        stale.fill(1, Math.max(0, near - 1), Math.max(0, near + 2));
      hasChanged = true;
      this.isLifting ||= isShort;
    }
    return hasChanged;
  }

  /** Paints the stale tiles, in runs along their rows. */
  private blur(columns: number, rows: number): void {
    const { stale } = this;
    const stride = columns + 2;
    for (let y = 0; y < rows; y++) {
      const first = (y + 1) * stride + 1;
      for (let from = 0, to = 0; from < columns; from = ++to) {
        while (to < columns && stale[first + to] === 1) to++;
        if (to > from) this.blurRun(y, from, to, stride);
      }
    }
    stale.fill(0);
  }

  /** Each pixel is a quadratic B-spline of the 3 × 3 tiles round it, first down and then across. */
  private blurRun(y: number, from: number, to: number, stride: number): void {
    const { levels, grain } = this;
    const { data, width } = this.image;
    const weights = WEIGHTS[grain];
    for (let line = 0; line < grain; line++) {
      const above = weights[line];
      const below = weights[grain - 1 - line];
      let alpha = 4 * ((y * grain + line) * width + from * grain) + 3;
      let left = 0;
      let own = 0;
      for (let x = from; x < to + 2; x++) {
        const at = (y + 1) * stride + x;
        const level = levels[at];
        const right = 255 * (level + (levels[at - stride] - level) * above + (levels[at + stride] - level) * below);
        for (let part = x < from + 2 ? grain : 0; part < grain; part++, alpha += 4)
          data[alpha] = own + (left - own) * weights[part] + (right - own) * weights[grain - 1 - part];
        left = own;
        own = right;
      }
    }
  }
}
