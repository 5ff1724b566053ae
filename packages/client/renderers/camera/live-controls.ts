import type { Point } from 'tilewright/engine';
import { figureAt, figuresIn } from '../motion/picking.js';
import type { OrderMarks } from '../overlays/order-marks.js';
import type { Studio } from '../painter.js';
import type { Click, LiveInput } from '../renderer.js';
import { boxAround, type Box } from './box.js';
import { Gestures } from './gestures.js';
import { Steering } from './steering.js';
import type { Viewfinder } from './viewfinder.js';

/** By how many pixels a unit may be missed. */
const SLOP: Readonly<Record<Click['button'], number>> = { left: 3, right: 0, touch: 8 };

const RIM_PIXELS = 3;

/** Turns pointer and keys into the input of a game in real time, and into moves of the camera. */
export class LiveControls {
  private readonly steering: Steering;
  private readonly gestures: Gestures;
  private mouse: Point | undefined;
  private isBoxing = false;

  constructor(
    private readonly studio: Studio,
    private readonly viewfinder: Viewfinder,
    private readonly input: LiveInput,
    marks: OrderMarks,
  ) {
    const { board, signal } = studio;
    Object.assign(board, { role: 'application', ariaLabel: 'Board. Arrow keys scroll.', tabIndex: 0 });
    this.steering = new Steering(board, () => studio.requestFrame(), signal);
    addEventListener('pointermove', (event) => this.passBar(event), { signal });
    document.documentElement.addEventListener(
      'pointerleave',
      () => this.steering.pointAt(undefined, studio.camera.screen),
      { signal },
    );
    this.gestures = new Gestures(
      board,
      {
        tap: (at, how) => this.click(at, how),
        hover: (at) => this.hover(at),
        drag: (right, down) => viewfinder.steer((camera) => camera.panBy(-right, -down)),
        zoom: (factor, pivot) => viewfinder.adjust((camera) => camera.zoomBy(factor, pivot)),
        box: {
          show: (box) => {
            this.isBoxing = box !== undefined;
            marks.showBox(box);
          },
          select: (box, shift) => this.select(box, shift),
        },
      },
      signal,
    );
  }

  /** Scrolls for a frame of `ms`. Says whether it wants another. */
  advance(ms: number): boolean {
    const step = this.steering.step(ms);
    const hasMoved = !!step && this.viewfinder.steer((camera) => camera.panBy(step.x, step.y));
    return hasMoved || this.steering.isWaiting;
  }

  /** For when the board has moved under a mouse that has not. */
  pointAgain(): void {
    if (this.mouse) this.input.point(this.onBoard(this.mouse));
  }

  private onBoard(onScreen: Point): Point {
    return this.studio.scenery.geometry.nearestOnBoard(this.studio.camera.toPlane(onScreen));
  }

  private hover(mouse: Point | undefined): void {
    if (!mouse && !this.mouse) return;
    // A browser also reports a mouse that merely lies where the board has appeared, which must not scroll it away.
    const hasMoved = this.mouse !== undefined && (mouse?.x !== this.mouse.x || mouse.y !== this.mouse.y);
    const isFree = !this.isBoxing && !this.gestures.isPanning;
    this.mouse = mouse;
    if (hasMoved) this.steering.pointAt(isFree ? mouse : undefined, this.studio.camera.screen);
    this.input.point(mouse && this.onBoard(mouse));
  }

  /** Bars lie between the board and the window's top and bottom, which is where a player throws the mouse. */
  private passBar({ target, pointerType, buttons, clientX, clientY }: PointerEvent): void {
    const { board } = this.studio;
    if (pointerType !== 'mouse' || !(target instanceof Element) || board.contains(target)) return;
    const isAtRim = clientY < RIM_PIXELS || clientY >= innerHeight - RIM_PIXELS;
    const scrolls = isAtRim && buttons === 0 && board.closest('.tw-match')?.contains(target);
    this.steering.pointAt(scrolls ? { x: clientX, y: clientY } : undefined, { width: innerWidth, height: innerHeight });
  }

  private click(onScreen: Point, how: Omit<Click, 'at' | 'actor'>): void {
    const { camera, cast } = this.studio;
    const figure = figureAt(cast.figures, camera.toPlane(onScreen), SLOP[how.button] / camera.zoom);
    this.input.click({ ...how, at: this.onBoard(onScreen), ...(figure && { actor: figure.id }) });
  }

  private select({ left, top, right, bottom }: Box, shift: boolean): void {
    const { camera, cast } = this.studio;
    const box = boxAround([camera.toPlane({ x: left, y: top }), camera.toPlane({ x: right, y: bottom })]);
    this.input.box(
      figuresIn(cast.figures, box).map(({ id }) => id),
      shift,
    );
  }
}
