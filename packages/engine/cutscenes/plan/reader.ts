import { show } from '../../json.js';
import { MAX_CUTSCENE_SECONDS } from '../../limits.js';
import { MAX_PROBLEMS, type JsonPath, type MapProblem } from '../../maps/problems.js';
import { suggest } from '../../suggest.js';
import { easingOf, type Easing } from '../curves.js';
import { Expression } from '../expressions/expression.js';
import type { Named } from '../expressions/functions.js';
import type { Scope } from '../expressions/scope.js';
import { ExpressionError, toNumber } from '../expressions/values.js';
import type { Field } from '../fields.js';
import type { Curve, Cutscene, Given, Time } from '../format.js';
import type { Known, Source } from './plan.js';

export const CLOCK_VARIABLES = ['frame', 'time', 'beat', 'elapsed', 'progress'];
const FIELD_VARIABLES = [...CLOCK_VARIABLES, 'base', 'previous', 'index', 'count'];
export const TRACK_VARIABLES = [...FIELD_VARIABLES, 'lastValue', 'nextValue', 'lastTime', 'nextTime'];

/** What it costs to work out any value, beside its expression. */
const VALUE_WORK = 10;
/** A likelier name is sought by so many characters among so many names, as the search is slow for long ones. */
const [COMPARED_LENGTH, COMPARED_NAMES] = [32, 500];

export const problemOf = (path: JsonPath, { message, at }: ExpressionError, skipped = 1): MapProblem => ({
  path,
  message,
  ...(at !== undefined && { at: at + skipped }),
});

/** Reads a cutscene's values. It notes what is wrong with one and goes on, so that all problems are found at once. */
export class Reader {
  readonly problems: MapProblem[] = [];
  readonly clock: { readonly fps: number; readonly bpm: number; readonly seed: number };
  /** Of the scene at hand. */
  work = 0;
  looksBack = false;
  mentions: { readonly what: Named; readonly name: string; readonly path: JsonPath; readonly at?: number }[] = [];
  private sites = 0;

  constructor(
    { fps = 60, bpm = 120, seed = 0 }: Cutscene,
    readonly known: Known,
  ) {
    this.clock = { fps, bpm, seed };
  }

  /** Whether it has as many problems as are told. */
  get isFull(): boolean {
    return this.problems.length > MAX_PROBLEMS;
  }

  report(path: JsonPath, message: string, at?: MapProblem['at']): void {
    if (!this.isFull) this.problems.push({ path, message, ...(at !== undefined && { at }) });
  }

  checkName(
    path: JsonPath,
    name: string,
    what: string,
    known: readonly string[] | ReadonlySet<string> | ReadonlyMap<string, unknown> | undefined,
    at?: MapProblem['at'],
  ): void {
    if (!known || this.isFull || ('has' in known ? known.has(name) : known.includes(name))) return;
    const names = ('has' in known ? [...known.keys()] : known).slice(0, COMPARED_NAMES);
    this.report(
      path,
      `names ${show(name)}, which is no ${what} here. ${suggest(name.slice(0, COMPARED_LENGTH), names)}`,
      at,
    );
  }

  frames(path: JsonPath, time: Time = 0): number {
    const text = String(time).replace(/^=/, '');
    const read = (): number => {
      const setting = { ...this.clock, site: 0, variables: [] };
      const seconds = typeof time === 'number' ? time : toNumber(new Expression(text, setting).run({} as Scope));
      if (seconds >= 0 && seconds <= MAX_CUTSCENE_SECONDS) return Math.round(seconds * this.clock.fps);
      throw new ExpressionError(
        `must be from 0 to ${MAX_CUTSCENE_SECONDS} seconds (MAX_CUTSCENE_SECONDS), not ${seconds}.`,
      );
    };
    return this.attempt(path, read, String(time).length - text.length) ?? 0;
  }

  easing(path: JsonPath, curve: Curve | undefined): Easing {
    return this.attempt(path, () => easingOf(curve)) ?? easingOf();
  }

  source(path: JsonPath, given: Given, field: Field, variables = FIELD_VARIABLES): Source {
    this.work += VALUE_WORK;
    const isExpression = typeof given === 'string' && /^=(?!=)/.test(given);
    const setting = { ...this.clock, site: ++this.sites, variables };
    const expression = isExpression ? this.attempt(path, () => new Expression(given.slice(1), setting)) : undefined;
    if (!expression) {
      const plain = typeof given === 'string' ? given.replace(/^=/, '') : given;
      const value = (isExpression ? undefined : this.attempt(path, () => field.read(plain))) ?? field.initial;
      return { path, isUncertain: false, run: () => value };
    }
    this.work += expression.work;
    this.looksBack ||= expression.variables.has('previous');
    for (const { what, name, at } of expression.mentions)
      if (name !== undefined) this.mentions.push({ what, name, path, at: at + 1 });
    const isUncertain = expression.mentions.some(({ what }) => what === 'flag');
    return { path, isUncertain, run: (scope) => field.read(expression.run(scope)) };
  }

  attempt<T>(path: JsonPath, read: () => T, skipped?: number): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const { message, at } = problemOf(path, error, skipped);
      return void this.report(path, message, at);
    }
  }
}
