import type { Point, Size } from 'tilewright/engine';

const PIXELS_PER_MS = 0.95;
const EDGE_PIXELS = 18;
/** A mouse that only crosses the edge, on its way to a button, moves nothing. */
const EDGE_DWELL_MS = 140;

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const sideOf = (at: number, length: number): number => Number(at >= length - EDGE_PIXELS) - Number(at < EDGE_PIXELS);

/** Scrolls while an arrow key is held, or the mouse rests at an edge. */
export class Steering {
  private readonly held = new Set<Point>();
  private edge: Point | undefined;
  private msAtEdge = 0;

  constructor(
    private readonly board: HTMLElement,
    private readonly wake: () => void,
    signal: AbortSignal,
  ) {
    addEventListener('keydown', (event) => this.press(event), { signal });
    addEventListener('keyup', ({ key }) => ARROWS[key] && this.held.delete(ARROWS[key]), { signal });
    addEventListener('blur', () => this.held.clear(), { signal });
  }

  /** True while the mouse has not yet been at the edge for long enough. */
  get isWaiting(): boolean {
    return this.edge !== undefined && this.msAtEdge < EDGE_DWELL_MS;
  }

  pointAt(mouse: Point | undefined, { width, height }: Size): void {
    const side = mouse && { x: sideOf(mouse.x, width), y: sideOf(mouse.y, height) };
    this.edge = side && (side.x || side.y) ? side : undefined;
    if (this.edge) this.wake();
    else this.msAtEdge = 0;
  }

  /** How many pixels to scroll in a frame of this length. */
  step(ms: number): Point | undefined {
    if (this.edge) this.msAtEdge += ms;
    const pulls = this.edge && !this.isWaiting ? [this.edge, ...this.held] : [...this.held];
    const x = Math.sign(pulls.reduce((sum, pull) => sum + pull.x, 0));
    const y = Math.sign(pulls.reduce((sum, pull) => sum + pull.y, 0));
    return x || y ? { x: x * ms * PIXELS_PER_MS, y: y * ms * PIXELS_PER_MS } : undefined;
  }

  private press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const isTyping = event.target instanceof Element && event.target.closest('input, select, textarea, dialog');
    if (!arrow || isTyping || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    // A board in someone else's page takes keys only while it has the focus.
    if (this.board.closest('.tw-mount:not(:focus-within)')) return;
    event.preventDefault();
    this.held.add(arrow);
    this.wake();
  }
}
