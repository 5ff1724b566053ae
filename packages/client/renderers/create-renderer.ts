import { DomRenderer } from './dom/dom-renderer.js';
import { isInRealTime } from './pictures/scenery.js';
import type { CreateRenderer, RendererKind } from './renderer.js';

/** A larger board in turns gets elements only for the tiles near the screen, as one in real time does. */
export const MOST_GRID_TILES = 40 * 32;

/** PixiJS and the camera load when a board first needs them. The canvas rejects where there is no WebGL. */
export const renderers: Readonly<Record<RendererKind, CreateRenderer>> = {
  async dom(host, view, options) {
    if (!isInRealTime(view) && view.map.width * view.map.height <= MOST_GRID_TILES)
      return new DomRenderer(host, view, options);
    const { createLiveDomRenderer } = await import('./live-dom/create-live-dom-renderer.js');
    return createLiveDomRenderer(host, view, options);
  },
  async canvas(host, view, options) {
    const { createCanvasRenderer } = await import('./canvas/create-canvas-renderer.js');
    return createCanvasRenderer(host, view, options);
  },
};
