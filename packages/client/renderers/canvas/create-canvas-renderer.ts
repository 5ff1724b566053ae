import { CameraRenderer } from '../camera-renderer.js';
import type { CreateRenderer } from '../renderer.js';
import { CanvasPainter } from './canvas-painter.js';
import { borrowGpu } from './gpu.js';

const MOST_TILES = 12_000;

export const createCanvasRenderer: CreateRenderer = async (host, view, options) => {
  const gpu = await borrowGpu();
  return new CameraRenderer(host, view, options, {
    name: 'canvas',
    mostTiles: MOST_TILES,
    createPainter: (studio) => new CanvasPainter(studio, gpu),
  });
};
