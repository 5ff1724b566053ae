// Each type of shape as nodes of a stage.
import type { Point, Shape } from 'tilewright/engine';
import { column, polygon, radialGradient, rectangle, sprite, text, type StageNode } from '../stage/index.js';
import { outlineOf } from './outline.js';

export interface Measures {
  /** Pixels for 1 of the shape's sizes, and for a hundredth of the screen's shorter side. */
  readonly unit: number;
  readonly screenUnit: number;
  readonly screenWidth: number;
  readonly screenHeight: number;
  imageOf(name: string): string | undefined;
}

export interface Slide {
  readonly node: StageNode;
  /** Sets what its type has beside a place, a turn, a scale and an opacity. */
  show(shape: Shape, measures: Measures): void;
}

const FONTS = {
  sans: 'system-ui, sans-serif',
  serif: "'Iowan Old Style', 'Palatino Linotype', Palatino, Georgia, serif",
  mono: 'ui-monospace, monospace',
};
const [WHITE, PAPER, INK] = ['#ffffff', '#fffaf0', '#221a2e'];
/** In pixels: the least that can be read, and the most that any length is let be. */
const [SMALLEST_SPEECH, LONGEST] = [13, 8192];
/** A rectangle's greatest side, which spans a screen however oblong it is. */
const FULL = 300;

const pixels = (length: number, unit: number): number => Math.min(LONGEST, Math.max(-LONGEST, length * unit));
const scaled = (points: readonly Point[], unit: number): Point[] =>
  points.map(({ x, y }) => ({ x: pixels(x, unit), y: pixels(y, unit) }));
const triangle = (): Point[] => [
  { x: 0, y: 0 },
  { x: 0, y: 0 },
  { x: 0, y: 0 },
];

function withoutAlpha(colour: string): string {
  return colour.slice(0, colour.length < 7 ? 4 : 7).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}

function slide<Node extends StageNode>(
  node: Node,
  fieldsOf: (shape: Shape, measures: Measures) => NoInfer<Partial<Node>>,
): Slide {
  return { node, show: (shape, measures) => void Object.assign(node, fieldsOf(shape, measures)) };
}

const round = (fillOf: (colour: string) => ReturnType<typeof radialGradient> | string) => (): Slide =>
  slide(rectangle({ handle: 'center' }), ({ size = 4, colour = WHITE }, { unit }) => {
    const width = pixels(size, unit);
    return { width, height: width, radius: width / 2, fill: fillOf(colour) };
  });

function bubble(): Slide {
  const words = text({ colour: INK });
  const paper = rectangle({ fill: PAPER });
  const [body, tail] = [column({ background: paper }, [words]), polygon({ points: triangle(), fill: PAPER, y: -1 })];
  const node = column({ handle: 'bottom', keepInside: 6 }, [body, tail]);
  return {
    node,
    show({ text: line = '', size = 3.6, shown = 1 }, { screenUnit, screenWidth }) {
      const em = Math.max(SMALLEST_SPEECH, pixels(size, screenUnit));
      Object.assign(words, { text: line, size: em, shown, maxWidth: Math.min(16 * em, screenWidth - 3 * em) });
      body.padding = { x: 0.8 * em, y: 0.5 * em };
      paper.radius = 0.7 * em;
      tail.points = [
        { x: 0, y: 0 },
        { x: em, y: 0 },
        { x: em / 2, y: 0.7 * em },
      ];
    },
  };
}

export const SLIDES: Readonly<Record<Shape['type'], () => Slide>> = {
  text: () =>
    slide(text({ handle: 'center' }), (shape, { unit, screenWidth }) => {
      const { text: words = '', colour = WHITE, font = 'sans', shown = 1, width = 0, isTyped, points = [] } = shape;
      const size = Math.max(1, pixels(shape.size ?? 6, unit));
      return {
        text: words,
        size,
        colour,
        shown,
        font: FONTS[font],
        offset: scaled(points, unit).at(0) ?? { x: 0, y: 0 },
        textAlign: isTyped ? ('left' as const) : ('center' as const),
        maxWidth: Math.min(width * unit || Infinity, 0.9 * screenWidth),
        shadow: { colour: '#000000cc', y: size / 16, blur: size / 5 },
      };
    }),
  rectangle: () =>
    slide(
      rectangle({ handle: 'center' }),
      ({ width = FULL, height = FULL, radius = 0, colour = WHITE }, { unit, screenWidth, screenHeight }) => ({
        width: Math.max(pixels(width, unit), width >= FULL ? screenWidth : 0),
        height: Math.max(pixels(height, unit), height >= FULL ? screenHeight : 0),
        radius: pixels(radius, unit),
        fill: colour,
      }),
    ),
  circle: round((colour) => colour),
  glow: round((colour) => radialGradient([colour, `${withoutAlpha(colour)}00`])),
  polygon: () =>
    slide(polygon({ points: triangle() }), ({ points = triangle(), colour = WHITE }, { unit }) => ({
      points: scaled(points, unit),
      fill: colour,
    })),
  line: () =>
    slide(
      polygon({ points: triangle() }),
      ({ points = triangle(), colour = WHITE, size = 1, shown = 1 }, { unit }) => ({
        points: outlineOf(scaled(points, unit), pixels(size, unit), shown),
        fill: colour,
        visible: shown > 0,
      }),
    ),
  image: () =>
    slide(
      sprite({ handle: 'center', image: 'none', visible: false }),
      ({ image: name = '', size = 20 }, { unit, imageOf }) => {
        const image = imageOf(name);
        return image === undefined ? { visible: false } : { visible: true, image, height: pixels(size, unit) };
      },
    ),
  bubble,
};
