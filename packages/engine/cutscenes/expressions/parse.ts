import jsep from 'jsep';
import { show } from '../../json.js';
import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH } from '../../limits.js';
import { ExpressionError, type Scalar } from './values.js';

/** What jsep gives, and our two additions. `at` is where it starts, if it is a token. */
export type Node = { at?: number } & (
  | { type: 'Literal'; value: Scalar | null }
  | { type: 'Identifier'; name: string }
  | { type: 'UnaryExpression'; operator: string; argument: Node }
  | { type: 'BinaryExpression'; operator: string; left: Node; right: Node }
  | { type: 'ConditionalExpression'; test: Node; consequent: Node; alternate: Node }
  | { type: 'ArrayExpression'; elements: (Node | null)[] }
  | { type: 'MemberExpression'; computed: boolean; object: Node; property: Node }
  | { type: 'CallExpression'; callee: Node; arguments: Node[] }
  | { type: 'ThisExpression' | 'SequenceExpression' }
  | { type: 'Time'; amount: number; unit: string }
  | { type: 'Named'; name: string; value: Node }
);

/** jsep's types leave its class out. Its hooks are global, so they would change other users' jsep too. */
interface Base {
  index: number;
  readonly expr: string;
  gobbleSpaces(): void;
  gobbleExpression(): Node | false;
  gobbleToken(): Node | false;
  gobbleNumericLiteral(): Node;
  throwError(message: string): never;
}

const TIME = /(\d+\.?\d*|\.\d+)([sfb])\b/y;
const NAMED = /([a-z]\w*)\s*=(?!=)/iy;

class Parser extends (jsep as unknown as { Jsep: new (text: string) => Base }).Jsep {
  private depth = 0;

  override gobbleExpression(): Node | false {
    this.gobbleSpaces();
    const { index: at } = this;
    const name = this.take(NAMED)?.[1];
    const value = this.deeper(() => super.gobbleExpression());
    const next = this.expr.at(this.index);
    if (next !== undefined && !',)]:'.includes(next))
      this.throwError(next === '=' ? 'Unexpected "="; "==" compares' : `Unexpected ${show(next)}`);
    if (name === undefined) return value;
    return value ? { type: 'Named', name, value, at } : this.throwError(`Expected a value for ${name}`);
  }

  override gobbleToken(): Node | false {
    this.gobbleSpaces();
    const { index: at } = this;
    const isUnary = /[-+!~]/.test(this.expr.charAt(at));
    const token = isUnary ? this.deeper(() => super.gobbleToken()) : super.gobbleToken();
    return token && Object.assign(token, { at: token.at ?? at });
  }

  override gobbleNumericLiteral(): Node {
    const time = this.take(TIME);
    return time ? { type: 'Time', amount: Number(time[1]), unit: time[2] } : super.gobbleNumericLiteral();
  }

  override throwError(message: string): never {
    throw new ExpressionError(
      `cannot be read. ${message.trim().slice(0, 100)}.`,
      Math.min(this.index, this.expr.length),
    );
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.expr);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  private deeper(read: () => Node | false): Node | false {
    if (++this.depth > MAX_EXPRESSION_DEPTH)
      throw new ExpressionError(`is nested deeper than ${MAX_EXPRESSION_DEPTH} (MAX_EXPRESSION_DEPTH).`, this.index);
    const node = read();
    this.depth--;
    return node;
  }
}

export function parse(text: string): Node {
  if (text.length > MAX_EXPRESSION_LENGTH)
    throw new ExpressionError(`is longer than ${MAX_EXPRESSION_LENGTH} characters (MAX_EXPRESSION_LENGTH).`, 0);
  const parser = new Parser(text);
  const node = parser.gobbleExpression();
  if (parser.index < text.length) parser.throwError(`Unexpected ${show(text[parser.index])}`);
  return node || parser.throwError('Expected a value');
}
