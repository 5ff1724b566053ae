import { visit } from 'jsonc-parser';
import { MAX_JSON_DEPTH } from '../../limits.js';
import { decodeText, type TextSource } from '../decode-text.js';
import type { JsonPath } from '../problems.js';

/** What a file says round one value, each comment with its own marks. */
export interface Notes {
  /** On the lines above it. */
  before?: string[];
  /** On its last line. */
  after?: string[];
  /** Between its last entry and its closing bracket. */
  end?: string[];
  /** A number as it was written, where that is more exact than JavaScript holds it. */
  digits?: string;
}

/** What parsing a map's file loses, by the path of each value as JSON. It is for `writeMap` alone. */
export type MapComments = Readonly<Record<string, Readonly<Notes> | undefined>>;

const EXACT_DIGITS = 15;

/** The comments of a map's file, for `writeMap` to put back. */
export function commentsOf(source: TextSource): MapComments {
  const text = decodeText(source);
  const comments: Record<string, Notes> = {};
  const notesAt = (path: JsonPath): Notes => (comments[JSON.stringify(path)] ??= {});
  const open: JsonPath[] = [];
  let waiting: string[] = [];
  /** The value that has just ended, and where. */
  let last: { path: JsonPath; end: number } | undefined;

  const settle = (path: JsonPath, place: 'before' | 'end'): void => {
    if (waiting.length > 0) notesAt(path)[place] = (notesAt(path)[place] ?? []).concat(waiting);
    [waiting, last] = [[], undefined];
  };
  const begin = (_offset: number, _length: number, _line: number, _column: number, pathOf: () => JsonPath): void => {
    if (open.length > MAX_JSON_DEPTH)
      throw new RangeError(`The file is nested deeper than ${MAX_JSON_DEPTH} (MAX_JSON_DEPTH).`);
    open.push(pathOf());
    settle(open[open.length - 1], 'before');
  };
  const end = (offset: number): void => {
    const path = open.pop() ?? [];
    settle(path, 'end');
    last = { path, end: offset };
  };
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: () => (last = undefined),
      onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
        const path = pathOf();
        settle(path, 'before');
        last = { path, end: offset + length };
        const digits = typeof value === 'number' && length > EXACT_DIGITS && text.slice(offset, offset + length);
        if (digits && digits !== String(value)) notesAt(path).digits = digits;
      },
      onComment(offset, length) {
        const comment = text
          .slice(offset, offset + length)
          .replace(/\r\n?/g, '\n')
          .trimEnd();
        if (last && (open.length === 0 || !/[\r\n]/.test(text.slice(last.end, offset)))) {
          (notesAt(last.path).after ??= []).push(comment);
          last.end = offset + length;
        } else {
          waiting.push(comment);
          last = undefined;
        }
      },
    },
    { allowTrailingComma: true },
  );
  settle([], 'end');
  return comments;
}
