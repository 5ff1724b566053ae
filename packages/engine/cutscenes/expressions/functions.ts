import { show } from '../../json.js';
import { chance, noise } from '../chance.js';
import { easingOf, PULSE_WIDTH, WAVES } from '../curves.js';
import type { Scope } from './scope.js';
import { ExpressionError, mix, toNumber, toText, type Value } from './values.js';

export interface Call {
  readonly scope: Scope;
  readonly seed: number;
  /** Differs for each call in a cutscene. */
  readonly site: number;
}

interface Parameter<T> {
  read(value: Value): T;
  /** Left out for one that must be given. */
  otherwise?(call: Call): T;
}

export type Named = 'flag' | 'marker' | 'target';

export interface Builtin {
  readonly takes: Readonly<Record<string, Parameter<unknown>>>;
  readonly needsScope?: boolean;
  /** What its first argument names. */
  readonly names?: Named;
  /** What a call costs, if that can be far more than is usual. */
  readonly work?: number;
  run(args: Record<string, unknown>, call: Call): Value;
}

function builtin<Takes extends Builtin['takes']>(
  takes: Takes,
  run: (args: { [Name in keyof Takes]: ReturnType<Takes[Name]['read']> }, call: Call) => Value,
  more?: Pick<Builtin, 'needsScope' | 'names' | 'work'>,
): Builtin {
  return { takes, run, ...more };
}

const number = { read: toNumber };
const text = { read: toText };
const anything = { read: (value: Value) => value };
const or = (usual: number): Parameter<number> => ({ ...number, otherwise: () => usual });
const now: Parameter<number> = { ...number, otherwise: ({ scope }) => scope.variables.time };
const seed: Parameter<number> = { ...number, otherwise: ({ site }) => site };
const SCOPED = { needsScope: true };
const COSTLY = { work: 200 };

const itemsOf = (value: Value): readonly Value[] => (typeof value === 'object' ? value : [...toText(value)]);
const ofNumber = (run: (value: number) => number): Builtin => builtin({ value: number }, ({ value }) => run(value));
const lookUp = (names: Named, run: (scope: Scope, name: string) => Value): Builtin =>
  builtin({ name: text }, ({ name }, { scope }) => run(scope, name), { ...SCOPED, names });

const wobble = { period: or(1), amp: or(1), phase: or(0), centre: or(0), at: now };
const waves = Object.entries(WAVES).map(([name, wave]): [string, Builtin] => [
  name,
  builtin(
    { ...wobble, ...(name === 'pulse' && { width: or(PULSE_WIDTH) }) } as typeof wobble & { width: typeof number },
    ({ period, amp, phase, centre, at, width }) => centre + amp * wave(toNumber(at / period + phase), width),
    SCOPED,
  ),
]);

export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map([
  ...waves,
  ...Object.entries({
    noise: builtin(
      { ...wobble, seed },
      ({ period, amp, phase, centre, at, seed: own }, call) =>
        centre + amp * noise(toNumber(at / period + phase), call.seed, own, call.scope.variables.index),
      SCOPED,
    ),
    random: builtin(
      { min: or(0), max: or(1), every: or(0), seed },
      ({ min, max, every, seed: own }, { seed: shared, scope: { variables } }) =>
        // A whole number of frames must not fall a hair short of a period.
        min + (max - min) * chance(shared, own, variables.index, every && Math.floor(variables.time / every + 1e-9)),
      SCOPED,
    ),
    flag: lookUp('flag', (scope, name) => scope.flag(name)),
    since: lookUp('marker', (scope, name) => scope.variables.time - scope.marker(name)),
    until: lookUp('marker', (scope, name) => scope.marker(name) - scope.variables.time),
    x: lookUp('target', (scope, name) => scope.place(name, 'x')),
    y: lookUp('target', (scope, name) => scope.place(name, 'y')),
    abs: ofNumber(Math.abs),
    floor: ofNumber(Math.floor),
    ceil: ofNumber(Math.ceil),
    sqrt: ofNumber(Math.sqrt),
    round: builtin(
      { value: number, digits: or(0) },
      ({ value, digits }) => Math.round(value * 10 ** digits) / 10 ** digits,
    ),
    min: builtin({ a: number, b: number }, ({ a, b }) => Math.min(a, b)),
    max: builtin({ a: number, b: number }, ({ a, b }) => Math.max(a, b)),
    clamp: builtin({ value: number, min: or(0), max: or(1) }, ({ value, min, max }) =>
      Math.min(max, Math.max(min, value)),
    ),
    mix: builtin({ from: anything, to: anything, share: number }, ({ from, to, share }) => mix(from, to, share)),
    ease: builtin(
      { name: text, share: number },
      ({ name, share }) => easingOf(name)(Math.min(1, Math.max(0, share))),
      COSTLY,
    ),
    length: builtin({ of: anything }, ({ of }) => itemsOf(of).length),
    slice: builtin({ of: anything, from: number, to: or(Infinity) }, ({ of, from, to }) => {
      const part = itemsOf(of).slice(from, to);
      return typeof of === 'object' ? part : part.join('');
    }),
    join: builtin(
      { list: anything, with: { ...text, otherwise: () => '' } },
      ({ list, with: between }) => toText(itemsOf(list).map(toText).join(between.slice(0, 20))),
      COSTLY,
    ),
    upper: builtin({ text }, ({ text: given }) => toText(given.toUpperCase())),
    lower: builtin({ text }, ({ text: given }) => toText(given.toLowerCase())),
  }),
]);

/** Counting goes round, and back from the end if it is negative. */
export function itemAt(list: Value, index: Value): Value {
  const items = itemsOf(list);
  if (items.length === 0) throw new ExpressionError(`takes an item of ${show(list)}, which has none.`);
  return items.at(Math.floor(toNumber(index)) % items.length) ?? items[0];
}
