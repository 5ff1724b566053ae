import { DomRenderer } from './dom/dom-renderer.js';
import type { CreateRenderer, RendererKind } from './renderer.js';

export const renderers: Readonly<Record<RendererKind, CreateRenderer>> = {
  dom: (host, view, options) => Promise.resolve(new DomRenderer(host, view, options)),
  canvas: (host, view, options) => Promise.resolve(new DomRenderer(host, view, options)),
};
