import type { Point, View } from 'tilewright/engine';
import { Geometry } from '../../renderers/camera/geometry.js';
import { artForDom } from '../../renderers/dom/art-sheet.js';
import type { Art } from '../../scene/art.js';

/** Where a board's plane lies in its frame, in pixels. */
interface Placement {
  readonly origin: Point;
  readonly scale: Point;
  readonly width: number;
  readonly height: number;
}

export interface PlacedBoard extends Placement {
  readonly geometry: Geometry;
}

/** Gives a function that finds the board in a frame, whichever renderer draws it now. */
export function boardFinder(map: View['map'], art: Art | undefined): (frame: HTMLElement) => PlacedBoard | undefined {
  const geometries = { dom: new Geometry(map, artForDom(art)), canvas: new Geometry(map, art) };
  return (frame) => {
    const board = frame.querySelector<HTMLElement>('.tw-board');
    if (!board) return undefined;
    const geometry = board.dataset.renderer === 'dom' ? geometries.dom : geometries.canvas;
    const [own, host] = [board, frame].map((element) => element.getBoundingClientRect());
    const screen = { geometry, width: frame.clientWidth, height: frame.clientHeight };
    if (board.classList.contains('has-camera')) {
      const [x, y, zoom] = board.dataset.camera?.split(' ').map(Number) ?? [];
      return zoom
        ? { ...screen, origin: { x: own.x - host.x + x, y: own.y - host.y + y }, scale: { x: zoom, y: zoom } }
        : undefined;
    }
    // The browser lays this one out, and stretches its tiles to the room that it has.
    const first = board.querySelector('.tw-tile[data-x="0"][data-y="0"]')?.getBoundingClientRect();
    if (!first?.width) return undefined;
    const scale = { x: first.width, y: first.height / geometry.tile.height };
    const centre = geometry.centreOf({ x: 0, y: 0 });
    const origin = {
      x: first.x + first.width / 2 - host.x - centre.x * scale.x,
      y: first.y + first.height / 2 - host.y - centre.y * scale.y,
    };
    return { ...screen, origin, scale };
  };
}

export const onPlane = ({ origin, scale }: Placement, { x, y }: Point): Point => ({
  x: (x - origin.x) / scale.x,
  y: (y - origin.y) / scale.y,
});
