import { isObject, show } from '../json.js';
import { checkKeys, checkName, checkRules, demand, isCount } from './checks.js';

const isRange = (range: unknown): boolean =>
  isObject(range) ? isCount(range.min, 0) && isBound(range.max, Number(range.min)) : isBound(range, 1);
const isBound = (value: unknown, least: number): boolean => value === Infinity || isCount(value, least);

/** Checks the options of one of the engine's choices, all of which mean the same wherever they occur. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  checkKeys(options, 'The options object', known);
  const given = options as { range?: unknown; side?: string; min?: unknown; max?: unknown };
  const computed = (['range', 'min', 'max'] as const).filter((key) => typeof given[key] === 'function');
  checkRules(given, ['refuse', 'budget', ...computed]);
  checkName(given.side, 'side', 'side', ['enemy', 'ally', 'any']);
  const { range = 1 } = given;
  demand(
    computed.includes('range') || isRange(range),
    `range must be a whole number from 1, { min, max } or a function, not ${show(range)}.`,
  );
  for (const key of ['min', 'max'] as const) {
    const bound = given[key] ?? 0;
    demand(computed.includes(key) || typeof bound === 'number', `${key} must be a number, not ${show(bound)}.`);
  }
}
