import { Container, Matrix, Sprite, type WebGLRenderer } from 'pixi.js';
import { borrowGpu, returnGpu } from '../../renderers/canvas/gpu.js';
import { multiply } from '../geometry.js';
import type { Placed } from '../layout/placed.js';
import type { Screen } from '../layout/screen.js';
import { Textures } from './textures.js';

/** The canvas backend: one PixiJS sprite for each skin, in the order of the tree. */
export class Canvas {
  private readonly root = new Container();
  private readonly sprites: Sprite[] = [];
  private readonly matrix = new Matrix();
  private readonly listening = new AbortController();

  static async open(parent: HTMLElement, pixelArt: boolean, redraw: () => void): Promise<Canvas> {
    return new Canvas(await borrowGpu(), new Textures(pixelArt), parent, redraw);
  }

  private constructor(
    private readonly gpu: WebGLRenderer,
    private readonly textures: Textures,
    parent: HTMLElement,
    redraw: () => void,
  ) {
    gpu.canvas.addEventListener('webglcontextrestored', redraw, { signal: this.listening.signal });
    parent.prepend(gpu.canvas);
  }

  draw(tree: Placed, { host, scale }: Screen): void {
    let count = 0;
    const show = (placed: Placed, inherited: number): void => {
      const opacity = inherited * Math.min(1, placed.node?.opacity ?? 1);
      const stretch = Math.max(
        Math.hypot(placed.matrix[0], placed.matrix[1]),
        Math.hypot(placed.matrix[2], placed.matrix[3]),
      );
      if (opacity <= 0 || stretch === 0) return;
      if (placed.skin.kind !== 'group' && placed.width > 0 && placed.height > 0) {
        // In doublings of the usual size, so that a node which grows is seldom painted anew.
        const unit = placed.node ? scale : 1;
        const density = devicePixelRatio * unit * 2 ** Math.max(-1, Math.ceil(Math.log2(stretch / unit) - 0.25));
        const { texture, extent } = this.textures.get(placed, density);
        const sprite = (this.sprites[count++] ??= this.root.addChild(new Sprite()));
        const [wide, tall] = [extent.width / texture.width, extent.height / texture.height];
        sprite.setFromMatrix(this.matrix.set(...multiply(placed.matrix, [wide, 0, 0, tall, extent.x, extent.y])));
        Object.assign(sprite, { texture, alpha: opacity, roundPixels: placed.skin.kind === 'text' });
      }
      for (const child of placed.children) show(child, opacity);
    };
    show(tree, 1);
    for (const sprite of this.sprites.splice(count)) sprite.destroy();
    // The renderer's own resolution stays 1, as the board expects when it borrows it next.
    const [width, height] = [host.width, host.height].map((side) => Math.max(1, Math.round(side * devicePixelRatio)));
    if (this.gpu.canvas.width !== width || this.gpu.canvas.height !== height) this.gpu.resize(width, height);
    this.root.scale.set(devicePixelRatio);
    this.gpu.render(this.root);
    this.textures.sweep();
  }

  /** Frees every texture; the next frame paints those that it needs. */
  forget(): void {
    for (const sprite of this.sprites.splice(0)) sprite.destroy();
    this.textures.sweep();
  }

  destroy(): void {
    this.listening.abort();
    this.forget();
    this.root.destroy();
    returnGpu(this.gpu);
  }
}
