import { isPlainObject } from './checks.js';

type Check = (key: string, value: unknown) => void;

function checkFinite(key: string, value: unknown): void {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`"${key}" cannot be ${value}.`);
}

/** Makes an object's fields tell of their changes. Plain objects in them are copied, so that `offset.x = 1` tells too. */
export function observe<T extends object>(target: T, onChange: () => void, check?: Check): T {
  const take = (key: string, value: unknown): unknown => {
    checkFinite(key, value);
    check?.(key, value);
    return isPlainObject(value) ? observe({ ...value }, onChange) : value;
  };
  for (const [key, first] of Object.entries<unknown>(target as Record<string, unknown>)) {
    let current = take(key, first);
    const set = (value: unknown): void => {
      if (value === current) return;
      current = take(key, value);
      onChange();
    };
    Object.defineProperty(target, key, { enumerable: true, get: () => current, set });
  }
  return target;
}
