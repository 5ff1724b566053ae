import type { Point } from '../geometry.js';
import { build, type NodeOptions } from './build.js';
import { StageNode } from './node.js';
import type { Panel, Rectangle } from './shapes.js';

/** The node that `group()` makes. */
export class Group extends StageNode {
  /** Moves all within it, pinned nodes too, by shares of the window's size. */
  slide: Point = { x: 0, y: 0 };
  /** All within it is only a picture: it takes no pointer or focus, and is not read out. */
  inert = false;
}

/** A row or a column. */
export class Stack extends StageNode {
  direction: 'row' | 'column' = 'row';
  gap = 0;
  padding: number | Point = 0;
  /** Where the children lie across its direction. */
  items: 'start' | 'center' | 'end' = 'center';
  /** Where they lie along it, if it has room to spare. */
  justify: 'start' | 'center' | 'end' | 'between' = 'start';

  #background: Rectangle | Panel | undefined;

  /** The child that takes its size, and lies under the others. */
  get background(): Rectangle | Panel | undefined {
    return this.#background;
  }

  set background(node: Rectangle | Panel | undefined) {
    this.#background?.remove();
    this.#background = node && this.add(node);
  }

  /** Removes all but the background. */
  override clear(): void {
    for (const child of this.children) if (child !== this.#background) child.remove();
  }
}

type StackOptions = Omit<NodeOptions<Stack>, 'direction'>;

function stack(
  direction: Stack['direction'],
  { background, ...options }: StackOptions,
  children?: readonly StageNode[],
): Stack {
  return Object.assign(build(new Stack(), { ...options, direction }, children), { background });
}

/** A node that draws nothing itself, and moves, turns and fades its children as one. */
export function group(options: NodeOptions<Group> = {}, children?: readonly StageNode[]): Group {
  return build(new Group(), options, children);
}

/** A node that lines its children up from left to right. */
export const row = (options: StackOptions = {}, children?: readonly StageNode[]): Stack =>
  stack('row', options, children);

/** A node that stacks its children from top to bottom. */
export const column = (options: StackOptions = {}, children?: readonly StageNode[]): Stack =>
  stack('column', options, children);
