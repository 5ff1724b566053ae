import type { Backdrop } from '../../scene/art.js';
import { intersection, isSameBox, type Box } from '../camera/box.js';
import { createContext } from '../pictures/context.js';
import { Alarm } from './alarm.js';

const MOST_PIXELS_A_SIDE = 4096;

/** A map's art as one element among those of a DOM board. */
export class ArtCanvas {
  private readonly context = createContext(1, 1);
  readonly element = Object.assign(this.context.canvas, { className: 'tw-map-art', ariaHidden: 'true' });
  private readonly alarm: Alarm;
  private painted: { box: Box; version: number } | undefined;

  constructor(
    private readonly backdrop: Backdrop,
    signal: AbortSignal,
  ) {
    const repaint = (): void => this.painted && this.paint(this.painted.box);
    this.alarm = new Alarm(repaint, signal);
    void backdrop.ready.then(repaint);
  }

  /** Gives the part of the box that the element shows, for it to be placed there. */
  show(area: Box): Box {
    const box = intersection(area, this.backdrop.bounds);
    if (!isSameBox(box, this.painted?.box) || this.painted?.version !== this.backdrop.version) this.paint(box);
    return box;
  }

  private paint(box: Box): void {
    const { backdrop, context, element } = this;
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    const density = Math.min(backdrop.density, MOST_PIXELS_A_SIDE / Math.max(width, height));
    Object.assign(element, { width: Math.round(width * density), height: Math.round(height * density) });
    context.setTransform(density, 0, 0, density, -box.left * density, -box.top * density);
    this.alarm.set(backdrop.paint(context, box, this.alarm.timeOf(performance.now())));
    this.painted = { box, version: backdrop.version };
  }
}
