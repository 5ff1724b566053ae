import type { Point, Size } from 'tilewright/engine';
import { boxAt, clamp, type Box } from './box.js';

/** A tile's width on screen, in CSS pixels. */
export const MAX_ZOOM = 160;
/** A board that fits the screen may still be zoomed out to this. */
const ROOMY_ZOOM = 40;
/** How far past the board's edge the screen may go, in pixels: enough to bring a corner out from under the minimap. */
const OVERSHOOT = 150;

/** Which part of the plane is on screen. It knows no DOM. */
export class Camera {
  screen: Size = { width: 1, height: 1 };
  centre: Point;
  /** Not rounded, so that the small steps of a pinch add up. */
  private wantedZoom = ROOMY_ZOOM;

  /** @param widestView The most of the plane that may be on screen, in square tile widths. */
  constructor(
    readonly bounds: Box,
    private readonly widestView: number,
  ) {
    this.centre = { x: (bounds.left + bounds.right) / 2, y: (bounds.top + bounds.bottom) / 2 };
  }

  /** Whole, so that tiles meet without seams. */
  get zoom(): number {
    return Math.max(1, Math.floor(this.wantedZoom));
  }

  /** Where on screen the plane's 0,0 is, in whole pixels. */
  get origin(): Point {
    const { screen, centre, zoom } = this;
    return { x: Math.round(screen.width / 2 - centre.x * zoom), y: Math.round(screen.height / 2 - centre.y * zoom) };
  }

  get visible(): Box {
    return boxAt(this.centre, this.screen.width / this.zoom, this.screen.height / this.zoom);
  }

  /** The largest zoom that shows the whole board. */
  get fittingZoom(): number {
    const { left, top, right, bottom } = this.bounds;
    return Math.min(this.screen.width / (right - left), this.screen.height / (bottom - top));
  }

  get showsAll(): boolean {
    return this.zoom <= this.fittingZoom;
  }

  toScreen({ x, y }: Point): Point {
    const { origin, zoom } = this;
    return { x: origin.x + x * zoom, y: origin.y + y * zoom };
  }

  toPlane({ x, y }: Point): Point {
    const { origin, zoom } = this;
    return { x: (x - origin.x) / zoom, y: (y - origin.y) / zoom };
  }

  resize(screen: Size): void {
    this.screen = screen;
    this.zoomTo(this.wantedZoom);
  }

  lookAt({ x, y }: Point, overshoot = OVERSHOOT): void {
    const { left, top, right, bottom } = this.bounds;
    this.centre = {
      x: this.confine(x, left, right, this.screen.width, overshoot),
      y: this.confine(y, top, bottom, this.screen.height, overshoot),
    };
  }

  /** Moves the screen over the board, in pixels. */
  panBy(right: number, down: number): void {
    this.lookAt({ x: this.centre.x + right / this.zoom, y: this.centre.y + down / this.zoom });
  }

  /** What is under `pivot`, a point of the screen, stays there. */
  zoomTo(zoom: number, pivot?: Point): void {
    const { width, height } = this.screen;
    const before = this.zoom;
    const widest = Math.sqrt((width * height) / this.widestView);
    this.wantedZoom = clamp(zoom, Math.max(widest, Math.min(this.fittingZoom, ROOMY_ZOOM)), MAX_ZOOM);
    const shift = 1 / before - 1 / this.zoom;
    const [right, down] = pivot ? [pivot.x - width / 2, pivot.y - height / 2] : [0, 0];
    this.lookAt({ x: this.centre.x + right * shift, y: this.centre.y + down * shift });
  }

  /** Past all bounds, for a cutscene. */
  aim(centre: Point, zoom: number): void {
    [this.centre, this.wantedZoom] = [centre, Math.min(zoom, MAX_ZOOM)];
  }

  zoomBy(factor: number, pivot?: Point): void {
    this.zoomTo(this.wantedZoom * factor, pivot);
  }

  /** Moves no more than it takes to keep a point `margin` away from every edge, as a share of the screen. */
  keepInView({ x, y }: Point, margin: number): void {
    const reach = (0.5 - margin) / this.zoom;
    const [across, down] = [this.screen.width * reach, this.screen.height * reach];
    this.lookAt({ x: clamp(this.centre.x, x - across, x + across), y: clamp(this.centre.y, y - down, y + down) });
  }

  /** Takes back any overshoot, so that the board fills as much of the screen as it can. */
  hugBoard(): void {
    this.lookAt(this.centre, 0);
  }

  private confine(centre: number, low: number, high: number, pixels: number, overshoot: number): number {
    const offScreen = Math.max(0, (high - low - pixels / this.zoom) / 2);
    const slack = offScreen + Math.min(offScreen, Math.min(overshoot, pixels / 4) / this.zoom);
    const middle = (low + high) / 2;
    return clamp(centre, middle - slack, middle + slack);
  }
}
