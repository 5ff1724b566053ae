// Pixi would otherwise compile code at run time, which the app's content security policy forbids.
import 'pixi.js/unsafe-eval';
import { GlProgram, WebGLRenderer } from 'pixi.js';

// On phones, the default cannot address every pixel of a large texture.
GlProgram.defaultOptions.preferredFragmentPrecision = 'highp';

/** A page may have only a few WebGL contexts, and a browser warns of each that is given up. So they are used again. */
const spare: WebGLRenderer[] = [];

export async function borrowGpu(): Promise<WebGLRenderer> {
  for (let gpu = spare.pop(); gpu; gpu = spare.pop()) {
    if (!gpu.context.isLost) return gpu;
    gpu.destroy();
  }
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { antialias: false, depth: false, stencil: true });
  if (!context) throw new Error('The canvas renderer needs WebGL 2, which this browser does not offer.');
  const gpu = new WebGLRenderer();
  await gpu.init({
    canvas,
    context,
    width: 1,
    height: 1,
    backgroundAlpha: 0,
    skipExtensionImports: true,
    gcActive: false,
  });
  // It would wake in every frame for ever, only to collect the textures that we free ourselves.
  gpu.scheduler.destroy();
  return gpu;
}

export function returnGpu(gpu: WebGLRenderer): void {
  gpu.canvas.remove();
  gpu.resize(1, 1, 1);
  spare.push(gpu);
}
