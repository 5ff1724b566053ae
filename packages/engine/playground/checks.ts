import { MAX_MAP_SIDE } from './limits.js';

/** Throws an error that says what `name` must be and what it was. */
export function refuse(name: string, expected: string, value: unknown): never {
  const shown = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  throw new RangeError(`${name} must be ${expected}, not ${shown}.`);
}

export function checkWhole(name: string, value: number, least: number, most = Infinity): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return refuse(name, `a whole number from ${least} ${most === Infinity ? 'up' : `to ${most}`}`, value);
}

export function checkOneOf<Choice extends string>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  return choices.includes(value) ? value : refuse(name, `one of ${choices.join(', ')}`, value);
}

export function checkBudget(name: string, value: number): number {
  return typeof value === 'number' && value >= 0 ? value : refuse(name, 'a number from 0 up', value);
}

export function checkBoardSize(width: number, height: number): void {
  if (width > MAX_MAP_SIDE || height > MAX_MAP_SIDE) {
    throw new RangeError(`A board of ${width} x ${height} is over the limit of ${MAX_MAP_SIDE} a side (MAX_MAP_SIDE).`);
  }
  checkWhole('width', width, 1);
  checkWhole('height', height, 1);
}
