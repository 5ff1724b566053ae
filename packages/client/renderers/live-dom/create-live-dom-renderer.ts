import type { View } from 'tilewright/engine';
import { CameraRenderer } from '../camera-renderer.js';
import { artForDom } from '../dom/art-sheet.js';
import type { Renderer, RendererOptions } from '../renderer.js';
import { DomPainter } from './dom-painter.js';

const MOST_TILES = 1600;

export function createLiveDomRenderer(host: HTMLElement, view: View, options: RendererOptions): Renderer {
  return new CameraRenderer(
    host,
    view,
    { ...options, art: artForDom(options.art) },
    { name: 'dom', mostTiles: MOST_TILES, createPainter: (studio) => new DomPainter(studio) },
  );
}
