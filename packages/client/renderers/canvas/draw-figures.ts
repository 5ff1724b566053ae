// What stands up from the ground: actors and props, from the back to the front.
import type { Scene } from '../../scene/scene.js';
import type { Figure } from '../motion/figure.js';
import type { Studio } from '../painter.js';
import type { Cutout } from '../pictures/cutouts.js';
import { HALO_SIZE } from './atlas.js';
import type { Brush } from './brush.js';
import type { Prop } from './ground-layer.js';
import type { Cell } from './quads.js';
import { faded, tintOf, UNTINTED, type Tint } from './tint.js';

const REMEMBERED = tintOf(0xb4b9c6);
const SPENT = tintOf(0xaaa8b4);
const HURT = tintOf(0xffa08c);
const SELECTED_GLOW = tintOf(0xffe9a0);
/** Sets a dark figure off from dark ground. */
const RIM = tintOf(0xffffff, 0.22);

export function drawFigures(brush: Brush, studio: Studio, scene: Scene, props: readonly Prop[]): void {
  const { cast, scenery } = studio;
  const glowAt = (x: number, y: number): Tint | undefined => {
    const mark = scene.marks.get(y * scene.view.map.width + x);
    return mark === undefined ? undefined : scenery.palette.pixel(scenery.palette.mark(mark));
  };
  const drawProp = (prop: Prop): void => {
    const { cutout, tile } = prop;
    const glow = scene.marks.size > 0 ? glowAt(tile.x, tile.y) : undefined;
    if (glow !== undefined) brush.quads.place(brush.atlas.haloOf(cutout), haloShapeOf(cutout), prop.x, prop.y, glow);
    brush.cutout(cutout, prop, prop.tint);
  };

  let next = 0;
  for (const figure of cast.visible) {
    while (next < props.length && props[next].y <= figure.depth) drawProp(props[next++]);
    if (scenery.isLive) {
      drawFigure(brush, figure, figure.isRemembered ? REMEMBERED : figure.flinch > 0 ? HURT : UNTINTED, undefined);
    } else {
      const { actor } = figure;
      const isSpent = scene.view.turn.active.includes(actor.seat) && scenery.art?.pips?.(actor) === 0;
      const glow = figure.isSelected ? SELECTED_GLOW : (glowAt(actor.x, actor.y) ?? RIM);
      drawFigure(brush, figure, figure.isRemembered || isSpent ? SPENT : UNTINTED, figure.fade > 0 ? undefined : glow);
    }
  }
  while (next < props.length) drawProp(props[next++]);
}

function haloShapeOf(cutout: Cutout): Cutout {
  return { ...cutout, width: cutout.width * HALO_SIZE, height: cutout.height * HALO_SIZE };
}

function drawFigure(brush: Brush, figure: Figure, whole: Tint, glow: Tint | undefined): void {
  const { atlas } = brush;
  const tint = figure.fade > 0 ? faded(whole, 1 - figure.fade) : whole;
  let halo = glow;
  for (const cutout of figure.frames) {
    if (typeof cutout.layer === 'number') brush.cutout(cutout, figure, tint);
    else if (cutout.turn === 'rotate') brush.turned(cutout, figure, tint, figure.angle);
    else {
      if (halo !== undefined) drawBody(brush, atlas.haloOf(cutout), haloShapeOf(cutout), figure, halo);
      // A halo round a further picture would lie over this one.
      halo = undefined;
      drawBody(brush, atlas.cellOf(cutout), cutout, figure, tint);
    }
  }
}

/** A body shrinks, is mirrored and leans about its figure's place. */
function drawBody({ quads, pivot }: Brush, cell: Cell | undefined, cutout: Cutout, figure: Figure, tint: Tint): void {
  if (!cell) return;
  const scale = figure.role === 'building' ? 1 : 1 - 0.4 * figure.fade;
  pivot.x = figure.x + figure.swayX;
  pivot.y = figure.y + figure.swayY;
  pivot.angle = figure.tilt;
  pivot.scaleX = figure.isMirrored && cutout.turn === 'mirror' ? -scale : scale;
  pivot.scaleY = scale;
  quads.addTurned(cell, cutout, pivot, tint);
}
