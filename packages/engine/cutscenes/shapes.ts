// Whether a cutscene is well formed, whatever it names and reckons.
import * as z from 'zod/mini';
import { isList, isObject } from '../json.js';
import { MAX_CUTSCENE_PROPS, MAX_SEATS } from '../limits.js';
import { gather, type JsonPath, type MapProblem } from '../maps/problems.js';
import { wholeNumber } from '../maps/schema-parts.js';
import { oneOf, problemsAt, type Shapes } from '../story/check-shapes.js';
import { PROP_FIELDS } from './fields.js';

const maybe = z.optional;
const name = z.string().check(z.minLength(1), z.maxLength(100));
const between = (least: number, most: number): z.ZodMiniType => z.number().check(z.gte(least), z.lte(most));
const time = z.union([z.number(), z.string()], 'must be seconds, or text such as "2s", "30f" or "4b".');
const given = z.union([z.number(), z.boolean(), z.string()], 'must be a number, true, false or text.');
const values = maybe(z.record(z.string(), given));
const curve = maybe(z.union([z.string(), z.array(z.number())], "must be a curve's name, or four numbers."));
const pointsOf = (number: z.ZodMiniType): z.ZodMiniType =>
  maybe(z.array(z.array(number).check(z.minLength(2), z.maxLength(2))).check(z.minLength(2), z.maxLength(200)));
const at = maybe(time);

/** Each by the key that says which it is. */
export const animationShapes = (list: z.ZodMiniType): Shapes => ({
  animate: {
    animate: name,
    at,
    for: at,
    ease: curve,
    wave: maybe(z.enum(['sin', 'square', 'triangle', 'saw', 'pulse'])),
    cycles: maybe(given),
    from: values,
    to: values,
    path: pointsOf(given),
    smooth: maybe(z.boolean()),
  },
  track: {
    track: name,
    field: name,
    at,
    curve,
    keys: z.array(z.strictObject({ at: time, value: given, curve, marker: maybe(name) })).check(z.minLength(1)),
    value: maybe(given),
  },
  effect: { effect: name, at, for: time, ease: curve, with: values },
  parallel: { at, parallel: list },
  serial: { at, serial: list },
  offset: { at, by: time, offset: list },
  still: { still: time, at },
  sound: { sound: name, at },
});

/** Its other keys depend on its type. */
export const propShape = {
  type: z.enum(Object.keys(PROP_FIELDS)),
  on: maybe(z.enum(['screen', 'board'])),
  kind: maybe(name),
  seat: maybe(wholeNumber(0, MAX_SEATS - 1)),
  copies: maybe(wholeNumber(1, MAX_CUTSCENE_PROPS)),
  stagger: at,
  points: pointsOf(between(-1000, 1000)),
};

const props = maybe(z.record(z.string(), z.catchall(z.object(propShape), given)));
const transition = maybe(
  z.strictObject({ type: z.enum(['fade', 'wipe', 'iris']), for: at, colour: maybe(z.string()) }),
);

export function cutsceneSchema(animations: z.ZodMiniType): z.ZodMiniType {
  const scene = z.strictObject({
    name: maybe(name),
    for: at,
    transition,
    board: maybe(z.boolean()),
    markers: maybe(z.record(z.string(), time)),
    props,
    play: maybe(animations),
  });
  return z.strictObject({
    fps: maybe(wholeNumber(1, 60)),
    bpm: maybe(between(1, 1000)),
    seed: maybe(z.int()),
    props,
    scenes: z.array(scene).check(z.minLength(1)),
    outro: transition,
  });
}

const ANIMATIONS = animationShapes(z.array(z.unknown()));
const CUTSCENE = cutsceneSchema(z.array(z.unknown()));

function listProblems(path: JsonPath, list: unknown): MapProblem[] {
  return gather(isList(list) ? list : [], (animation, index) => [
    ...oneOf(ANIMATIONS, [...path, index], animation),
    ...['parallel', 'serial', 'offset'].flatMap((key) =>
      listProblems([...path, index, key], isObject(animation) && animation[key]),
    ),
  ]);
}

/** Zod passes over this key, so its value would go unchecked. */
function reservedKeyProblems(path: JsonPath, value: unknown): MapProblem[] {
  const entries = isList(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
  return gather<[string | number, unknown]>(entries, ([key, item]) =>
    key === '__proto__'
      ? [{ path: [...path, key], at: 'key', message: 'cannot be used as a name.' }]
      : reservedKeyProblems([...path, key], item),
  );
}

export function shapeProblems(cutscene: unknown): MapProblem[] {
  const scenes = isObject(cutscene) && isList(cutscene.scenes) ? cutscene.scenes : [];
  return [
    ...reservedKeyProblems([], cutscene),
    ...problemsAt([], CUTSCENE, cutscene),
    ...gather(scenes, (scene, index) => listProblems(['scenes', index, 'play'], isObject(scene) && scene.play)),
  ];
}
