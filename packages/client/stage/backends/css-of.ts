import { boundsOf, type Box, type Size } from '../geometry.js';
import type { Skin, SkinOf } from '../layout/placed.js';
import type { Fill } from '../nodes/fill.js';

const url = (address: string): string => `url("${address.replace(/["\\\n\r]/g, encodeURIComponent)}")`;
const px = (...values: number[]): string => values.map((value) => `${value}px`).join(' ');

function fillOf(fill: Fill): string {
  if (typeof fill === 'string') return fill;
  const stops = fill.stops.map(([at, colour]) => `${colour} ${at * 100}%`).join(',');
  if (fill.shape === 'linear') return `linear-gradient(${fill.angle}deg,${stops})`;
  const radius = `${fill.radius * 100}%`;
  return `radial-gradient(${radius} ${radius} at ${fill.centre.x * 100}% ${fill.centre.y * 100}%,${stops})`;
}

function outlineOf({ points, stroke }: SkinOf<'polygon'>, box: Box): string {
  if (!stroke) return 'none';
  const shape = `points="${points.map(({ x, y }) => `${x},${y}`).join(' ')}" fill="none" stroke-linejoin="round"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box.x} ${box.y} ${box.width} ${box.height}">
    <polygon ${shape} stroke="${stroke.colour.replace(/["<&]/g, '')}" stroke-width="${stroke.width}"/></svg>`;
  return url(`data:image/svg+xml,${encodeURIComponent(svg)}`);
}

/** Custom properties that stage.css reads, so that a game's own rules win over them. */
export function cssOf(skin: Skin, { width, height }: Size): Record<string, string> {
  switch (skin.kind) {
    case 'group':
      return {};
    case 'rectangle':
      return {
        '--tw-fill': fillOf(skin.fill),
        '--tw-corner': px(skin.radius),
        '--tw-stroke': skin.stroke ? `inset 0 0 0 ${px(skin.stroke.width)} ${skin.stroke.colour}` : 'none',
      };
    case 'polygon': {
      const inner = boundsOf(skin.points);
      const edge = skin.stroke?.width ?? 0;
      const outer = {
        x: inner.x - edge,
        y: inner.y - edge,
        width: inner.width + 2 * edge,
        height: inner.height + 2 * edge,
      };
      const insetOf = (box: Box): string => px(box.y, width - box.x - box.width, height - box.y - box.height, box.x);
      return {
        '--tw-fill': fillOf(skin.fill),
        '--tw-shape': `polygon(${skin.points.map(({ x, y }) => px(x - inner.x, y - inner.y)).join(',')})`,
        '--tw-inset': insetOf(inner),
        '--tw-stroke': outlineOf(skin, outer),
        '--tw-stroke-inset': insetOf(outer),
      };
    }
    case 'sprite': {
      const { image, frame, cloth } = skin;
      const zoom = `scale(${width / frame.whole.width},${height / frame.whole.height})`;
      return {
        '--tw-image': url(image.address),
        '--tw-cloth': cloth ? url(cloth.address) : 'none',
        '--tw-colour': cloth ? skin.colour : 'transparent',
        '--tw-cut': `${px(-frame.x, -frame.y)} / ${px(image.size.width, image.size.height)}`,
        '--tw-cut-width': px(frame.width),
        '--tw-cut-height': px(frame.height),
        '--tw-cut-place': `${zoom} translate(${px(frame.inset.x)},${px(frame.inset.y)})`,
      };
    }
    case 'panel':
      return {
        '--tw-image': url(skin.image.address),
        '--tw-slice': `${skin.slice.y} ${skin.slice.x} fill / ${px(skin.border.y, skin.border.x)}`,
      };
    case 'text': {
      const { outline, shadow } = skin;
      return {
        '--tw-font': skin.font,
        '--tw-line-height': px(skin.lineHeight),
        '--tw-text-align': skin.textAlign,
        '--tw-colour': skin.colour,
        '--tw-stroke': outline ? `${px(2 * outline.width)} ${outline.colour}` : '0',
        '--tw-shadow': shadow ? `${px(shadow.x ?? 0, shadow.y ?? 0, shadow.blur ?? 0)} ${shadow.colour}` : 'none',
      };
    }
  }
}
