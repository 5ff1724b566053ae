// What stands up from the ground: actors and props, from the back to the front.
import type { Texture } from 'pixi.js';
import type { Scene } from '../../scene/scene.js';
import type { Figure } from '../motion/figure.js';
import type { Studio } from '../painter.js';
import type { Cutout } from '../pictures/cutouts.js';
import { HALO_SIZE } from './atlas.js';
import type { Brush } from './brush.js';
import type { Prop } from './ground-layer.js';
import { faded, tintOf, UNTINTED, type Quads, type Tint } from './quads.js';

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
  let next = 0;
  const drawPropsBehind = (depth: number): void => {
    for (; next < props.length && props[next].y <= depth; next++) {
      const prop = props[next];
      const { cutout, tile } = prop;
      const glow = scene.marks.size > 0 ? glowAt(tile.x, tile.y) : undefined;
      const halo = glow === undefined ? undefined : brush.atlas.haloOf(cutout);
      if (halo && glow !== undefined)
        brush.quads.add(
          halo,
          prop.x + cutout.x,
          prop.y + cutout.y,
          cutout.width * HALO_SIZE,
          cutout.height * HALO_SIZE,
          glow,
        );
      brush.cutout(cutout, prop, prop.tint);
    }
  };

  for (const figure of cast.visible) {
    drawPropsBehind(figure.depth);
    if (scenery.isLive) {
      drawFigure(brush, figure, figure.isRemembered ? REMEMBERED : figure.flinch > 0 ? HURT : UNTINTED, undefined);
    } else {
      const { actor } = figure;
      const isSpent = scene.view.turn.active.includes(actor.seat) && scenery.art?.pips?.(actor) === 0;
      const glow = figure.isSelected ? SELECTED_GLOW : (glowAt(actor.x, actor.y) ?? RIM);
      drawFigure(brush, figure, figure.isRemembered || isSpent ? SPENT : UNTINTED, figure.fade > 0 ? undefined : glow);
    }
  }
  drawPropsBehind(Infinity);
}

function drawFigure(brush: Brush, figure: Figure, whole: Tint, glow: Tint | undefined): void {
  const { atlas, quads } = brush;
  const cutouts = figure.frames;
  const tint = figure.fade > 0 ? faded(whole, 1 - figure.fade) : whole;
  const scale = figure.role === 'building' ? 1 : 1 - 0.4 * figure.fade;
  let halo = glow;
  for (const cutout of cutouts) {
    if (typeof cutout.layer === 'number') brush.cutout(cutout, figure, tint);
    else if (cutout.turn === 'rotate') brush.cutout(cutout, figure, tint, figure.angle);
    else {
      if (halo !== undefined) drawBody(quads, atlas.haloOf(cutout), cutout, figure, halo, HALO_SIZE, scale);
      // A halo round a further picture would lie over this one.
      halo = undefined;
      drawBody(quads, atlas.textureOf(cutout), cutout, figure, tint, 1, scale);
    }
  }
}

/** `size` is about the cutout's own centre; `scale`, the mirror and the tilt are about the figure's. */
function drawBody(
  quads: Quads,
  texture: Texture | undefined,
  cutout: Cutout,
  figure: Figure,
  tint: Tint,
  size: number,
  scale: number,
): void {
  if (!texture) return;
  const width = cutout.width * size;
  const height = cutout.height * size;
  const across = cutout.turn === 'mirror' && figure.isMirrored ? -scale : scale;
  const quad = quads.add(
    texture,
    figure.x + figure.swayX,
    figure.y + figure.swayY,
    width * across,
    height * scale,
    tint,
  );
  quad.anchorX -= cutout.x / width;
  quad.anchorY -= cutout.y / height;
  quad.rotation = figure.tilt;
}
