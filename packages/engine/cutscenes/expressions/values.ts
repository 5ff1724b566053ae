import { show } from '../../json.js';
import { MAX_EXPRESSION_LENGTH } from '../../limits.js';

export type Scalar = number | string | boolean;
export type Value = Scalar | readonly Value[];

/** The only error that reading or running an expression gives. */
export class ExpressionError extends Error {
  override readonly name = 'ExpressionError';

  /** @param at How many UTF-16 units into the expression. */
  constructor(
    message: string,
    public at?: number,
  ) {
    super(message);
  }
}

/** True counts as 1. */
export function toNumber(value: Value): number {
  if (typeof value !== 'number' && typeof value !== 'boolean')
    throw new ExpressionError(`needs a number, not ${show(value)}.`);
  if (!Number.isFinite(Number(value))) throw new ExpressionError(`comes to ${value}, which is no finite number.`);
  return Number(value);
}

/** It is cut off, so that text cannot grow from frame to frame. */
export function toText(value: Value): string {
  const whole =
    typeof value === 'object'
      ? value.map(toText).join(', ')
      : String(typeof value === 'number' ? Number(value.toPrecision(12)) : value);
  return whole.slice(0, MAX_EXPRESSION_LENGTH);
}

export const isColour = (value: Value): value is string =>
  typeof value === 'string' && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value);

export function toColour(value: Value): string {
  if (isColour(value)) return value;
  throw new ExpressionError(`needs a colour such as "#f80" or "#ff880080", not ${show(value)}.`);
}

function channelsOf(colour: string): number[] {
  const digits = (colour.length < 7 ? colour.replace(/\w/g, '$&$&') : colour).padEnd(9, 'f');
  return [1, 3, 5, 7].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

/** Numbers and colours blend. Anything else changes once the share is whole. */
export function mix(from: Value, to: Value, share: number): Value {
  if (share === 0 || share === 1) return share === 0 ? from : to;
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * share;
  if (!isColour(from) || !isColour(to)) return share < 1 ? from : to;
  const goal = channelsOf(to);
  const channels = channelsOf(from).map((channel, at) => Math.round(channel + (goal[at] - channel) * share));
  return `#${channels.map((channel) => Math.min(255, Math.max(0, channel)).toString(16).padStart(2, '0')).join('')}`;
}
