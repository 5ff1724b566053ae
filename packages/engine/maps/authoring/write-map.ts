import { isList, isObject } from '../../json.js';
import type { GameMap } from '../format.js';
import type { JsonPath } from '../problems.js';
import type { MapComments, Notes } from './comments.js';
import { withKeysInOrder } from './key-order.js';

const LINE_WIDTH = 120;

/** Comments, in a tree shaped like the map. */
interface Remarks extends Notes {
  within?: Map<string | number, Remarks>;
}

/** A comment whose value is gone moves to the end of the nearest list or object that is still there. */
function remarksOn(map: unknown, comments: MapComments): Remarks {
  const root: Remarks = {};
  for (const [key, { before = [], after = [], end = [], digits } = {}] of Object.entries(comments)) {
    const trail = [{ value: map, remarks: root }];
    const isThere = (JSON.parse(key) as JsonPath).every((step) => {
      const { value, remarks } = trail[trail.length - 1];
      const holds =
        (typeof step === 'number' ? isList(value) : isObject(value)) && Object.hasOwn(value as object, step);
      const item = holds ? (value as Record<string, unknown>)[step] : undefined;
      if (item === undefined) return false;
      const child = remarks.within?.get(step) ?? {};
      (remarks.within ??= new Map()).set(step, child);
      return trail.push({ value: item, remarks: child });
    });
    if (isThere) Object.assign(trail[trail.length - 1].remarks, { before, after, digits });
    const holder = trail.findLast(({ value }) => isList(value) || isObject(value))?.remarks ?? root;
    holder.end = (holder.end ?? []).concat(isThere ? end : [...before, ...end, ...after]);
  }
  return root;
}

const isRows = (path: JsonPath): boolean =>
  path.length === 1
    ? path[0] === 'terrain'
    : path.at(-1) === 'rows' && path.length === (path[0] === 'art' ? 4 : path[0] === 'layers' ? 3 : 0);

const isShortLine = (text: string): boolean => text.length <= LINE_WIDTH && !text.includes('\n');

/** Unlike `join`, it copies nothing, which for a large map would happen again at each depth. */
const linesOf = (lines: readonly string[], indent = ''): string =>
  lines.reduce((text, line) => `${text}${indent}${line}\n`, '');

/** Rows, and lists of objects, take a line for each item, so that tiles line up and a changed actor is a changed line. */
function write(value: unknown, path: JsonPath, remarks: Remarks = {}): string {
  if (!isList(value) && !isObject(value))
    return remarks.digits && Number(remarks.digits) === value ? remarks.digits : JSON.stringify(value ?? null);
  const entries = isList(value) ? [...value.entries()] : Object.entries(value).filter(([, item]) => item !== undefined);
  const items = entries.map(([key, item]) => {
    const { before = [], after = [] } = remarks.within?.get(key) ?? {};
    const label = isList(value) ? '' : `${JSON.stringify(key)}: `;
    return { before, after, text: label + write(item, [...path, key], remarks.within?.get(key)) };
  });
  const { end = [] } = remarks;
  const indent = '  '.repeat(path.length);
  const [open, close] = isList(value) ? '[]' : '{}';
  if (items.length + end.length === 0) return open + close;

  const isBare =
    end.length === 0 &&
    items.every(({ before, after, text }) => before.length + after.length === 0 && isShortLine(text));
  const isStacked =
    path.length === 0 || (isList(value) && (isRows(path) || value.some((item) => isList(item) || isObject(item))));
  if (isBare && !isStacked) {
    const joined = items.map(({ text }) => text).join(', ');
    const line = isList(value) ? `[${joined}]` : `{ ${joined} }`;
    if (indent.length + line.length <= LINE_WIDTH || (isList(value) && value.every(Number.isFinite))) return line;
  }
  const lines = items.flatMap(({ before, after, text }, index) => [
    ...before,
    text + [index < items.length - 1 ? ',' : '', ...after].join(' '),
  ]);
  return `${open}\n${linesOf([...lines, ...end], `${indent}  `)}${indent}${close}`;
}

/** A map in its canonical form, which reads and diffs well. `comments` come from `commentsOf`. */
export function writeMap(map: GameMap, comments: MapComments = {}): string {
  const remarks = remarksOn(map, comments);
  const { before = [], after = [] } = remarks;
  return linesOf([...before, write(withKeysInOrder(map), [], remarks), ...after]);
}
