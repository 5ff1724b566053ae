import type { Library } from '../assets/library.js';
import type { Anchor, Point } from '../geometry.js';

/** In the stage's units, or as a share of the parent. */
export type Length = number | `${number}%`;

/** What a pointer can do to a node. */
export type NodeEventType = 'down' | 'up' | 'click' | 'enter' | 'leave';

/** What a node's listener gets when a pointer acts on it. */
export interface NodeEvent extends Point {
  readonly type: NodeEventType;
  /** The innermost node under the pointer. `x` and `y` are in the stage's units. */
  readonly target: StageNode;
  readonly original: Event;
  stopPropagation(): void;
}

/** What the nodes of a tree know of its stage. */
interface StageLink {
  readonly library: Library;
  redraw(): void;
}

type Listener = (event: NodeEvent) => void;

export const links = new WeakMap<StageNode, StageLink>();
let lastId = 0;

// Public fields are observed, so all else is kept in `#` fields.
/** What every node has. Its fields are the options of its factory, and a change of one redraws the stage. */
export class StageNode {
  /** The DOM shows it as `data-node`. */
  name: string | undefined = undefined;
  /** What a screen reader says for it. */
  label: string | undefined = undefined;
  x = 0;
  y = 0;
  width: Length | undefined = undefined;
  height: Length | undefined = undefined;
  scale = 1;
  scaleX = 1;
  scaleY = 1;
  /** Degrees, clockwise. */
  rotation = 0;
  opacity = 1;
  visible = true;
  /** What its place is measured from: its parent, the window, or the world under the camera. */
  pin: 'parent' | 'window' | 'world' = 'parent';
  /** The point of the parent that `x` and `y` count from. */
  align: Anchor | undefined = undefined;
  /** Its own point that is put there. Default: as `align`. */
  handle: Anchor | undefined = undefined;
  /** What it turns and scales round. Default: its handle, or in a row or column its centre. */
  pivot: Anchor | undefined = undefined;
  offset: Point = { x: 0, y: 0 };
  /** Pinned to the world: its size is in world units too. */
  zooms = false;
  /** It is pushed in to keep this far from the window's edges. */
  keepInside: number | undefined = undefined;
  /** The share of the camera's movement that it takes. */
  parallax: number | Point = 0;

  readonly #id = ++lastId;
  #parent: StageNode | null = null;
  #children: readonly StageNode[] = [];
  readonly #listeners = new Map<NodeEventType, Set<Listener>>();

  /** @internal */
  get id(): number {
    return this.#id;
  }

  get parent(): StageNode | null {
    return this.#parent;
  }

  /** From the bottom up. */
  get children(): readonly StageNode[] {
    return this.#children;
  }

  /** @internal */
  protected get link(): StageLink | undefined {
    return this.#parent ? this.#parent.link : links.get(this);
  }

  /** Puts a node on top of its children, and returns it. */
  add<Child extends StageNode>(child: Child): Child {
    if (!(child instanceof StageNode)) throw new Error(`Only a node can be added, not ${String(child)}.`);
    if (this.path().includes(child)) throw new Error('A node cannot be added to itself, or to a node within it.');
    child.remove();
    child.#parent = this;
    this.#children = [...this.#children, child];
    this.redraw();
    return child;
  }

  /** Takes it out of its parent. It can be added again. */
  remove(): void {
    const parent = this.#parent;
    if (!parent) return;
    parent.#children = parent.#children.filter((child) => child !== this);
    this.#parent = null;
    parent.redraw();
  }

  /** Removes all its children. */
  clear(): void {
    for (const child of this.#children) child.remove();
  }

  /** The first node of that name within it. */
  find(name: string): StageNode | undefined {
    for (const child of this.#children) {
      const found = child.name === name ? child : child.find(name);
      if (found) return found;
    }
    return undefined;
  }

  /** @internal Itself, then its parent, and so on. */
  path(): StageNode[] {
    return [this, ...(this.#parent?.path() ?? [])];
  }

  /** Returns a function that stops listening. */
  on(type: NodeEventType, listener: Listener): () => void {
    if (!['down', 'up', 'click', 'enter', 'leave'].includes(type)) {
      throw new Error(`A node has no event "${type}", only down, up, click, enter and leave.`);
    }
    const listeners = this.#listeners.get(type) ?? new Set();
    this.#listeners.set(type, listeners.add(listener));
    this.redraw();
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(type);
      this.redraw();
    };
  }

  /** @internal Without a type: to any event. */
  listensTo(type?: NodeEventType): boolean {
    return type ? this.#listeners.has(type) : this.#listeners.size > 0;
  }

  /** @internal Tells its own listeners, and not its parent's. */
  emit(event: NodeEvent): void {
    for (const listener of [...(this.#listeners.get(event.type) ?? [])]) listener(event);
  }

  /** @internal */
  redraw(): void {
    this.link?.redraw();
  }
}
