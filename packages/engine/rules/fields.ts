import { frozenJson, isList, show, type Json, type JsonObject } from '../json.js';

/** Who finds a field in their view: everyone, the owner's team, or nobody. */
export type Visibility = 'public' | 'secret' | 'hidden';

/** The values that a field takes, and the kind of array that holds them. */
interface Domain {
  readonly storage: 'integer' | 'number' | 'json' | readonly Json[];
  readonly expected: string;
  /** The JSON Schema keywords that say the same, where `storage` does not list the values. */
  readonly keywords?: JsonObject;
  accepts(value: unknown): boolean;
}

const anyJson: Domain = { storage: 'json', expected: 'a JSON value', accepts: () => true };

/** A piece of game data with its type, its starting value and who sees it. */
export class Field<T = unknown, V extends Visibility = Visibility> {
  constructor(
    readonly initial: T,
    readonly visibility: V,
    /** @internal */
    readonly domain: Domain = anyJson,
  ) {}

  /** @internal Why the value does not fit, if it does not. */
  problem(value: unknown): string | undefined {
    return this.domain.accepts(value) ? undefined : `must be ${this.domain.expected}, not ${show(value)}`;
  }

  /** @internal The value as it is stored. Throws, with `label` as the subject, when it does not fit. */
  admit(value: unknown, label: string): Json {
    const problem = this.problem(value);
    if (problem) throw new TypeError(`${label} ${problem}.`);
    return frozenJson(value);
  }
}

/** A bare number, string or boolean declares a public field of that type. */
export type FieldDeclaration = number | string | boolean | Field;
export type Fields = Readonly<Record<string, FieldDeclaration>>;

/** Lists and objects are frozen as they are stored. */
type Frozen<T> = T extends object ? Readonly<T> : T;

export type ValueOf<F> = FieldDeclaration extends F
  ? Json
  : F extends Field<infer T>
    ? Frozen<T>
    : F extends number
      ? number
      : F extends string
        ? string
        : boolean;

/** Fields as rules see them. */
export type Values<F> = { -readonly [K in keyof F]: ValueOf<F[K]> };

/** Fields as a view holds them: hidden ones never, secret ones only for their owner's team. */
export type VisibleValues<F> = {
  readonly [K in keyof F as F[K] extends Field<unknown, 'secret' | 'hidden'> ? never : K]: ValueOf<F[K]>;
} & { readonly [K in keyof F as F[K] extends Field<unknown, 'secret'> ? K : never]?: ValueOf<F[K]> };

/** A public field of any JSON type: `field<Tile | null>(null)`. */
export function field<T>(initial: T): Field<T, 'public'> {
  return new Field(initial, 'public');
}

/** A field that takes one of a few values, and starts as the first. */
export function oneOf<const T extends null | boolean | number | string>(
  values: readonly [T, ...T[]],
): Field<T, 'public'> {
  if (!isList(values) || values.length === 0)
    throw new TypeError(`oneOf() takes a list of values, not ${show(values)}.`);
  const allowed = new Set<unknown>(values);
  const expected = `one of ${values.map(show).join(', ')}`;
  return new Field(values[0], 'public', { storage: values, expected, accepts: (value) => allowed.has(value) });
}

const LARGEST_INT32 = 0x7fffffff;

/** A whole number within bounds. */
export function integer(
  initial: number,
  { min = -LARGEST_INT32, max = LARGEST_INT32 }: { min?: number; max?: number } = {},
): Field<number, 'public'> {
  return new Field(initial, 'public', {
    storage: min >= -LARGEST_INT32 && max <= LARGEST_INT32 ? 'integer' : 'number',
    expected: `a whole number from ${min} to ${max}`,
    keywords: { type: 'integer', minimum: min, maximum: max },
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  });
}

/** A field of an actor or a seat that only its owner's team sees. */
export function secret<T>(initial: T | Field<T>): Field<T, 'secret'> {
  return withVisibility(initial, 'secret');
}

/** A field that is in nobody's view, such as a deck's order. */
export function hidden<T>(initial: T | Field<T>): Field<T, 'hidden'> {
  return withVisibility(initial, 'hidden');
}

function withVisibility<T, V extends Visibility>(source: T | Field<T>, visibility: V): Field<T, V> {
  return source instanceof Field ? new Field(source.initial, visibility, source.domain) : new Field(source, visibility);
}

const plainDomains: Readonly<Record<string, Domain | undefined>> = {
  number: { storage: 'number', expected: 'a finite number', keywords: { type: 'number' }, accepts: Number.isFinite },
  string: {
    storage: 'json',
    expected: 'text',
    keywords: { type: 'string' },
    accepts: (value) => typeof value === 'string',
  },
  boolean: { storage: [false, true], expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
};

export function toField(declaration: FieldDeclaration): Field {
  return declaration instanceof Field
    ? declaration
    : new Field(declaration, 'public', plainDomains[typeof declaration]);
}
