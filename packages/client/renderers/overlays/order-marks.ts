import type { Point } from 'tilewright/engine';
import type { Mark, Route } from '../../scene/scene.js';
import type { Box } from '../camera/box.js';
import type { Camera } from '../camera/camera.js';
import { createPart, setAttribute } from '../dom/elements.js';
import type { Cast } from '../motion/cast.js';
import type { Scenery } from '../pictures/scenery.js';

const SVG = 'http://www.w3.org/2000/svg';
const PING_MS = 650;
const MOST_PINGS = 16;
/** The lines of a larger army would hide it. */
const MOST_ROUTES = 40;

/** What lies over the board in either renderer while orders are given: routes, pings and the dragged box. */
export class OrderMarks {
  private readonly lines = document.createElementNS(SVG, 'svg');
  private readonly paths = new Map<string, SVGPathElement>();
  private readonly pings = new Map<HTMLElement, Point>();
  private readonly layer: HTMLElement;
  private readonly box: HTMLElement;

  constructor(
    board: HTMLElement,
    private readonly scenery: Scenery,
    private readonly camera: Camera,
    private readonly cast: Cast,
  ) {
    this.layer = createPart('tw-order-marks', board);
    this.layer.ariaHidden = 'true';
    this.layer.append(this.lines);
    this.box = createPart('tw-selection-box', this.layer);
    this.box.hidden = true;
  }

  showBox(box: Box | undefined): void {
    this.box.hidden = !box;
    if (!box) return;
    const [left, top, width, height] = [box.left, box.top, box.right - box.left, box.bottom - box.top].map(pixels);
    Object.assign(this.box.style, { left, top, width, height });
  }

  ping(mark: Mark, at: Point): void {
    if (this.pings.size >= MOST_PINGS) return;
    const ring = this.tag(createPart('tw-ping', this.layer), mark);
    this.pings.set(ring, at);
    this.place(ring, at);
    ring.animate([], PING_MS).onfinish = () => {
      this.pings.delete(ring);
      ring.remove();
    };
  }

  draw(routes: readonly Route[]): void {
    for (const [ring, at] of this.pings) this.place(ring, at);
    if (routes.length === 0 && this.paths.size === 0) return;
    const drawings = this.trace(routes);
    for (const [key, path] of this.paths) {
      if (drawings.has(key)) continue;
      path.remove();
      this.paths.delete(key);
    }
    for (const [key, { part, mark, strokes }] of drawings) {
      const path = this.paths.get(key) ?? this.tag(this.lines.appendChild(document.createElementNS(SVG, 'path')), mark);
      this.paths.set(key, path);
      setAttribute(path, 'class', part);
      setAttribute(path, 'd', [...strokes].join(''));
    }
  }

  /** One drawing for the lines of each mark, and one for its stops. What routes share is drawn once. */
  private trace(routes: readonly Route[]): Map<string, { part: string; mark: Mark; strokes: Set<string> }> {
    const drawings: ReturnType<OrderMarks['trace']> = new Map();
    const add = (part: string, mark: Mark, stroke: string): void => {
      const drawing = drawings.get(`${part} ${mark}`) ?? { part, mark, strokes: new Set<string>() };
      drawings.set(`${part} ${mark}`, drawing);
      drawing.strokes.add(stroke);
    };
    const spot = (point: Point): string => {
      const { x, y } = this.camera.toScreen(point);
      return `${Math.round(x)} ${Math.round(y)}`;
    };
    const every = Math.ceil(routes.length / MOST_ROUTES);
    for (let index = 0; index < routes.length; index += every) {
      const figure = this.cast.find(routes[index].actor);
      if (!figure) continue;
      let from = spot(figure);
      for (const { at, mark } of routes[index].stops) {
        const to = spot(this.scenery.geometry.toPlane(at));
        // Backwards, so that the dashes stay put while the actor eats them up.
        add('tw-route', mark, `M${to}L${from}`);
        add('tw-route-stop', mark, `M${to}h0`);
        from = to;
      }
    }
    return drawings;
  }

  private tag<Part extends HTMLElement | SVGElement>(element: Part, mark: Mark): Part {
    element.dataset.mark = mark;
    element.style.setProperty('--art-mark', this.scenery.art?.marks?.[mark] ?? null);
    return element;
  }

  private place(ring: HTMLElement, at: Point): void {
    const { x, y } = this.camera.toScreen(at);
    Object.assign(ring.style, { left: pixels(x), top: pixels(y) });
  }
}

function pixels(length: number): string {
  return `${length}px`;
}
