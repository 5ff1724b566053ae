export function checkOneOf(what: string, value: unknown, known: readonly string[]): void {
  if (typeof value === 'string' && known.includes(value)) return;
  throw new Error(`Unknown ${what} "${String(value)}". Known: ${known.join(', ') || 'none'}.`);
}

export function checkAtLeast(what: string, value: number, least: number): void {
  if (!Number.isFinite(value) || value < least)
    throw new Error(`${what} must be a number from ${least} up, not ${value}.`);
}

export function checkPositive(what: string, value: number): void {
  if (!Number.isFinite(value) || value <= 0) throw new Error(`${what} must be a number above 0, not ${value}.`);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
