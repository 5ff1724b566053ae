// Turns the pictures that an art lists by name into those that it would otherwise work out.
import type { Art, Figurine, Picture } from '../../scene/art.js';
import { svg } from './plain.js';

const SHAPES = {
  circle: '<circle cx="50" cy="50" r="44"',
  square: '<rect x="6" y="6" width="88" height="88" rx="10"',
  diamond: '<polygon points="50,4 96,50 50,96 4,50"',
  triangle: '<polygon points="50,6 95,90 5,90"',
  star: '<polygon points="50,4 62,37 97,38 69,59 79,93 50,73 21,93 31,59 3,38 38,37"',
} as const;
const USUAL_SIZE = 0.8;

/** As character references, so that it stays text. */
const escaped = (text: string): string => [...text].map((each) => `&#${each.codePointAt(0) ?? 32};`).join('');

function picturesOf(given: Figurine): readonly Picture[] {
  if (Array.isArray(given)) return (given as readonly Figurine[]).flatMap(picturesOf);
  if ('image' in given) return [given];
  const { shape, icon, colour, size = USUAL_SIZE, ...rest } = given as Extract<Figurine, { size?: number }>;
  const outline = shape && SHAPES[shape];
  if (shape ? !outline : !icon)
    throw new Error(`A picture needs an image, an icon, or a shape: ${Object.keys(SHAPES).join(', ')}.`);
  const edge = outline ? `${outline} fill="none" stroke="#10131a" stroke-width="6" stroke-linejoin="round"/>` : '';
  const sign = `<text x="50" y="52" text-anchor="middle" dominant-baseline="central" font-family="sans-serif" font-size="${shape ? 46 : 80}" fill="#fff">${escaped(icon ?? '')}</text>`;
  return [
    { ...rest, image: svg(edge + sign), cloth: outline && svg(`${outline}/>`), colour, width: size, height: size },
  ];
}

function resolved(table: Readonly<Record<string, Figurine | undefined>> = {}): Map<string, readonly Picture[]> {
  return new Map(Object.entries(table).flatMap(([name, given]) => (given ? [[name, picturesOf(given)] as const] : [])));
}

export function withTables(art: Art | undefined): Art | undefined {
  if (!art?.terrain && !art?.actors) return art;
  const [terrain, actors] = [resolved(art.terrain), resolved(art.actors)];
  return {
    ...art,
    tile: (view, tile) => terrain.get(view.terrain[tile.y][tile.x]) ?? art.tile?.(view, tile) ?? [],
    actor: (actor) => actors.get(actor.kind) ?? art.actor?.(actor),
  };
}
