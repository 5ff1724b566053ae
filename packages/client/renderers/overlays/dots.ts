import { NEUTRAL } from 'tilewright/engine';
import type { Figure } from '../motion/figure.js';
import type { Palette } from '../pictures/palette.js';

const NEUTRAL_DOT = '#f6e7b2';
/** Past this many, a rim round each would hide the colours. */
const MOST_RIMMED = 500;

/** Draws actors as dots in their seats' colours, at `scale` pixels to a tile and at least `smallest` across. */
export function paintDots(
  context: CanvasRenderingContext2D,
  figures: readonly Figure[],
  palette: Palette,
  scale: number,
  smallest: number,
): void {
  const paint = (colourOf: (figure: Figure) => string, rim: number): void => {
    let last = '';
    for (const figure of figures) {
      if (figure.role === 'missile') continue;
      const colour = colourOf(figure);
      if (colour !== last) context.fillStyle = last = colour;
      const side = Math.round(Math.max(smallest, figure.extent.width * scale)) + 2 * rim;
      context.fillRect(Math.round(figure.x * scale - side / 2), Math.round(figure.y * scale - side / 2), side, side);
    }
  };
  // A light rim sets the black seat off from forest and fog.
  if (figures.length <= MOST_RIMMED) paint(({ actor }) => (actor.seat === NEUTRAL ? '#0008' : '#fff9'), 1);
  paint(
    ({ isSelected, actor: { seat } }) => (isSelected ? '#fff' : seat === NEUTRAL ? NEUTRAL_DOT : palette.seat(seat)),
    0,
  );
}
