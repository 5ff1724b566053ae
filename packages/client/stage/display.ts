import type { Library } from './assets/library.js';
import type { Canvas } from './backends/canvas.js';
import { Elements } from './backends/elements.js';
import { watchPointer } from './backends/pointer.js';
import { Ruler } from './backends/ruler.js';
import type { Point } from './geometry.js';
import { layOut } from './layout/place.js';
import { flatten } from './layout/placed.js';
import { screenOf, type Camera, type Screen, type ViewBox } from './layout/screen.js';
import type { StageNode } from './nodes/node.js';

interface DisplayOptions {
  readonly renderer: 'dom' | 'canvas';
  readonly viewBox: ViewBox | undefined;
  readonly pixelArt: boolean;
  /** Takes it off the page. */
  readonly signal: AbortSignal;
  /** Asks for `draw` to be called again. */
  readonly redraw: () => void;
}

/** A stage's place on the page: its element, that element's size, and the backends that draw in it. */
export class Display {
  screen: Screen;
  private readonly ruler = new Ruler();
  private readonly elements: Elements;
  private canvas: Canvas | null = null;

  constructor(
    host: HTMLElement,
    private readonly element: HTMLElement,
    private readonly options: DisplayOptions,
  ) {
    const { renderer, pixelArt, signal, redraw } = options;
    const layer = element.appendChild(Object.assign(document.createElement('div'), { className: 'tw-stage-nodes' }));
    this.elements = new Elements(layer, renderer === 'dom');
    watchPointer(
      layer,
      { nodeOf: (target) => this.elements.nodeOf(target), toStage: (point) => this.toStage(point) },
      signal,
    );
    element.dataset.renderer = renderer;
    element.classList.toggle('is-pixel-art', pixelArt);
    element.ariaBusy = 'true';
    if (host !== document.body && getComputedStyle(host).position === 'static') host.classList.add('tw-stage-host');
    host.append(element);
    this.screen = this.measure();

    const observer = new ResizeObserver(() => {
      this.screen = this.measure();
      redraw();
    });
    observer.observe(element);
    const remeasure = (): void => {
      this.ruler.forget();
      this.canvas?.forget();
      redraw();
    };
    document.fonts.addEventListener('loadingdone', remeasure, { signal });
    const leave = (): void => {
      observer.disconnect();
      element.remove();
      if (!host.querySelector(':scope > .tw-stage')) host.classList.remove('tw-stage-host');
      this.canvas?.destroy();
      this.canvas = null;
    };
    signal.addEventListener('abort', leave, { once: true });
  }

  /** Rejects if there is no WebGL 2. */
  async openCanvas(): Promise<void> {
    const { pixelArt, signal, redraw } = this.options;
    const { Canvas } = await import('./backends/canvas.js');
    const canvas = await Canvas.open(this.element, pixelArt, redraw);
    if (signal.aborted) canvas.destroy();
    else this.canvas = canvas;
    redraw();
  }

  /** Lays a tree out and draws it. Gives the nodes that it placed. */
  draw(tree: StageNode, camera: Camera, library: Library): StageNode[] {
    const { screen, ruler } = this;
    const placed = layOut(tree, { screen, camera, library, widthOf: (line, font) => ruler.widthOf(line, font) });
    this.elements.draw(placed);
    this.canvas?.draw(placed, screen);
    const isWaiting = library.isLoading || (this.options.renderer === 'canvas' && !this.canvas);
    this.element.ariaBusy = isWaiting ? 'true' : null;
    return flatten(placed).flatMap(({ node }) => node ?? []);
  }

  private measure(): Screen {
    const { clientWidth: width, clientHeight: height } = this.element;
    return screenOf({ width, height }, this.options.viewBox, this.options.pixelArt);
  }

  private toStage({ x, y }: Point): Point {
    const { left, top } = this.element.getBoundingClientRect();
    const { origin, scale } = this.screen;
    return { x: (x - left - origin.x) / scale, y: (y - top - origin.y) / scale };
  }
}
