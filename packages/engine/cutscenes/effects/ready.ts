// The effects that every cutscene has.
import { easingOf } from '../curves.js';
import { colour, number, size, text, TEXT_FIELDS, type Fields, type ValuesOf } from '../fields.js';
import type { CutsceneEffect, EffectMoment } from './effect.js';
import { writtenText } from './strokes.js';

const FADE_SECONDS = 0.25;
const MOST_TYPING = 0.7;

function ready<Takes extends Fields>(
  takes: Takes,
  draw: (values: ValuesOf<Takes>, moment: EffectMoment) => ReturnType<CutsceneEffect>,
): { readonly takes: Fields; readonly draw: CutsceneEffect } {
  const usual = Object.fromEntries(Object.entries(takes).map(([key, { initial }]) => [key, initial]));
  return { takes, draw: (values, moment) => draw({ ...usual, ...values } as ValuesOf<Takes>, moment) };
}

const fadeOut = ({ elapsed, duration }: EffectMoment): number => Math.min(1, (duration - elapsed) / FADE_SECONDS);

/** At its speed, or faster if there would be no time left to read it. */
function typed(words: string, speed: number, { progress, duration }: EffectMoment): number {
  return Math.min(1, (Math.max(0, progress) * duration) / Math.min(words.length / speed || 1, MOST_TYPING * duration));
}

const { shown: _shown, ...lettering } = TEXT_FIELDS;
const speed = number(40, 1, 1000);

export const READY_EFFECTS = {
  typewriter: ready({ ...lettering, y: number(85), size: size(4.5), speed }, ({ speed: pace, ...values }, moment) => [
    {
      ...values,
      type: 'text',
      isTyped: true,
      shown: typed(values.text, pace, moment),
      opacity: values.opacity * fadeOut(moment),
    },
  ]),

  bubble: ready({ on: text('hero'), text: text(''), size: size(3.6), above: number(1), speed }, (values, moment) => {
    const place = moment.placeOf(values.on);
    const pop = moment.isCalm ? 1 : easingOf('outBack')(Math.min(1, moment.elapsed / FADE_SECONDS));
    // Words are still worth reading when their speaker is out of sight.
    const where = place ? { ...place, y: place.y - values.above } : { x: 50, y: 90 };
    const shown = typed(values.text, values.speed, moment);
    return [
      {
        type: 'bubble',
        ...where,
        text: values.text,
        size: values.size,
        shown,
        scale: 0.6 + 0.4 * pop,
        opacity: fadeOut(moment),
      },
    ];
  }),

  strokes: ready(
    {
      text: text(''),
      x: number(50),
      y: number(50),
      size: size(12),
      colour: colour('#ffffff'),
      outline: colour('#1a1226'),
      opacity: lettering.opacity,
      hold: number(0.4, 0, 0.99),
    },
    ({ hold, outline, ...values }, moment) => {
      const written = writtenText(
        { ...values, opacity: values.opacity * fadeOut(moment) },
        Math.min(1, moment.progress / (1 - hold)),
      );
      const lines = written.filter(({ type }) => type === 'line');
      return [...lines.map((line) => ({ ...line, colour: outline, size: 1.8 * (line.size ?? 0) })), ...written];
    },
  ),

  shake: ready(
    { on: text('camera'), amp: number(0.25), speed: number(14, 0, 60) },
    ({ on, amp, speed: pace }, moment) => {
      const [x, y] = [0, 1].map((axis) => amp * (1 - moment.progress) * moment.noise(moment.elapsed * pace, axis));
      return moment.isCalm ? [] : [{ type: 'nudge', target: on, x, y }];
    },
  ),

  flash: ready({ colour: colour('#ffffff'), opacity: lettering.opacity }, (values, { progress, isCalm }) =>
    isCalm
      ? []
      : [{ type: 'rectangle', colour: values.colour, opacity: values.opacity * Math.min(1, 1 - progress) ** 2 }],
  ),

  speedLines: ready(
    {
      x: number(50),
      y: number(50),
      colour: colour('#ffffff'),
      opacity: number(0.7, 0, 1),
      count: number(48, 8, 100),
      clear: size(32),
    },
    ({ count, clear, ...values }, moment) => {
      const [redrawn, reach] = [Math.floor(moment.elapsed * 15), 200];
      // Out along the wedges and back along their ends, which are off the screen, makes a single shape.
      const wedges = Array.from({ length: count }, (_, line) => {
        const angle = (2 * Math.PI * (line + moment.random(redrawn, line))) / Math.floor(count);
        const [width, tip] = [
          0.004 + 0.012 * moment.random(redrawn, line, 1),
          clear * (1 + moment.random(redrawn, line, 2)),
        ];
        const corners = [
          [angle - width, reach],
          [angle, tip],
          [angle + width, reach],
        ];
        return corners.map(([turn, radius]) => ({ x: radius * Math.cos(turn), y: radius * Math.sin(turn) }));
      });
      const points = [...wedges.flat(), ...wedges.flatMap(([from, , to]) => [from, to]).reverse()];
      const opacity = values.opacity * Math.min(fadeOut(moment), moment.elapsed / FADE_SECONDS);
      return moment.isCalm ? [] : [{ ...values, type: 'polygon', points, opacity }];
    },
  ),
};
