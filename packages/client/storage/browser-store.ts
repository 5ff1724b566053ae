// A browser may deny storage altogether, and what is stored may be anything, so reading never throws.
const PREFIX = 'tilewright.';

type Scope = 'localStorage' | 'sessionStorage';

export const storageKey = (key: string): string => PREFIX + key;

export function readStored(key: string, scope: Scope = 'localStorage'): unknown {
  try {
    return JSON.parse(window[scope].getItem(storageKey(key)) ?? 'null');
  } catch {
    return null;
  }
}

/** Undefined removes it. Returns whether the browser took it. */
export function writeStored(key: string, value: unknown, scope: Scope = 'localStorage'): boolean {
  try {
    if (value === undefined) window[scope].removeItem(storageKey(key));
    else window[scope].setItem(storageKey(key), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** What follows the prefix in each key that has it. */
export function storedKeys(prefix: string): string[] {
  try {
    const start = storageKey(prefix);
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(start) ? [key.slice(start.length)] : []));
  } catch {
    return [];
  }
}
