// The quick way through a file that is strict JSON, as most are.
import { isList, isObject } from '../json.js';
import { MAX_JSON_DEPTH } from '../limits.js';
import { MapError } from './problems.js';

/** Two bytes of text make an object of fifty in memory, so a file's size alone is too loose a bound. */
const MAX_CONTAINERS = 4_000_000;

const [QUOTE, COLON, SLASH, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'":/\\[]{}'].map(
  (mark) => mark.charCodeAt(0),
);

export function checkBulk(containers: number): void {
  if (containers <= MAX_CONTAINERS) return;
  throw new MapError([{ path: [], message: `The file has more than ${MAX_CONTAINERS} lists and objects.` }]);
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let escapes = 0;
    while (text.charCodeAt(at - 1 - escapes) === BACKSLASH) escapes++;
    if (escapes % 2 === 0) return at;
  }
  return text.length;
}

/** Undefined if the text has comments or is nested too deep. */
function keysInText(text: string): number | undefined {
  let [keys, depth, containers] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = closingQuote(text, at);
    else if (code === COLON) keys++;
    else if (code === SLASH) return undefined;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > MAX_JSON_DEPTH) return undefined;
      checkBulk(++containers);
    }
  }
  return keys;
}

function keysInValue(value: unknown): number {
  const items = isList(value) ? value : isObject(value) ? Object.values(value) : [];
  let keys = isList(value) ? 0 : items.length;
  for (let index = 0; index < items.length; index++)
    if (typeof items[index] === 'object') keys += keysInValue(items[index]);
  return keys;
}

/** The text's value, or undefined if it needs a closer look: for comments, a syntax error or a key given twice. */
export function parsePlainJson(text: string): unknown {
  const keys = keysInText(text);
  if (keys === undefined) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return keysInValue(value) === keys ? value : undefined;
  } catch {
    return undefined;
  }
}
