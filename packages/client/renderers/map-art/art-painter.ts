import type { GameMap, MapArt } from 'tilewright/engine';
import { multiply, type Matrix } from '../../stage/geometry.js';
import type { Box } from '../camera/box.js';
import type { ArtImages } from './art-images.js';
import type { Stamp } from './stamp.js';
import { Stamps, type Moment } from './stamps.js';

const NO_ART: MapArt = { tileWidth: 32, tileHeight: 32, layers: [] };

/** Paints a map's art on a 2D canvas. */
export class ArtPainter {
  readonly stamps: Stamps;
  private readonly background: string | undefined;

  constructor(
    map: GameMap,
    private readonly images: ArtImages,
  ) {
    this.stamps = new Stamps(map, map.art ?? NO_ART);
    this.background = map.art?.background;
  }

  /** As `paintPicture`, for a box and a transform that are in the plane's lengths. */
  paint(context: CanvasRenderingContext2D, { left, top, right, bottom }: Box, moment?: Moment): number {
    const { pitch, origin } = this.stamps.geometry;
    const [across, down] = [
      (x: number): number => x * pitch.width + origin.x,
      (y: number): number => y * pitch.width + origin.y,
    ];
    context.save();
    context.scale(1 / pitch.width, 1 / pitch.width);
    context.translate(-origin.x, -origin.y);
    const box = { left: across(left), top: down(top), right: across(right), bottom: down(bottom) };
    const msUnchanged = this.paintPicture(context, box, moment);
    context.restore();
    return msUnchanged;
  }

  /** Paints what lies in a box of the picture. Gives the milliseconds until an animated tile in it changes. */
  paintPicture(context: CanvasRenderingContext2D, box: Box, moment?: Moment): number {
    const { a, b, c, d, e, f } = context.getTransform();
    const { width, height } = this.stamps.geometry.size;
    context.save();
    if (this.background) {
      context.fillStyle = this.background;
      context.fillRect(0, 0, width, height);
    }
    const stamp = (each: Stamp): void => this.stamp(context, each, multiply([a, b, c, d, e, f], each.matrix));
    const msUnchanged = this.stamps.forEach(box, stamp, moment);
    context.restore();
    return msUnchanged;
  }

  private stamp(context: CanvasRenderingContext2D, stamp: Stamp, matrix: Matrix): void {
    const { x, y, width, height } = stamp.part;
    const [a, b, c, d, e, f] = matrix;
    // Tiles whose corners lie between pixels would show seams.
    const snap = (start: number, step: number, count: number): number =>
      (Math.round(start + step * count) - Math.round(start)) / count;
    if (Math.abs(a * b) + Math.abs(c * d) > 1e-9) context.setTransform(a, b, c, d, e, f);
    else
      context.setTransform(
        snap(e, a, width),
        snap(f, b, width),
        snap(e, c, height),
        snap(f, d, height),
        Math.round(e),
        Math.round(f),
      );
    context.globalAlpha = stamp.opacity;
    context.imageSmoothingEnabled = Math.hypot(a, b) < 0.999;
    const image = this.images.get(stamp);
    if (image) return context.drawImage(image, x, y, width, height, 0, 0, width, height);
    if (stamp.colour === undefined) return;
    context.fillStyle = stamp.colour;
    context.fillRect(0, 0, width, height);
  }
}
