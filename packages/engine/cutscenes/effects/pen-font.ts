// Capitals as a pen draws them, in a box 8 high, from the top. Spaces part the strokes.
import type { Point } from '../../playground/index.js';

// A point is two digits, x and y. One after "~" is not touched: the stroke bends towards it.
const RING = '30~0004~0838~6864~6030';
const BOWL = '00~5052~5404';
const GLYPHS: Readonly<Record<string, string | undefined>> = {
  A: '083068 1555',
  B: '0008 0020~4042~4424~5456~582808 0424',
  C: '61~5030~0004~0838~5867',
  D: '0008 0020~6064~682808',
  E: '0008 0040 0434 0848',
  F: '0008 0040 0434',
  G: '61~5030~0004~0838~686545',
  H: '0008 5058 0454',
  I: '0008',
  J: '3036~3818~0807',
  K: '0008 5005 2358',
  L: '000848',
  M: '0810467088',
  N: '08005850',
  O: RING,
  P: `0008 ${BOWL}`,
  Q: `${RING} 4679`,
  R: `0008 ${BOWL} 2458`,
  S: '41~4020~0002~0324~5556~5828~1807',
  T: '0060 3038',
  U: '0005~0838~686560',
  V: '003860',
  W: '0028426880',
  X: '0058 5008',
  Y: '0034 603438',
  Z: '00500858',
  0: '20~0004~0828~4844~4020',
  1: '022028',
  2: '02~0020~4042~440848',
  3: '01~1020~4042~4424~4446~4828~1807',
  4: '300555 4248',
  5: '401003~1323~4346~4828~1807',
  6: '40~0005~0828~4846~4424~1405',
  7: '004018',
  8: '24~0302~0020~4042~4324~0506~0828~4846~4524',
  9: '43~3424~0402~0020~4043~4808',
  '.': '0808',
  ',': '1809',
  ':': '0303 0808',
  '!': '0005 0808',
  '?': '02~0020~4042~4324~2526 2828',
  '-': '0535',
  "'": '0002',
  '’': '1002',
};
const STEPS_IN_BEND = 6;

function strokeOf(code: string): Point[] {
  const points: Point[] = [];
  for (const [, bend, end] of code.matchAll(/(?:~(\d\d))?(\d\d)/g) as Iterable<(string | undefined)[]>) {
    const [from, by, to] = [
      points.at(-1),
      ...[bend, end].map((pair) => (pair ? { x: Number(pair[0]), y: Number(pair[1]) } : undefined)),
    ];
    for (let step = 1; from && by && to && step < STEPS_IN_BEND; step++) {
      const [gone, left] = [step / STEPS_IN_BEND, 1 - step / STEPS_IN_BEND];
      const [x, y] = (['x', 'y'] as const).map(
        (axis) => left * left * from[axis] + 2 * gone * left * by[axis] + gone * gone * to[axis],
      );
      points.push({ x, y });
    }
    if (to) points.push(to);
  }
  return points;
}

export const GLYPH_HEIGHT = 8;

/** Undefined for a character that the pen cannot write. */
export const strokesOf = (character: string): Point[][] | undefined =>
  Object.hasOwn(GLYPHS, character) ? GLYPHS[character]?.split(' ').map(strokeOf) : undefined;
