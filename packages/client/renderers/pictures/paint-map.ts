import type { ActorSpecs, Point, View } from 'tilewright/engine';
import type { Art } from '../../scene/art.js';
import { Cast } from '../motion/cast.js';
import { paintDots } from '../overlays/dots.js';
import { Overview } from '../overlays/overview.js';
import type { Cutout } from './cutouts.js';
import { Images } from './images.js';
import { createScenery, type Scenery } from './scenery.js';

/** On a larger map a tile's pictures are too small to see, and too many to paint. */
const MOST_PICTURED_TILES = 128 * 128;
const LONGER_SIDE = 576;

interface Placed extends Point {
  readonly cutout: Cutout;
}

/** Paints a whole board on a 2D canvas: at once in its colours, and from its art when the images have come. */
export function paintMap(
  canvas: HTMLCanvasElement,
  view: View,
  { kinds, art }: { readonly kinds: ActorSpecs; readonly art?: Art },
  signal: AbortSignal,
): void {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return;
  const scenery = createScenery(canvas.parentElement ?? document.body, view, kinds, art);
  const { geometry, palette } = scenery;
  const { figures } = new Cast(view, scenery);
  const scale = Math.ceil(LONGER_SIDE / Math.max(geometry.size.width, geometry.size.height));
  Object.assign(canvas, { width: geometry.size.width * scale, height: geometry.size.height * scale });
  context.scale(scale, scale);
  context.transform(...geometry.matrix);
  context.imageSmoothingEnabled = false;
  context.drawImage(new Overview(view.map, palette).of(view), 0, 0);
  context.resetTransform();
  const paintActors = (): void => paintDots(context, figures, palette, scale, scale);
  paintActors();
  if (!art?.tile || view.map.width * view.map.height > MOST_PICTURED_TILES) return;

  const placed = placeGround(scenery);
  const cutouts = [...new Set(placed.map(({ cutout }) => cutout))];
  const images = new Images(() => {
    const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
    const painted: HTMLCanvasElement[] = [];
    for (const each of cutouts) painted[each.id] = images.paint(each, pixels(each.width), pixels(each.height));
    for (const { cutout, x, y } of placed) {
      const [left, top] = [x + cutout.x - cutout.width / 2, y + cutout.y - cutout.height / 2];
      context.drawImage(painted[cutout.id], Math.round(left * scale), Math.round(top * scale));
    }
    paintActors();
  }, signal);
  for (const cutout of cutouts) images.has(cutout);
}

/** In the order of painting. */
function placeGround({ geometry, ground }: Scenery): Placed[] {
  const placed: Placed[] = [];
  geometry.forEachTile(
    { left: 0, top: 0, right: geometry.size.width, bottom: geometry.size.height },
    (tile, centre) => {
      const { flat, standing } = ground.at(tile);
      for (const cutout of [...flat, ...standing]) placed.push({ cutout, ...centre });
    },
  );
  const levelOf = ({ cutout: { layer = 0 } }: Placed): number => (layer === 'standing' ? Infinity : layer);
  return placed.sort((a, b) => levelOf(a) - levelOf(b) || a.y - b.y);
}
