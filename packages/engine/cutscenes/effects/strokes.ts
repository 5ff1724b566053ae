import type { Point } from '../../playground/index.js';
import type { Shape } from '../frame.js';
import { GLYPH_HEIGHT, strokesOf } from './pen-font.js';

/** In the font's units. */
const [GAP, SPACE, PEN, LEAST_STROKE] = [2.2, 2.5, 0.85, 2];
const SMALL_CAPITAL = 0.76;
const MOST_CHARACTERS = 60;
/** In hundredths of the screen's shorter side. A longer text is made smaller. */
const WIDEST = 92;

type Mark = { readonly length: number } & (
  { readonly points: Point[] } | { readonly character: string; readonly x: number }
);

const lengthOf = (points: readonly Point[]): number =>
  points.slice(1).reduce((sum, { x, y }, at) => sum + Math.hypot(x - points[at].x, y - points[at].y), 0);

function layOut(text: string): { marks: Mark[]; width: number } {
  const marks: Mark[] = [];
  let left = 0;
  for (const character of text.match(/\P{M}\p{M}*/gu)?.slice(0, MOST_CHARACTERS) ?? []) {
    const capital = character.toUpperCase();
    const scale = capital === character ? 1 : SMALL_CAPITAL;
    const strokes = strokesOf(capital)?.map((stroke) =>
      stroke.map(({ x, y }) => ({ x: left + x * scale, y: GLYPH_HEIGHT / 2 - (GLYPH_HEIGHT - y) * scale })),
    );
    if (strokes) {
      marks.push(...strokes.map((points) => ({ points, length: Math.max(LEAST_STROKE, lengthOf(points)) })));
      left = Math.max(...strokes.flat().map(({ x }) => x));
    } else if (character.trim() === '') left += SPACE;
    else {
      const width = /[\u2e80-\uffff]/.test(character) ? GLYPH_HEIGHT : 0.65 * GLYPH_HEIGHT;
      marks.push({ character, x: left + width / 2, length: 2 * GLYPH_HEIGHT });
      left += width;
    }
    left += GAP;
  }
  return { marks, width: left - GAP };
}

/** One line of text, of which a share has been written. What the pen has no strokes for fades in when its turn comes. */
export function writtenText(
  { text, size, ...style }: Omit<Shape, 'type'> & { text: string; size: number },
  share: number,
): Shape[] {
  const { marks, width } = layOut(text);
  const unit = Math.min(size / GLYPH_HEIGHT, WIDEST / width);
  let ink = share * marks.reduce((sum, { length }) => sum + length, 0);
  return marks.flatMap((mark, place): Shape[] => {
    const shown = share === 1 ? 1 : Math.min(1, ink / mark.length);
    const common = { ...style, label: place === 0 ? text : '' };
    ink -= mark.length;
    if (shown <= 0) return [];
    if ('character' in mark) {
      const points = [{ x: (mark.x - width / 2) * unit, y: 0 }];
      return [
        {
          ...common,
          type: 'text',
          text: mark.character,
          points,
          size: 1.25 * GLYPH_HEIGHT * unit,
          opacity: shown * (style.opacity ?? 1),
        },
      ];
    }
    const points = mark.points.map(({ x, y }) => ({ x: (x - width / 2) * unit, y: y * unit }));
    return [{ ...common, type: 'line', points, size: PEN * unit, shown }];
  });
}
