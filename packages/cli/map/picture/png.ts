import { createCanvas, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import type { Outline } from './outlines.js';
import type { Picture } from './picture.js';

/** The canvas records each stroke until it is read, so a large one is painted in bands. */
const BAND_TILES = 1 << 16;

function drawOutline(context: SKRSContext2D, { path, fill, stroke, label }: Outline): void {
  const shape = new Path2D(path);
  if (fill) Object.assign(context, { fillStyle: fill }).fill(shape);
  if (stroke)
    Object.assign(context, { strokeStyle: stroke.colour, lineWidth: stroke.width, lineJoin: 'round' }).stroke(shape);
  if (!label) return;
  const font = `bold ${label.size}px sans-serif`;
  Object.assign(context, { font, fillStyle: label.colour, textAlign: 'center', textBaseline: 'middle' });
  context.fillText(label.text, label.x, label.y);
}

export function toPng({ size, pixels, scale, under, painter, over }: Picture): Uint8Array {
  const canvas = createCanvas(pixels.width, pixels.height);
  const context = canvas.getContext('2d');
  const flush = (): void => void context.getImageData(0, 0, 1, 1);
  context.scale(scale, scale);
  for (const outline of under) drawOutline(context, outline);
  const { cell } = painter.stamps.geometry;
  const band = Math.ceil((BAND_TILES * cell.width * cell.height * scale) / size.width);
  for (let row = 0; row < pixels.height; row += band) {
    const box = { left: 0, top: row / scale, right: size.width, bottom: (row + band) / scale };
    context.save();
    context.beginPath();
    context.rect(0, box.top, size.width, box.bottom - box.top);
    context.clip();
    painter.paintPicture(context as unknown as CanvasRenderingContext2D, box);
    context.restore();
    flush();
  }
  for (const outline of over) drawOutline(context, outline);
  return canvas.toBuffer('image/png');
}
