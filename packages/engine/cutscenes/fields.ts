// What can be animated. A map's text reaches a page only through these, so none of it can be taken for CSS or an address.
import { show } from '../json.js';
import { FACINGS } from '../playground/index.js';
import { suggest } from '../suggest.js';
import { ExpressionError, toColour, toNumber, toText, type Scalar, type Value } from './expressions/values.js';
import type { PropType } from './format.js';

export interface Field<T extends Scalar = Scalar> {
  readonly initial: T;
  /** Throws an `ExpressionError` for a value that it cannot take. */
  read(value: Value): T;
}

export type Fields = Readonly<Record<string, Field>>;
export type ValuesOf<F extends Fields> = { readonly [Name in keyof F]: F[Name]['initial'] };

const FARTHEST = 10_000;

/** What lies beyond its bounds is held at them, since springs and waves overshoot. */
export function number(initial: number, least = -FARTHEST, most = FARTHEST): Field<number> {
  return { initial, read: (value) => Math.min(most, Math.max(least, toNumber(value))) };
}

export const colour = (initial: string): Field<string> => ({ initial, read: toColour });
export const text = (initial: string): Field<string> => ({ initial, read: toText });

function word<Word extends string>(...words: readonly Word[]): Field<Word> {
  return {
    initial: words[0],
    read(value) {
      const found = words.find((each) => each === value);
      if (found !== undefined) return found;
      throw new ExpressionError(`cannot be ${show(value)}. ${suggest(toText(value), words)}`);
    },
  };
}

/** For an actor's own field, by the value that it has. Undefined for a list or an object. */
export function fieldLike(initial: unknown): Field | undefined {
  if (typeof initial === 'boolean') return { initial, read: Boolean };
  return typeof initial === 'number' ? number(initial) : typeof initial === 'string' ? text(initial) : undefined;
}

export const size = (initial: number): Field<number> => number(initial, 0, 300);
const share = number(1, 0, 1);
const placed = { x: number(50), y: number(50), scale: number(1, 0, 20), rotation: number(0), opacity: share };
const painted = { ...placed, colour: colour('#ffffff') };

export const TEXT_FIELDS = {
  ...painted,
  text: text(''),
  size: size(6),
  width: size(0),
  font: word('sans', 'serif', 'mono'),
  shown: share,
};

export const CAMERA_FIELDS = { x: number(0), y: number(0), tiles: number(11, 2, 60) };

export const ACTOR_FIELDS = {
  x: number(0),
  y: number(0),
  lift: number(0, -20, 20),
  rotation: number(0),
  opacity: share,
  facing: word('s', ...FACINGS.filter((facing) => facing !== 's')),
  pose: word('idle', 'walking', 'jumping', 'acting', 'hit'),
};

export const PROP_FIELDS: Readonly<Record<PropType, Fields>> = {
  text: TEXT_FIELDS,
  rectangle: { ...painted, width: size(300), height: size(300), radius: size(0) },
  circle: { ...painted, size: size(4) },
  glow: { ...painted, size: size(10) },
  polygon: painted,
  line: { ...painted, size: size(1), shown: share },
  image: { ...placed, image: text(''), size: size(20) },
  actor: ACTOR_FIELDS,
};
