import { pointOn, type Anchor, type Point } from '../geometry.js';

/** A colour, spaced evenly among the others, or its place from 0 to 1 and the colour. */
type Stop = string | readonly [at: number, colour: string];

/** A fill that blends CSS colours along a line or out from a centre. */
export type Gradient = { readonly stops: readonly (readonly [at: number, colour: string])[] } & (
  { readonly shape: 'linear'; angle: number } | { readonly shape: 'radial'; centre: Point; radius: number }
);

/** A CSS colour, or a gradient. */
export type Fill = string | Gradient;

/** An outline, in a CSS colour. */
export interface Stroke {
  colour: string;
  width: number;
}

function spread(stops: readonly Stop[]): Gradient['stops'] {
  if (stops.length < 2) throw new Error(`A gradient needs two colours or more, not ${stops.length}.`);
  return stops.map((stop, index) => {
    if (typeof stop === 'string') return [index / (stops.length - 1), stop];
    if (stop[0] >= 0 && stop[0] <= 1) return stop;
    throw new Error(`A gradient's stop must be from 0 to 1, not ${stop[0]}.`);
  });
}

/** The angle is in degrees, as in CSS: 180 runs downwards and 90 to the right. */
export function linearGradient(stops: readonly Stop[], { angle = 180 } = {}): Gradient {
  return { shape: 'linear', stops: spread(stops), angle };
}

/** An ellipse, whose radius is a share of the shape's width and of its height. */
export function radialGradient(
  stops: readonly Stop[],
  { centre = 'center', radius = 0.5 }: { centre?: Anchor; radius?: number } = {},
): Gradient {
  return { shape: 'radial', stops: spread(stops), centre: pointOn({ width: 1, height: 1 }, centre), radius };
}
