import type { Point, View } from 'tilewright/engine';
import type { Box } from '../camera/box.js';
import { createPart } from '../dom/elements.js';
import type { Cast } from '../motion/cast.js';
import { createContext } from '../pictures/context.js';
import type { Scenery } from '../pictures/scenery.js';
import { Dots } from './dots.js';
import { Overview } from './overview.js';

const REPAINT_MS = 200;
const ALARM_MS = 3000;
const MOST_ALARMS = 8;

/** Points are on the plane. */
export interface MinimapListener {
  look(at: Point): void;
  /** Says whether the click was taken as an order. */
  order(at: Point, button: 'left' | 'right', shift: boolean): boolean;
}

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** The whole board in small, with the screen's outline on it. */
export class Minimap {
  readonly element: HTMLElement;
  private readonly context = createContext(1, 1);
  private readonly outline: HTMLElement;
  private readonly alarms: HTMLElement;
  private readonly overview: Overview;
  private readonly dots: Dots;
  private width = 0;
  private rest: ReturnType<typeof setTimeout> | undefined;
  private isStale = true;

  constructor(
    host: HTMLElement,
    private view: View,
    private readonly scenery: Scenery,
    private readonly cast: Cast,
    listener: MinimapListener,
    signal: AbortSignal,
  ) {
    const { width, height } = scenery.geometry.size;
    const element = (this.element = createPart('tw-minimap', host));
    element.ariaHidden = 'true';
    element.style.setProperty('--ratio', String(width / height));
    element.append(this.context.canvas);
    this.outline = createPart('tw-minimap-screen', element);
    this.alarms = createPart('tw-minimap-alarms', element);
    this.overview = new Overview(view.map, scenery.palette);
    this.dots = new Dots(scenery.palette);
    this.listen(listener, signal);

    const observer = new ResizeObserver(([{ contentRect }]) => {
      this.width = contentRect.width;
      this.paint();
    });
    observer.observe(element);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      clearTimeout(this.rest);
      element.remove();
    });
  }

  /** Repaints a few times a second at most. */
  show(view: View): void {
    this.view = view;
    this.isStale = true;
    if (this.rest === undefined) this.catchUp();
  }

  frame({ left, top, right, bottom }: Box): void {
    const { width, height } = this.scenery.geometry.size;
    const insets = [top / height, 1 - right / width, 1 - bottom / height, left / width];
    this.outline.style.inset = insets.map((share) => percent(Math.max(0, share))).join(' ');
  }

  alarm({ x, y }: Point): void {
    if (this.alarms.childElementCount >= MOST_ALARMS) this.alarms.firstElementChild?.remove();
    const { width, height } = this.scenery.geometry.size;
    const ring = createPart('tw-minimap-alarm', this.alarms);
    Object.assign(ring.style, { left: percent(x / width), top: percent(y / height) });
    ring.animate([], ALARM_MS).onfinish = () => ring.remove();
  }

  private catchUp(): void {
    this.rest = undefined;
    if (!this.isStale) return;
    this.paint();
    this.rest = setTimeout(() => this.catchUp(), REPAINT_MS);
  }

  private paint(): void {
    this.isStale = false;
    if (this.width === 0) return;
    const { context } = this;
    const { geometry } = this.scenery;
    const scale = (this.width * devicePixelRatio) / geometry.size.width;
    const [width, height] = [Math.round(geometry.size.width * scale), Math.round(geometry.size.height * scale)];
    if (context.canvas.width !== width) Object.assign(context.canvas, { width, height });
    context.clearRect(0, 0, width, height);
    context.scale(scale, scale);
    context.transform(...geometry.matrix);
    context.imageSmoothingEnabled = scale < 3;
    context.drawImage(this.overview.of(this.view), 0, 0);
    context.resetTransform();
    this.dots.paint(context, this.cast.figures, scale, 2 * devicePixelRatio);
  }

  private listen(listener: MinimapListener, signal: AbortSignal): void {
    const { element } = this;
    const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const { size } = this.scenery.geometry;
      return { x: ((clientX - left) / width) * size.width, y: ((clientY - top) / height) * size.height };
    };
    const press = (event: PointerEvent): void => {
      if (listener.order(pointOf(event), event.button === 2 ? 'right' : 'left', event.shiftKey)) return;
      element.setPointerCapture(event.pointerId);
      listener.look(pointOf(event));
    };
    const drag = (event: PointerEvent): void => {
      if (element.hasPointerCapture(event.pointerId)) listener.look(pointOf(event));
    };
    element.addEventListener('pointerdown', press, { signal });
    element.addEventListener('pointermove', drag, { signal });
    element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  }
}
