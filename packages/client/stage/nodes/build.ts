import { FACINGS } from 'tilewright/engine';
import { checkOneOf } from '../checks.js';
import { ANCHORS } from '../geometry.js';
import { observe } from '../observe.js';
import type { NodeEvent, StageNode } from './node.js';

type Field<N> = { [Key in keyof N]: N[Key] extends (...values: never[]) => unknown ? never : Key }[keyof N];

/** A node's own fields, and a shorthand for `on('click', …)`. */
export type NodeOptions<N extends StageNode> = Partial<
  Pick<N, Exclude<Field<N>, 'id' | 'parent' | 'children' | 'animation'>>
> & { onClick?: (event: NodeEvent) => void };

const WORDS: Readonly<Record<string, readonly string[] | undefined>> = {
  align: Object.keys(ANCHORS),
  handle: Object.keys(ANCHORS),
  pivot: Object.keys(ANCHORS),
  pin: ['parent', 'window', 'world'],
  items: ['start', 'center', 'end'],
  justify: ['start', 'center', 'end', 'between'],
  textAlign: ['left', 'center', 'right'],
  repeat: ['none', 'x', 'y', 'both'],
  facing: FACINGS,
};

function checkField(key: string, value: unknown): void {
  if (typeof value !== 'string') return;
  if (WORDS[key]) checkOneOf(key, value, WORDS[key]);
  if (['width', 'height', 'maxWidth'].includes(key) && !/^[\d.]+%$/.test(value)) {
    throw new Error(`"${key}" must be a number or a percentage, not "${value}".`);
  }
}

export function build<N extends StageNode>(node: N, options: NodeOptions<N>, children: readonly StageNode[] = []): N {
  const { onClick, ...fields } = options;
  for (const [key, value] of Object.entries<unknown>(fields)) {
    if (!Object.hasOwn(node, key)) checkOneOf('option', key, Object.keys(node));
    if (value !== undefined) Reflect.set(node, key, value);
  }
  observe(node, () => node.redraw(), checkField);
  if (onClick) node.on('click', onClick);
  for (const child of children) node.add(child);
  return node;
}
