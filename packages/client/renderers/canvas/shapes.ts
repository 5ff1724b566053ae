import type { Cutout } from '../pictures/cutouts.js';
import { OUTLINES, shrunk, svg } from '../pictures/plain.js';
import type { Scenery } from '../pictures/scenery.js';

export type Shapes = Readonly<Record<'solid' | 'tile' | 'inlay' | 'border' | 'dot' | 'ring' | 'frame', Cutout>>;

/** White shapes for marks, rings and bars, which take their colours from a tint. */
export function createShapes({ cutouts, geometry }: Scenery): Shapes {
  const outline = `polygon points="${OUTLINES[geometry.shape]}"`;
  const cut = (drawing: string, side = 1): Cutout => cutouts.of({ image: svg(drawing), width: side, height: side });
  /** A light line on a dark one shows on any ground. */
  const lined = (shape: string, width: number): string =>
    `<${shape} fill="none" stroke="#000" stroke-opacity=".35" stroke-width="${width * 1.9}" stroke-linejoin="round"/>` +
    `<${shape} fill="#fff" fill-opacity=".12" stroke="#fff" stroke-width="${width}" stroke-linejoin="round"/>`;
  return {
    solid: cut('<rect width="100" height="100" fill="#fff"/>', 0.02),
    tile: cut(`<${outline} fill="#fff" stroke="#fff" stroke-width="2"/>`),
    inlay: cut(`<${outline} ${shrunk(0.9)} fill="#fff"/>`),
    border: cut(lined(`${outline} ${shrunk(0.88)}`, 5)),
    dot: cut('<circle cx="50" cy="50" r="48" fill="#1d1a26"/><circle cx="50" cy="50" r="34" fill="#fff"/>', 0.3),
    ring: cut(lined('circle cx="50" cy="50" r="43"', 6.5)),
    frame: cut(lined(`${outline} ${shrunk(0.95)}`, 1.8), 3),
  };
}
