// What lies flat on the ground: marks, the path, the cursor and the rings under actors.
import type { Point, Tile } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { ringOf } from '../motion/trimmings.js';
import { sideOf, type Frame, type Studio } from '../painter.js';
import type { Brush } from './brush.js';
import { faded, tintOf, UNTINTED, type Tint } from './tint.js';

const ACCENT = tintOf(0xffd45e);
const SELECTED = tintOf(0xfff3b0);
const SIDES = { own: tintOf(0x8dff8a), foe: tintOf(0xff6a55), other: tintOf(0xffe27a) };

export function drawTileMarks(brush: Brush, { scenery, cast }: Studio, { scene, hovered, cursor }: Frame): void {
  const { geometry, palette, isLive } = scenery;
  const { width } = scene.view.map;
  const cover = (shape: 'inlay' | 'dot', { x, y }: Point, tint: Tint, size = 1): void =>
    brush.shape(shape, x, y, size, size * geometry.tile.height, tint);
  const mark = (tile: Tile, tint: Tint, glow: number, dot: Tint, dotSize: number): void => {
    const centre = geometry.centreOf(tile);
    cover('inlay', centre, faded(tint, glow));
    cover('dot', centre, dot, dotSize);
  };

  for (const [index, name] of scene.marks) {
    const tint = palette.pixel(palette.mark(name));
    const glow = ((tint & 0xffffff) === 0xffffff ? 0.3 : 0.6) * ((tint >>> 24) / 255);
    mark({ x: index % width, y: Math.floor(index / width) }, tint, glow, tint, 0.16);
  }
  for (const tile of scene.path.slice(1)) mark(tile, UNTINTED, 0.35, ACCENT, 0.3);
  for (const id of isLive ? [] : scene.selected) {
    const figure = cast.find(id);
    if (figure) cover('inlay', figure, faded(SELECTED, 0.75), figure.extent.width);
  }
  if (hovered) cover('inlay', geometry.centreOf(hovered), faded(UNTINTED, 0.27));
  if (cursor) cover('inlay', geometry.centreOf(cursor), faded(ACCENT, 0.55));
}

/** The cursor's outline, which has to show through figures and fog. */
export function drawCursor(brush: Brush, { scenery: { geometry } }: Studio, { cursor }: Frame): void {
  if (!cursor) return;
  const { x, y } = geometry.centreOf(cursor);
  brush.shape('border', x, y, 1, geometry.tile.height, ACCENT);
}

/** In real time under those that are selected, and in turns under those that can still act. */
export function drawRings(brush: Brush, { scenery, cast }: Studio, scene: Scene): void {
  for (const id of scenery.isLive ? scene.selected : scene.ready) {
    const figure = cast.find(id);
    if (!figure || !cast.shows(figure)) continue;
    const { x, y, extent } = figure;
    if (scenery.isLive) {
      const ring = ringOf(figure);
      const tint = faded(SIDES[sideOf(scene, figure.actor.seat)], 1 - figure.fade);
      brush.shape(figure.role === 'building' ? 'frame' : 'ring', x, y + ring.y, ring.width, ring.height, tint);
    } else if (!figure.isSelected && scenery.art?.pips?.(figure.actor) === undefined) {
      brush.shape('border', x, y, extent.width, extent.height, faded(SELECTED, 0.8));
    }
  }
}
