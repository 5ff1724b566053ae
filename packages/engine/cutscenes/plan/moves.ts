// The layers of an "animate": its progress goes through an ease, then a wave, and then along a path or to a goal.
import type { JsonPath } from '../../maps/problems.js';
import type { Point } from '../../playground/index.js';
import { hermite, swing } from '../curves.js';
import { isColour, mix, type Scalar } from '../expressions/values.js';
import { number, type Field } from '../fields.js';
import type { Move } from '../format.js';
import type { Context, Layer } from './plan.js';
import type { Reader } from './reader.js';

type FieldOf = (path: JsonPath, name: string) => Field;

/** The place that is a share of the way along some points. Each leg takes time by its length. */
function along(points: readonly Point[], share: number, axis: keyof Point, isSmooth: boolean): number {
  const lengths = points.slice(1).map(({ x, y }, leg) => Math.hypot(x - points[leg].x, y - points[leg].y));
  let left = share * lengths.reduce((sum, length) => sum + length);
  let leg = 0;
  while (leg < lengths.length - 1 && left > lengths[leg]) left -= lengths[leg++];
  const [before, from, to, after] = [-1, 0, 1, 2].map(
    (step) => points[Math.min(lengths.length, Math.max(0, leg + step))][axis],
  );
  const part = lengths[leg] > 0 ? left / lengths[leg] : 0;
  if (!isSmooth || part < 0 || part > 1) return from + (to - from) * part;
  const slope = (rise: number, other: number | undefined): number =>
    other === undefined ? to - from : (rise * lengths[leg]) / (lengths[leg] + other || 1);
  return hermite(from, to, slope(to - before, lengths[leg - 1]), slope(after - from, lengths[leg + 1]), part);
}

export function moveLayers(reader: Reader, path: JsonPath, move: Move, fieldOf: FieldOf): [string, Layer['value']][] {
  const { wave, from = {}, to = {}, path: way, smooth = false } = move;
  const ease = reader.easing([...path, 'ease'], move.ease);
  const workBefore = reader.work;
  const cycles = reader.source([...path, 'cycles'], move.cycles ?? 1, number(1));
  const sharedWork = reader.work - workBefore;
  const shareOf = (context: Context): number => {
    const eased = ease(context.variables.progress);
    return wave ? swing(wave, eased * Number(context.valueOf(cycles, { base: 1 }))) : eased;
  };
  const names = [...new Set([...Object.keys(from), ...Object.keys(to)])];
  if (names.length === 0 && !way) reader.report(path, 'needs a "to", a "from" or a "path".');
  if (way && names.some((name) => name === 'x' || name === 'y'))
    reader.report(path, 'can have a "path", or an x and y, but not both.');
  if (!wave && move.cycles !== undefined) reader.report([...path, 'cycles'], 'needs a "wave".', 'key');

  const layers = names.map((name): [string, Layer['value']] => {
    const field = fieldOf([...path, Object.hasOwn(to, name) ? 'to' : 'from', name], name);
    const [first, last] = (['from', 'to'] as const).map((end) =>
      Object.hasOwn(move[end] ?? {}, name)
        ? reader.source([...path, end, name], (end === 'to' ? to : from)[name], field)
        : undefined,
    );
    reader.work += sharedWork;
    return [
      name,
      (context) => {
        const [begin, end] = [first, last].map((source) => (source ? context.valueOf(source) : context.variables.base));
        // What cannot blend, such as a pose, is meant for the whole of the move.
        const isBlended = typeof end === 'number' || isColour(end);
        return isBlended || first ? (mix(begin, end, shareOf(context)) as Scalar) : end;
      },
    ];
  });
  if (!way) return layers;
  const workBeforeWay = reader.work;
  const stops = way.map((point, place) =>
    point.map((given, axis) => reader.source([...path, 'path', place, axis], given, number(0))),
  );
  // Each axis needs all of it.
  reader.work += reader.work - workBeforeWay + 2 * sharedWork;
  const axes = (['x', 'y'] as const).map((axis): [string, Layer['value']] => [
    axis,
    (context) => {
      // With a base that differed by axis, the two would measure different ways.
      const points = stops.map((stop) => stop.map((source) => Number(context.attempt(source, { base: 0 }))));
      if (points.flat().some(Number.isNaN)) return context.variables.base;
      return along(
        points.map(([x, y]) => ({ x, y })),
        shareOf(context),
        axis,
        smooth,
      );
    },
  ]);
  return [...layers, ...axes];
}
