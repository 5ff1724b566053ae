import type { StageImage } from '../assets/stage-image.js';
import { boundsOf, type Box, type Size } from '../geometry.js';
import type { Skin, SkinOf } from '../layout/placed.js';
import type { Fill, Gradient } from '../nodes/fill.js';

type Context = CanvasRenderingContext2D;

/** What a skin may touch, which can be more than its node's box. */
export function extentOf(skin: Skin, { width, height }: Size): Box {
  const grown = (box: Box, by: number): Box => ({
    x: box.x - by,
    y: box.y - by,
    width: box.width + 2 * by,
    height: box.height + 2 * by,
  });
  if (skin.kind === 'polygon') return grown(boundsOf(skin.points), Math.ceil(skin.stroke?.width ?? 0) + 1);
  if (skin.kind !== 'text') return { x: 0, y: 0, width, height };
  const { x = 0, y = 0, blur = 0 } = skin.shadow ?? {};
  const reach = skin.lineHeight / 4 + (skin.outline?.width ?? 0) + Math.max(Math.abs(x), Math.abs(y)) + 1.5 * blur;
  return grown({ x: 0, y: 0, width, height: Math.max(height, skin.lines.length * skin.lineHeight) }, Math.ceil(reach));
}

/** Paints a skin as stage.css does, into a context that is already in its node's units. */
export function paint(context: Context, skin: Skin, size: Size): void {
  if (skin.kind === 'rectangle') paintRectangle(context, skin, size);
  if (skin.kind === 'polygon') paintPolygon(context, skin);
  if (skin.kind === 'sprite') paintSprite(context, skin, size);
  if (skin.kind === 'panel') paintPanel(context, skin, size);
  if (skin.kind === 'text') paintText(context, skin, size);
}

/** CSS gives a clear stop the hues of its neighbours, where a canvas would fade through grey. */
function addStops(context: Context, gradient: CanvasGradient, stops: Gradient['stops']): void {
  const colours = stops.map(([, colour]) => {
    context.fillStyle = 'transparent';
    context.fillStyle = colour;
    return context.fillStyle;
  });
  const cleared = (colour: string): string =>
    colour.startsWith('#') ? `${colour}00` : colour.replace(/, [\d.]+\)$/, ', 0)');
  colours.forEach((colour, index) => {
    const hues = colour.endsWith(', 0)')
      ? [index - 1, index + 1].map((side) => cleared(colours[side] ?? colour))
      : [colour];
    for (const hue of hues) gradient.addColorStop(stops[index][0], hue);
  });
}

function fillPath(context: Context, fill: Fill, { x, y, width, height }: Box): void {
  context.save();
  context.fillStyle = 'transparent';
  if (typeof fill === 'string') context.fillStyle = fill;
  else {
    let gradient: CanvasGradient;
    if (fill.shape === 'radial') {
      context.transform(width, 0, 0, height, x + fill.centre.x * width, y + fill.centre.y * height);
      gradient = context.createRadialGradient(0, 0, 0, 0, 0, Math.max(0, fill.radius));
    } else {
      const [right, down] = [Math.sin((fill.angle * Math.PI) / 180), -Math.cos((fill.angle * Math.PI) / 180)];
      const half = (Math.abs(width * right) + Math.abs(height * down)) / 2;
      context.translate(x + width / 2, y + height / 2);
      gradient = context.createLinearGradient(-right * half, -down * half, right * half, down * half);
    }
    addStops(context, gradient, fill.stops);
    context.fillStyle = gradient;
  }
  context.fill();
  context.restore();
}

function paintRectangle(
  context: Context,
  { fill, stroke, radius }: SkinOf<'rectangle'>,
  { width, height }: Size,
): void {
  context.roundRect(0, 0, width, height, Math.max(0, radius));
  fillPath(context, fill, { x: 0, y: 0, width, height });
  if (!stroke?.width) return;
  context.clip();
  Object.assign(context, { strokeStyle: stroke.colour, lineWidth: 2 * stroke.width }).stroke();
}

function paintPolygon(context: Context, { points, fill, stroke }: SkinOf<'polygon'>): void {
  for (const { x, y } of points) context.lineTo(x, y);
  context.closePath();
  fillPath(context, fill, boundsOf(points));
  if (stroke?.width)
    Object.assign(context, { strokeStyle: stroke.colour, lineWidth: stroke.width, lineJoin: 'round' }).stroke();
}

function paintSprite(context: Context, { image, frame, cloth, colour }: SkinOf<'sprite'>, size: Size): void {
  const draw = ({ element, size: own }: StageImage): void => {
    const [wide, tall] = [own.width / image.size.width, own.height / image.size.height];
    const { x, y, width, height, inset } = frame;
    if (element)
      context.drawImage(element, x * wide, y * tall, width * wide, height * tall, inset.x, inset.y, width, height);
  };
  context.scale(size.width / frame.whole.width, size.height / frame.whole.height);
  if (cloth) {
    draw(cloth);
    Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: colour });
    context.fillRect(0, 0, frame.whole.width, frame.whole.height);
    context.globalCompositeOperation = 'source-over';
  }
  draw(image);
}

function paintPanel(context: Context, { image, slice, border }: SkinOf<'panel'>, size: Size): void {
  if (!image.element) return;
  const shrink = Math.min(1, size.width / (2 * border.x), size.height / (2 * border.y));
  const { a, d } = context.getTransform();
  const cuts = (whole: number, edge: number): number[] => [0, edge, whole - edge, whole];
  const [fromX, fromY] = [cuts(image.size.width, slice.x), cuts(image.size.height, slice.y)];
  // On whole pixels, or seams would show.
  const toX = cuts(size.width, border.x * shrink).map((x) => Math.round(x * a) / a);
  const toY = cuts(size.height, border.y * shrink).map((y) => Math.round(y * d) / d);
  for (let part = 0; part < 9; part++) {
    const [i, j] = [part % 3, Math.floor(part / 3)];
    const cell = (xs: number[], ys: number[]): [number, number, number, number] => [
      xs[i],
      ys[j],
      xs[i + 1] - xs[i],
      ys[j + 1] - ys[j],
    ];
    context.drawImage(image.element, ...cell(fromX, fromY), ...cell(toX, toY));
  }
}

function paintText(context: Context, skin: SkinOf<'text'>, { width }: Size): void {
  const { font, textAlign, lineHeight, outline, shadow } = skin;
  Object.assign(context, { font, textAlign, fillStyle: skin.colour, lineJoin: 'round' });
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
  const x = { left: 0, center: width / 2, right: width }[textAlign];
  const write = (how: 'strokeText' | 'fillText'): void => {
    skin.lines.forEach((line, index) =>
      context[how](line, x, index * lineHeight + (lineHeight + ascent - descent) / 2),
    );
    context.shadowColor = 'transparent';
  };
  if (shadow) {
    // Shadows take no notice of the transform.
    const [shadowOffsetX, shadowOffsetY, shadowBlur] = [shadow.x, shadow.y, shadow.blur].map(
      (length = 0) => length * context.getTransform().a,
    );
    Object.assign(context, { shadowColor: shadow.colour, shadowOffsetX, shadowOffsetY, shadowBlur });
  }
  if (outline?.width) {
    Object.assign(context, { strokeStyle: outline.colour, lineWidth: 2 * outline.width });
    write('strokeText');
  }
  write('fillText');
}
