import type { Point } from 'tilewright/engine';
import type { Click } from '../renderer.js';
import { boxAround, boxAt, clamp, type Box } from './box.js';

type Button = Click['button'] | 'middle';

/** What the pointer did. Points and boxes are in pixels from the element's top left. */
interface GestureListener {
  tap(at: Point, how: Omit<Click, 'at' | 'actor'>): void;
  /** Where a mouse is; nowhere once it has left. */
  hover(at: Point | undefined): void;
  drag(right: number, down: number): void;
  zoom(factor: number, pivot: Point): void;
  /** Left out where nothing is selected by a box, so that every drag pans. */
  readonly box?: { show(box: Box | undefined): void; select(box: Box, shift: boolean): void };
}

/** How many pixels a press may stray and still be a click. An order is often given with the mouse on the move. */
const SLOP: Readonly<Record<Button, number>> = { left: 6, middle: 0, right: 14, touch: 10 };
const MOUSE_BUTTONS: readonly (Button | undefined)[] = ['left', 'middle', 'right'];
const LONG_PRESS_MS = 350;
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PIXELS = 30;
/** The box that shows round a finger once its press is long. */
const HINT_PIXELS = 72;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;

interface Press {
  readonly button: Button;
  readonly start: Point;
  readonly time: number;
  at: Point;
  role: 'tap' | 'pan' | 'box';
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Tells clicks, drags, boxes and pinches apart. */
export class Gestures {
  private readonly presses = new Map<number, Press>();
  private lastTap: { readonly at: Point; readonly time: number } | undefined;
  private clickCount = 0;
  private hintTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly listener: GestureListener,
    signal: AbortSignal,
  ) {
    element.addEventListener('pointerdown', (event) => this.press(event), { signal });
    element.addEventListener('pointermove', (event) => this.move(event), { signal });
    element.addEventListener('pointerup', (event) => this.release(event), { signal });
    element.addEventListener('pointercancel', (event) => this.forget(event), { signal });
    element.addEventListener('pointerleave', () => listener.hover(undefined), { signal });
    element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    element.addEventListener('wheel', (event) => this.turnWheel(event), { signal, passive: false });
    element.addEventListener(
      'mousedown',
      (event) => {
        // Only mouse events count clicks, and at the speed that the player has set.
        this.clickCount = event.detail;
        // The middle button would start the browser's own scrolling.
        if (event.button === 1) event.preventDefault();
      },
      { signal },
    );
    signal.addEventListener('abort', () => clearTimeout(this.hintTimer));
  }

  get isPanning(): boolean {
    return [...this.presses.values()].some(({ role }) => role === 'pan');
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private press(event: PointerEvent): void {
    const button = event.pointerType === 'touch' ? 'touch' : MOUSE_BUTTONS[event.button];
    if (!button) return;
    const at = this.pointOf(event);
    this.element.setPointerCapture(event.pointerId);
    this.presses.set(event.pointerId, { button, start: at, at, time: event.timeStamp, role: 'tap' });
    this.hideBox();
    if (this.presses.size > 1) for (const press of this.presses.values()) press.role = 'pan';
    else if (button === 'touch')
      this.hintTimer = setTimeout(() => this.listener.box?.show(boxAt(at, HINT_PIXELS, HINT_PIXELS)), LONG_PRESS_MS);
  }

  private move(event: PointerEvent): void {
    const at = this.pointOf(event);
    const press = this.presses.get(event.pointerId);
    if (press?.role === 'tap' && distance(at, press.start) > SLOP[press.button]) {
      const isLong = press.button === 'touch' && event.timeStamp - press.time >= LONG_PRESS_MS;
      press.role = this.listener.box && (press.button === 'left' || isLong) ? 'box' : 'pan';
      this.hideBox();
    }
    if (press?.role === 'box') this.listener.box?.show(boxAround([press.start, at]));
    if (press?.role === 'pan') this.pan(press, at);
    if (event.pointerType !== 'touch') this.listener.hover(at);
  }

  private pan(press: Press, to: Point): void {
    const from = press.at;
    const other = [...this.presses.values()].find((each) => each !== press)?.at;
    press.at = to;
    // The point between two fingers moves half as far as one of them.
    const share = other ? 0.5 : 1;
    this.listener.drag((to.x - from.x) * share, (to.y - from.y) * share);
    if (!other) return;
    const factor = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
    this.listener.zoom(factor, { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
  }

  private release(event: PointerEvent): void {
    const press = this.presses.get(event.pointerId);
    if (!press) return;
    this.forget(event);
    const { role, button, start } = press;
    if (role === 'box') this.listener.box?.select(boxAround([start, this.pointOf(event)]), event.shiftKey);
    if (role !== 'tap' || button === 'middle') return;
    const isDouble = button === 'touch' ? this.countTap(press) : this.clickCount === 2;
    this.listener.tap(start, { button, shift: event.shiftKey, isDouble });
  }

  /** True for the second of two. */
  private countTap({ start, time }: Press): boolean {
    const last = this.lastTap;
    const isSecond = !!last && time - last.time < DOUBLE_TAP_MS && distance(start, last.at) < DOUBLE_TAP_PIXELS;
    this.lastTap = isSecond ? undefined : { at: start, time };
    return isSecond;
  }

  private forget({ pointerId }: PointerEvent): void {
    this.presses.delete(pointerId);
    this.hideBox();
  }

  private hideBox(): void {
    clearTimeout(this.hintTimer);
    this.listener.box?.show(undefined);
  }

  private turnWheel(event: WheelEvent): void {
    event.preventDefault();
    // A pinch on a trackpad comes as small steps with Ctrl held.
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 33) * (event.ctrlKey ? 6 : 1);
    this.listener.zoom(Math.exp(-clamp(pixels, -240, 240) * ZOOM_PER_WHEEL_PIXEL), this.pointOf(event));
  }
}
