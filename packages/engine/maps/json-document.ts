import { findNodeAtLocation, parseTree, printParseErrorCode, visit, type Node } from 'jsonc-parser';
import { setOwn, show } from '../json.js';
import { MAX_JSON_DEPTH } from '../limits.js';
import { decodeText, placeOf, type TextSource } from './decode-text.js';
import { IMPORT_ADVICE, isMovingAi, isXml } from './foreign-formats.js';
import { checkBulk, parsePlainJson } from './plain-json.js';
import { MapError, MAX_PROBLEMS, type JsonPath, type MapProblem } from './problems.js';

const OPTIONS = { allowTrailingComma: true };

const SYNTAX_MESSAGES: Readonly<Record<string, string | undefined>> = {
  InvalidNumberFormat: 'This number is not written as JSON wants it.',
  PropertyNameExpected: 'A key in double quotes is expected here.',
  ValueExpected: 'A value is expected here.',
  ColonExpected: 'A colon is missing here.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing brace is missing.',
  CloseBracketExpected: 'A closing bracket is missing.',
  EndOfFileExpected: 'The file should end before this.',
  UnexpectedEndOfComment: 'This comment is never closed.',
  UnexpectedEndOfString: 'This text has no closing quote.',
  UnexpectedEndOfNumber: 'This number is cut short.',
  InvalidUnicode: 'This text has a \\u without four hex digits.',
  InvalidEscapeCharacter: 'This text has a lone backslash; write it as \\\\.',
  InvalidCharacter: 'This text holds a tab or another control character.',
};

const notJson = (word: string): string => `${show(word)} is not JSON. Text and keys need straight double quotes.`;

/** A JSON file as people save it, comments and trailing commas included, that knows where each of its values stands. */
export class JsonDocument {
  readonly value: unknown;
  readonly text: string;
  /** The keys that are given twice. */
  readonly duplicates: MapProblem[] = [];
  private tree: Node | undefined;

  constructor(source: TextSource) {
    this.text = decodeText(source);
    if (this.text.trim() === '') throw new MapError([{ path: [], message: 'The file is empty.', line: 1, column: 1 }]);
    if (isXml(this.text)) this.fail(0, `This is XML, not JSON. ${IMPORT_ADVICE}`);
    if (isMovingAi(this.text)) this.fail(0, `This is a Moving AI map. ${IMPORT_ADVICE}`);
    this.value = parsePlainJson(this.text) ?? this.parse();
  }

  /** Throws the given problems and the document's own, each with its line and column, if there are any. */
  throwIfAny(problems: readonly MapProblem[]): void {
    if (problems.length + this.duplicates.length === 0) return;
    throw new MapError(this.placed([...this.duplicates, ...problems]));
  }

  /** The problems with their lines and columns, in the file's order. */
  placed(problems: readonly MapProblem[]): MapProblem[] {
    return problems
      .slice(0, MAX_PROBLEMS + 1)
      .map((problem) => ({ ...problem, ...(problem.line === undefined && this.place(problem)) }))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  }

  private fail(offset: number, message: string): never {
    throw new MapError([{ path: [], message, ...placeOf(this.text, offset) }]);
  }

  private parse(): unknown {
    const top: unknown[] = [];
    const open: (unknown[] | Record<string, unknown>)[] = [top];
    let key = '';
    let containers = 0;
    const add = (value: unknown): void => {
      const parent = open[open.length - 1];
      if (Array.isArray(parent)) parent.push(value);
      else setOwn(parent, key, value);
    };
    const begin = (container: (typeof open)[number], offset: number): void => {
      if (open.length > MAX_JSON_DEPTH)
        this.fail(offset, `This is nested deeper than ${MAX_JSON_DEPTH} (MAX_JSON_DEPTH).`);
      checkBulk(++containers);
      add(container);
      open.push(container);
    };
    const noteKey = (name: string, line: number, column: number, parentPath: () => JsonPath): void => {
      key = name;
      if (!Object.hasOwn(open[open.length - 1], name) || this.duplicates.length > MAX_PROBLEMS) return;
      this.duplicates.push({ path: [...parentPath(), name], message: 'is given twice.', line, column });
    };
    visit(
      this.text,
      {
        onObjectBegin: (offset) => begin({}, offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name, _offset, _length, line, column, path) => noteKey(name, line + 1, column + 1, path),
        onLiteralValue: add,
        // What follows a syntax error can only be guessed at, so the first is the only one.
        onError: (code, offset, length) =>
          this.fail(
            offset,
            SYNTAX_MESSAGES[printParseErrorCode(code)] ?? notJson(this.text.slice(offset, offset + length)),
          ),
      },
      OPTIONS,
    );
    return top[0];
  }

  private place({ path, at }: MapProblem): { line: number; column: number } {
    this.tree ??= parseTree(this.text, [], OPTIONS);
    const node = this.tree && findNodeAtLocation(this.tree, [...path]);
    // What is missing is reported at the object that lacks it.
    if (!node) return path.length > 0 ? this.place({ path: path.slice(0, -1), message: '' }) : { line: 1, column: 1 };
    if (at === 'key') return placeOf(this.text, node.parent?.offset ?? node.offset);
    if (at === undefined) return placeOf(this.text, node.offset);
    let offset = node.offset + 1;
    for (let unit = 0; unit < at; unit++)
      offset += this.text[offset] !== '\\' ? 1 : this.text[offset + 1] === 'u' ? 6 : 2;
    return placeOf(this.text, offset);
  }
}
