import { cubicBezier, eases } from 'animejs/easings';
import { show } from '../json.js';
import { suggest } from '../suggest.js';
import { ExpressionError } from './expressions/values.js';
import type { Curve } from './format.js';

export type Easing = (share: number) => number;

const NAMES = ['in', 'out', 'inOut'].flatMap((way) =>
  ['Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Circ', 'Expo', 'Back', 'Elastic', 'Bounce'].map((name) => way + name),
);

export function easingOf(curve: Curve = 'linear'): Easing {
  if (typeof curve !== 'string') {
    const [x1, y1, x2, y2] = curve;
    if (curve.length === 4 && [x1, x2].every((x) => x >= 0 && x <= 1) && [y1, y2].every((y) => Math.abs(y) <= 100))
      return cubicBezier(x1, y1, x2, y2);
    throw new ExpressionError('must be [x1, y1, x2, y2] as in CSS, with each x from 0 to 1 and each y within 100.');
  }
  if (curve === 'linear') return (share) => share;
  if (curve === 'step') return Math.floor;
  // Between two values alone, a cubic spline starts and ends at rest.
  if (curve === 'cubic') return (share) => hermite(0, 1, 0, 0, share);
  if (!NAMES.includes(curve))
    throw new ExpressionError(`${show(curve)} is no curve. ${suggest(curve, ['linear', 'step', 'cubic', ...NAMES])}`);
  const ease: unknown = Reflect.get(eases, curve);
  // These two take parameters, so anime.js offers them as factories.
  return /Back|Elastic/.test(curve) ? (ease as () => Easing)() : (ease as Easing);
}

/** The cubic that leaves `from` and reaches `to` with the given slopes. */
export function hermite(from: number, to: number, leaving: number, arriving: number, share: number): number {
  const rest = 1 - share;
  return from + (to - from) * share * share * (3 - 2 * share) + share * rest * (leaving * rest - arriving * share);
}

const turnOf = (turns: number): number => turns - Math.floor(turns);

/** From -1 to 1, once in a turn. Sine and triangle start at 0 and rise; the others start at their top or bottom. */
export const WAVES: Readonly<Record<string, (turns: number, width: number) => number>> = {
  sin: (turns) => Math.sin(2 * Math.PI * turnOf(turns)),
  cos: (turns) => Math.cos(2 * Math.PI * turnOf(turns)),
  square: (turns) => (turnOf(turns) < 0.5 ? 1 : -1),
  triangle: (turns) => 1 - 4 * Math.abs(turnOf(turns + 0.25) - 0.5),
  saw: (turns) => 2 * turnOf(turns) - 1,
  pulse: (turns, width) => (turnOf(turns) < width ? 1 : 0),
};

export const PULSE_WIDTH = 0.1;

/** A wave from 0 to 1 that starts and ends each turn at 0, for going there and back. */
export function swing(wave: string, turns: number): number {
  if (wave === 'pulse') return WAVES.pulse(turns - 0.5, PULSE_WIDTH);
  return (1 + WAVES[wave](turns - (wave === 'saw' ? 0 : wave === 'square' ? 0.5 : 0.25), 0)) / 2;
}
