// What lies over the figures: bars, pips and the ghost of a building.
import { footprint, sizeOf } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { clamp } from '../camera/box.js';
import type { Figure } from '../motion/figure.js';
import { barTop, barWidth, conditionOf, shownHealth, shownProgress } from '../motion/trimmings.js';
import type { Studio } from '../painter.js';
import type { Brush } from './brush.js';
import { faded, tintOf, UNTINTED, type Tint } from './tint.js';

const TROUGH = tintOf(0x10131a, 0.85);
const HEALTH = { good: tintOf(0x62dc62), fair: tintOf(0xf7ca2f), poor: tintOf(0xf2503c) };
const PROGRESS = tintOf(0x6cc8ff);
const GHOST = { fits: tintOf(0x62ff7a), blocked: tintOf(0xff4b3a), blockedPicture: tintOf(0xff9080) };

export function drawGauges(brush: Brush, { cast, camera, scenery }: Studio, { view }: Scene): void {
  const pixel = 1 / camera.zoom;
  const thickness = clamp(Math.round(camera.zoom / 14), 2, 5) * pixel;
  const drawBar = (figure: Figure, line: number, share: number, tint: Tint): void => {
    const width = barWidth(figure);
    const filled = width * clamp(share, 0, 1);
    const y = figure.y + barTop(figure) + line * (thickness + pixel);
    brush.shape('solid', figure.x, y, width + 2 * pixel, thickness + 2 * pixel, TROUGH);
    brush.shape('solid', figure.x - (width - filled) / 2, y, filled, thickness, tint);
  };
  const pip = Math.max(7 * pixel, 1 / 11);

  for (const figure of cast.visible) {
    const health = shownHealth(figure);
    const progress = shownProgress(figure);
    if (health !== undefined) drawBar(figure, 0, health, HEALTH[conditionOf(health)]);
    if (progress !== undefined) drawBar(figure, 1, progress, PROGRESS);
    if (scenery.isLive || figure.isBorrowed || !view.turn.active.includes(figure.actor.seat)) continue;
    const pips = scenery.art?.pips?.(figure.actor) ?? 0;
    const y = figure.y + figure.extent.height * 0.13 + pip / 2;
    for (let index = 0; index < pips; index++)
      brush.shape('dot', figure.x + (index - (pips - 1) / 2) * pip, y, pip, pip, UNTINTED);
  }
}

export function drawGhost(brush: Brush, { scenery }: Studio, { view, live }: Scene): void {
  const ghost = live?.ghost;
  if (!ghost) return;
  const { geometry, wardrobe, kinds } = scenery;
  const spec = kinds[ghost.kind] ?? {};
  for (const tile of footprint(spec, ghost.at)) {
    const { x, y } = geometry.centreOf(tile);
    brush.shape('inlay', x, y, 1, geometry.tile.height, faded(ghost.fits ? GHOST.fits : GHOST.blocked, 0.5));
  }
  const centre = geometry.centreOf(ghost.at, sizeOf(spec));
  const tint = faded(ghost.fits ? UNTINTED : GHOST.blockedPicture, 0.7);
  for (const cutout of wardrobe.ghost(ghost, view).cutouts) brush.cutout(cutout, centre, tint);
}
