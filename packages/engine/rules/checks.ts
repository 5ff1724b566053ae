import { isObject, show } from '../json.js';
import { suggest } from '../suggest.js';

export function demand(condition: boolean, message: string): void {
  if (!condition) throw new Error(message);
}

export const isCount = (value: unknown, least = 1): boolean => Number.isSafeInteger(value) && Number(value) >= least;

/** Throws unless the value is an object with no keys but the known ones. */
export function checkKeys(value: unknown, place: string, known: readonly string[], advice = ''): void {
  if (!isObject(value)) throw new Error(`${place} must be an object, not ${show(value)}.`);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new Error(`${place} has an unknown key ${show(unknown)}. ${suggest(unknown, known)}${advice}`);
}

/** Throws unless the name is left out or known. `what` completes "which is no …". */
export function checkName(name: string | undefined, place: string, what: string, known: readonly string[]): void {
  if (name !== undefined && !known.includes(name))
    throw new Error(`${place} has ${show(name)}, which is no ${what}. ${suggest(String(name), known)}`);
}

/** Each of the keys that the holder has must be a function that is done when it returns. */
export function checkRules(holder: object, keys: readonly string[], prefix = ''): void {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    if (value === undefined || !keys.includes(key)) continue;
    demand(typeof value === 'function', `${prefix}${key} must be a function, not ${show(value)}.`);
    const kind = Object.prototype.toString.call(value);
    demand(!kind.includes('Async'), `${prefix}${key} cannot be async: a rule must be done when it returns.`);
    demand(!kind.includes('Generator'), `${prefix}${key} cannot be a generator: a rule must be done when it returns.`);
  }
}

/** Each of the keys that the holder has must be true or false. */
export function checkSwitches(holder: object, keys: readonly string[], prefix = ''): void {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    if (value !== undefined && keys.includes(key))
      demand(typeof value === 'boolean', `${prefix}${key} must be true or false, not ${show(value)}.`);
  }
}
