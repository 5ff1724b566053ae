import type { Point, Size } from '../geometry.js';

/** The size that a stage is laid out in, and then scaled to its host. */
export interface ViewBox extends Size {
  /** 'fit', the default, shows all of it; 'fill' covers the host with it. */
  mode?: 'fit' | 'fill';
}

/** Where a stage's world lies on the screen, for the nodes that are pinned to it. */
export interface Camera extends Point {
  /** Pixels per world unit. `x` and `y` are where the world's origin is on the host, in pixels. */
  zoom: number;
}

export interface Screen {
  /** In pixels. */
  readonly host: Size;
  /** Pixels per unit of the stage. */
  readonly scale: number;
  /** Where the view box begins on the host. */
  readonly origin: Point;
  /** The view box, in the stage's units. */
  readonly view: Size;
}

export function screenOf(host: Size, viewBox?: ViewBox, pixelArt = false): Screen {
  if (!viewBox) return { host, scale: 1, origin: { x: 0, y: 0 }, view: host };
  const fills = viewBox.mode === 'fill';
  let scale = (fills ? Math.max : Math.min)(host.width / viewBox.width, host.height / viewBox.height) || 1;
  if (pixelArt && scale > 1) scale = fills ? Math.ceil(scale) : Math.floor(scale);
  const [x, y] = [(host.width - viewBox.width * scale) / 2, (host.height - viewBox.height * scale) / 2];
  const origin = pixelArt ? { x: Math.round(x), y: Math.round(y) } : { x, y };
  return { host, scale, origin, view: { width: viewBox.width, height: viewBox.height } };
}
