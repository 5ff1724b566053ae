import type { Point } from 'tilewright/engine';
import { boxAt, union, type Box } from '../camera/box.js';
import type { Figure } from './figure.js';

/** A picture's edges are mostly empty, so only so much of its width and height takes the pointer. */
const SOLID_WIDTH = 0.7;
const SOLID_HEIGHT = 0.85;

const canBePicked = ({ role, leaves }: Figure): boolean => role !== 'missile' && leaves === Infinity;

/** What takes the pointer, from the figure's centre. */
function bodyOf({ outfit: { box }, extent, role }: Figure): Box {
  const share = role === 'unit' ? SOLID_WIDTH : 1;
  return union(boxAt({ x: 0, y: 0 }, extent.width * share, extent.height * share), {
    left: box.left * SOLID_WIDTH,
    top: box.top * SOLID_HEIGHT,
    right: box.right * SOLID_WIDTH,
    bottom: box.bottom * SOLID_HEIGHT,
  });
}

function touches(figure: Figure, { left, top, right, bottom }: Box): boolean {
  const { x, y } = figure;
  const body = bodyOf(figure);
  return x + body.right >= left && x + body.left <= right && y + body.bottom >= top && y + body.top <= bottom;
}

export function figuresIn(figures: readonly Figure[], box: Box): Figure[] {
  return figures.filter((figure) => canBePicked(figure) && touches(figure, box));
}

/** The figure drawn at a point, else one within `slop` of it. In a crowd it is the one whose middle is nearest. */
export function figureAt(figures: readonly Figure[], point: Point, slop: number): Figure | undefined {
  const near = figuresIn(figures, boxAt(point, 2 * slop, 2 * slop));
  const under = figuresIn(near, boxAt(point, 0, 0));
  const candidates = under.length > 0 ? under : near.filter(({ role }) => role === 'unit');
  const distance = (figure: Figure): number => {
    const { top, bottom } = bodyOf(figure);
    return Math.hypot(figure.x - point.x, figure.y + (top + bottom) / 2 - point.y);
  };
  return candidates.sort((a, b) => distance(a) - distance(b)).at(0);
}

/** In turns: the figure whose body rises over a point, up to just short of the middle of the tile behind it. */
export function figureRisingOver(figures: readonly Figure[], point: Point): Figure | undefined {
  return figures.findLast(({ x, y, outfit: { box }, extent }) => {
    const top = Math.max(box.top * SOLID_HEIGHT, extent.height * -0.82);
    return extent.width === 1 && Math.abs(point.x - x) < 0.16 && point.y < y && point.y > y + top;
  });
}
