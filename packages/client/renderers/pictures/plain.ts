// The pictures of a game that has none.
import type { Picture } from '../../scene/art.js';
import type { Geometry, Shape } from '../camera/geometry.js';

/** In turns every actor is a unit. */
export type Role = 'unit' | 'building' | 'item' | 'missile';

/** The corners of a tile in a box of 100 × 100. */
export const OUTLINES: Readonly<Record<Shape, string>> = {
  square: '0,0 100,0 100,100 0,100',
  diamond: '50,0 100,50 50,100 0,50',
  pointy: '50,0 100,25 100,75 50,100 0,75 0,25',
  flat: '25,0 75,0 100,50 75,100 25,100 0,50',
};

/** The address of an image that stretches a drawing of 100 × 100 to any size. */
export function svg(drawing: string): string {
  const attributes = 'width="100" height="100" viewBox="0 0 100 100" preserveAspectRatio="none"';
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${drawing}</svg>`)}`;
}

export const shrunk = (share: number): string => `transform="translate(50 50) scale(${share}) translate(-50 -50)"`;

export function plainTile(shape: Shape, colour: string): Picture {
  const outline = `points="${OUTLINES[shape]}"`;
  return {
    colour,
    layer: -Infinity,
    // The stroke closes the seams between slanted edges.
    cloth: svg(`<polygon ${outline} stroke="#000" stroke-width="2"/>`),
    image: svg(
      `<g fill="none"><polygon ${outline} stroke="#000" stroke-opacity=".3" stroke-width="3.5"/>` +
        `<polygon ${outline} ${shrunk(0.92)} stroke="#fff" stroke-opacity=".07" stroke-width="3"/></g>`,
    ),
  };
}

/** A token in the seat's colour with the kind's initial: round if it moves, square if it is a building. */
export function plainActor(kind: string, role: Role, width: number, { tile, shape }: Geometry): Picture[] {
  if (role === 'missile') {
    const image = svg('<circle cx="50" cy="50" r="38" fill="#fff" stroke="#10131a" stroke-width="14"/>');
    return [{ image, width: 0.22, height: 0.22 / tile.height }];
  }
  const body = `<rect x="7" y="5" width="86" height="86" rx="${role === 'building' ? 12 : 43}"`;
  const initial = `&#${kind.toUpperCase().codePointAt(0) ?? 32};`;
  const side = width * (shape === 'diamond' ? 0.52 : role === 'building' ? 0.96 : role === 'item' ? 0.5 : 0.76);
  const image = svg(
    `<linearGradient id="light" x2="0" y2="1"><stop stop-color="#fff" stop-opacity=".3"/><stop offset="1" stop-opacity=".25"/></linearGradient>` +
      `${body} fill="url(#light)" stroke="#10131a" stroke-width="9"/>${body} fill="none" stroke="#fff" stroke-width="5"/>` +
      `<text x="50" y="65" text-anchor="middle" font-family="sans-serif" font-size="46" font-weight="700" fill="#fff"` +
      ` stroke="#10131a" stroke-width="7" stroke-linejoin="round" paint-order="stroke">${initial}</text>`,
  );
  const height = side / tile.height;
  return [{ image, cloth: svg(`${body}/>`), width: side, height, y: shape === 'diamond' ? -0.3 * height : 0 }];
}

export const PLAIN_EFFECT = svg(
  '<radialGradient id="glow"><stop stop-color="#fff"/><stop offset=".45" stop-color="#ffe9a8"/>' +
    '<stop offset="1" stop-color="#ffe9a8" stop-opacity="0"/></radialGradient><circle cx="50" cy="50" r="50" fill="url(#glow)"/>',
);
