import type { Json } from 'tilewright/engine';

export function createPart(className: string, parent: Element): HTMLElement {
  const element = parent.ownerDocument.createElement('div');
  element.className = className;
  return parent.appendChild(element);
}

/** Writes only what differs, so that a redraw restarts no CSS animation and tells a screen reader nothing twice. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Shows a field as `data-…`. True is an empty attribute; false, null, lists and objects are none. */
export function setData(element: Element, field: string, value: Json | undefined): void {
  const name = field
    .replace(/[A-Z]/g, '-$&')
    .toLowerCase()
    .replace(/[^a-z0-9_-]/g, '_');
  const isShown = typeof value === 'string' || typeof value === 'number';
  setAttribute(element, `data-${name}`, isShown ? String(value) : value === true ? '' : undefined);
}
