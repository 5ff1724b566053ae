import { isList, isObject } from '../../json.js';
import { mapSchema, type GameMap } from '../format.js';

const LINE_WIDTH = 120;

function inline(value: unknown): string {
  if (isList(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const entries = definedEntries(value).map(([key, item]) => `${JSON.stringify(key)}: ${inline(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function definedEntries(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

/** Lists take a line for each item, so that rows line up and a changed actor is a changed line. */
function write(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  if (isList(value) && value.length > 0) {
    return `[\n${value.map((item) => inner + write(item, inner)).join(',\n')}\n${indent}]`;
  }
  if (!isObject(value)) return inline(value);
  const entries = definedEntries(value);
  const isFlat = entries.every(([, item]) => !isList(item) && !(isObject(item) && Object.values(item).some(isList)));
  if (isFlat && inline(value).length + indent.length <= LINE_WIDTH) return inline(value);
  return `{\n${entries.map(([key, item]) => `${inner}${JSON.stringify(key)}: ${write(item, inner)}`).join(',\n')}\n${indent}}`;
}

/** A map as text that reads and diffs well. */
export function writeMap(map: GameMap): string {
  const order = Object.keys(mapSchema.shape);
  const entries = definedEntries(map).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  return `${write(Object.fromEntries(entries), '')}\n`;
}
