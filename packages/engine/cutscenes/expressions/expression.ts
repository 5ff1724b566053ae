// Turns jsep's tree into closures. Nothing here reads a property by a name that the text gave, and nothing loops.
import { own, sameJson, show } from '../../json.js';
import { suggest } from '../../suggest.js';
import { FUNCTIONS, itemAt, type Builtin, type Named } from './functions.js';
import { parse, type Node } from './parse.js';
import type { Scope, Setting } from './scope.js';
import { ExpressionError, toNumber, toText, type Value } from './values.js';

type Run = (scope: Scope) => Value;
type NodeOf<Type> = Extract<Node, { type: Type }>;

/** A call costs as much as so many other parts, as it may go through a whole text. */
const CALL_WORK = 10;

const arithmetic =
  (run: (a: number, b: number) => number | boolean) =>
  (a: Value, b: Value): Value =>
    run(toNumber(a), toNumber(b));

const OPERATORS: Readonly<Record<string, (a: Value, b: Value) => Value>> = {
  '+': (a, b) =>
    typeof a === 'string' || typeof b === 'string' ? toText(toText(a) + toText(b)) : toNumber(a) + toNumber(b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  // It has the sign of the divisor, so that a count goes round evenly through zero.
  '%': arithmetic((a, b) => a - b * Math.floor(a / b)),
  '**': arithmetic((a, b) => a ** b),
  '<': arithmetic((a, b) => a < b),
  '<=': arithmetic((a, b) => a <= b),
  '>': arithmetic((a, b) => a > b),
  '>=': arithmetic((a, b) => a >= b),
  '==': sameJson,
  '!=': (a, b) => !sameJson(a, b),
};
const UNARY: Readonly<Record<string, (value: Value) => Value>> = {
  '-': (value) => 0 - toNumber(value),
  '+': toNumber,
  '!': (value) => !value,
};

/** It is noted in the node, since each part of a long sum asks for it. */
const startOf = (node: Node): number =>
  (node.at ??=
    node.type === 'BinaryExpression'
      ? startOf(node.left)
      : node.type === 'ConditionalExpression'
        ? startOf(node.test)
        : 0);

/** Gives an error the place of the innermost part that failed. */
function placed(at: number, run: Run): Run {
  return (scope) => {
    try {
      const value = run(scope);
      return typeof value === 'number' ? toNumber(value) : value;
    } catch (error) {
      if (error instanceof ExpressionError) error.at ??= at;
      throw error;
    }
  };
}

/** An expression that has been read, without its leading "=". */
export class Expression {
  readonly run: Run;
  /** What one run costs, at most. */
  work = 0;
  readonly variables = new Set<string>();
  /** What it names in plain text, for whoever knows what there is. The name is missing where it is worked out. */
  readonly mentions: { readonly what: Named; readonly name: string | undefined; readonly at: number }[] = [];

  constructor(
    text: string,
    private readonly setting: Setting,
  ) {
    this.run = this.compile(parse(text));
  }

  private compile(node: Node): Run {
    this.work++;
    const at = startOf(node);
    return placed(at, this.compilePart(node, at));
  }

  private compilePart(node: Node, at: number): Run {
    const refuse = (message: string): never => {
      throw new ExpressionError(message, at);
    };
    switch (node.type) {
      case 'Literal': {
        const value = node.value ?? refuse('cannot use null.');
        return () => value;
      }
      case 'Time': {
        const { fps, bpm } = this.setting;
        return () =>
          node.unit === 'f' ? node.amount / fps : node.unit === 'b' ? (node.amount * 60) / bpm : node.amount;
      }
      case 'Identifier': {
        const { name } = node;
        if (!this.setting.variables.includes(name))
          refuse(`has no variable ${show(name)} here. ${suggest(name, this.setting.variables)}`);
        this.variables.add(name);
        return ({ variables }) => variables[name] ?? 0;
      }
      case 'UnaryExpression': {
        const [apply, argument] = [
          own(UNARY, node.operator) ?? refuse(`cannot use ${node.operator}.`),
          this.compile(node.argument),
        ];
        return (scope) => apply(argument(scope));
      }
      case 'BinaryExpression': {
        const [left, right] = [this.compile(node.left), this.compile(node.right)];
        if (node.operator === '&&') return (scope) => left(scope) && right(scope);
        if (node.operator === '||') return (scope) => left(scope) || right(scope);
        const apply =
          own(OPERATORS, node.operator) ??
          refuse(`cannot use ${node.operator}${node.operator === '^' ? '; a power is **' : ''}.`);
        return (scope) => apply(left(scope), right(scope));
      }
      case 'ConditionalExpression': {
        const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) => this.compile(part));
        return (scope) => (test(scope) ? yes : no)(scope);
      }
      case 'ArrayExpression': {
        const items = node.elements.map((item) => this.compile(item ?? refuse('has a gap in a list.')));
        return (scope) => items.map((item) => item(scope));
      }
      case 'MemberExpression': {
        if (!node.computed) refuse("has no properties after a dot. A flag is read by flag('name').");
        const [list, index] = [this.compile(node.object), this.compile(node.property)];
        this.work += CALL_WORK;
        return (scope) => itemAt(list(scope), index(scope));
      }
      case 'CallExpression':
        return this.compileCall(node, at);
      default:
        return refuse(
          node.type === 'Named' ? 'can name only the arguments of a function; "==" compares.' : 'must be one value.',
        );
    }
  }

  private compileCall({ callee, arguments: given }: NodeOf<'CallExpression'>, at: number): Run {
    if (callee.type !== 'Identifier') throw new ExpressionError('can call only a function by its name.', at);
    const { name } = callee;
    const builtin = FUNCTIONS.get(name);
    if (!builtin)
      throw new ExpressionError(`has no function ${show(name)}. ${suggest(name, [...FUNCTIONS.keys()])}`, at);
    if (builtin.needsScope && !this.setting.variables.includes('time'))
      throw new ExpressionError(`is fixed before the cutscene runs, so it cannot use ${name}().`, at);
    const nodes = bind(name, builtin, given, at);
    const subject = nodes.get('name');
    if (builtin.names)
      this.mentions.push({
        what: builtin.names,
        name: subject?.type === 'Literal' ? String(subject.value) : undefined,
        at,
      });
    const parameters = Object.entries(builtin.takes).map(([key, parameter]) => {
      const node = nodes.get(key);
      return { key, parameter, run: node && this.compile(node) };
    });
    this.work += builtin.work ?? CALL_WORK;
    const { seed, site } = this.setting;
    return (scope) => {
      const call = { scope, seed, site: -(site + at / 1000) };
      const args: Record<string, unknown> = {};
      for (const { key, parameter, run } of parameters)
        args[key] = run ? parameter.read(run(scope)) : parameter.otherwise?.(call);
      return builtin.run(args, call);
    };
  }
}

function bind(name: string, { takes }: Builtin, given: readonly Node[], at: number): Map<string, Node> {
  const keys = Object.keys(takes);
  const nodes = new Map<string, Node>();
  given.forEach((node, place) => {
    const key = node.type === 'Named' ? node.name : keys.at(place);
    const fault =
      key === undefined
        ? `too many arguments; it takes ${keys.join(', ')}.`
        : !keys.includes(key)
          ? `an unknown argument ${show(key)}. ${suggest(key, keys)}`
          : nodes.has(key) && `its ${key} twice.`;
    if (fault || !key) throw new ExpressionError(`gives ${name}() ${fault}`, startOf(node));
    nodes.set(key, node.type === 'Named' ? node.value : node);
  });
  const missing = keys.find((key) => !nodes.has(key) && !takes[key].otherwise);
  if (missing) throw new ExpressionError(`gives ${name}() no ${missing}.`, at);
  return nodes;
}
