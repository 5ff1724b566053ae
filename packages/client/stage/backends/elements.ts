import type { Placed } from '../layout/placed.js';
import { Group } from '../nodes/groups.js';
import type { StageNode } from '../nodes/node.js';
import { TextNode } from '../nodes/text.js';
import { cssOf } from './css-of.js';

interface Shown {
  readonly element: HTMLElement;
  readonly words: Text;
  styles: Record<string, string>;
}

const isNeededUnseen = (placed: Placed): boolean =>
  placed.takesPointer ||
  placed.skin.kind === 'text' ||
  Boolean(placed.node?.label) ||
  placed.children.some(isNeededUnseen);

const holdsButton = ({ node, children }: Placed): boolean => node?.listensTo('click') || children.some(holdsButton);

/** The DOM backend. Over a canvas it keeps unseen elements for the nodes that are read, focused or pointed at. */
export class Elements {
  private shown = new Map<string, Shown>();
  private readonly nodes = new WeakMap<Element, StageNode>();

  constructor(
    private readonly layer: HTMLElement,
    private readonly paints: boolean,
  ) {}

  nodeOf(target: EventTarget | null): StageNode | null {
    if (!(target instanceof Element) || !this.layer.contains(target)) return null;
    return this.nodes.get(target) ?? this.nodeOf(target.parentElement);
  }

  draw(root: Placed): void {
    const next = new Map<string, Shown>();
    this.fill(this.layer, [root], next);
    this.shown = next;
  }

  private fill(parent: HTMLElement, children: readonly Placed[], next: Map<string, Shown>): void {
    const wanted = (this.paints ? children : children.filter(isNeededUnseen)).map((placed) => this.show(placed, next));
    const kept = new Set<Element>(wanted);
    for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
    // Only what is out of order is moved, since moving an element takes its focus.
    let cursor = parent.firstElementChild;
    for (const element of wanted) {
      if (element === cursor) cursor = cursor.nextElementSibling;
      else parent.insertBefore(element, cursor);
    }
  }

  private show(placed: Placed, next: Map<string, Shown>): HTMLElement {
    const { key, node, skin } = placed;
    const shown = this.shown.get(key) ?? this.create(node);
    const { element, words } = shown;
    next.set(key, shown);

    // Buttons may not nest: a node that hears its children's clicks is only their container.
    const isButton = node?.listensTo('click') && !placed.children.some(holdsButton);
    const attributes = {
      class: `tw-node is-${skin.kind}${placed.takesPointer ? ' takes-pointer' : ''}`,
      'data-node': node?.name,
      'aria-label': node?.label,
      'aria-live': node instanceof TextNode && node.announce ? 'polite' : undefined,
      role: isButton ? 'button' : !node?.label ? undefined : placed.children.some(isNeededUnseen) ? 'group' : 'img',
      inert: node instanceof Group && node.inert ? '' : undefined,
      tabindex: isButton ? '0' : undefined,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) element.removeAttribute(name);
      else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    const styles: Record<string, string> = {
      ...(this.paints || skin.kind === 'polygon' || skin.kind === 'text' ? cssOf(skin, placed) : {}),
      width: `${placed.width}px`,
      height: `${placed.height}px`,
      transform: `matrix(${placed.local.map((value) => Number(value.toFixed(6))).join()})`,
      opacity: node && node.opacity < 1 ? String(node.opacity) : '',
    };
    for (const [name, value] of Object.entries(styles)) {
      if (shown.styles[name] !== value) element.style.setProperty(name, value);
    }
    shown.styles = styles;
    const text = skin.kind === 'text' ? skin.lines.join('\n') : '';
    if (words.data !== text) words.data = text;
    this.fill(element, placed.children, next);
    return element;
  }

  private create(node: StageNode | null): Shown {
    const element = document.createElement('div');
    if (node) this.nodes.set(element, node);
    return { element, words: element.appendChild(new Text()), styles: {} };
  }
}
