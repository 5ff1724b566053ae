import type { ActorSpecs, Point, View } from 'tilewright/engine';
import type { Art } from '../../scene/art.js';
import { Cast } from '../motion/cast.js';
import type { Figure } from '../motion/figure.js';
import { Dots } from '../overlays/dots.js';
import { Overview } from '../overlays/overview.js';
import { levelOf, type Cutout } from './cutouts.js';
import { Images } from './images.js';
import { createScenery, type Scenery } from './scenery.js';

/** On a larger map a tile's pictures are too small to see, and too many to paint. */
const MOST_PICTURED_TILES = 128 * 128;
const LONGER_SIDE = 576;

/** On a map whose longer side has more tiles, buildings are enlarged, so that a keep and its colour can be made out. */
const [MOST_TILES_TO_SCALE, BUILDING_SCALE] = [32, 2];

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
  new Dots(palette).paint(context, figures, scale, scale);
  const { backdrop } = scenery.ground;
  if (!(art?.tile ?? backdrop) || view.map.width * view.map.height > MOST_PICTURED_TILES) return;

  const ground = placeGround(scenery);
  const isFlat = ({ cutout }: Placed): boolean => cutout.layer !== 'standing';
  const [flat, standing] = [
    ground.filter(isFlat),
    [
      ...ground.filter((each) => !isFlat(each)),
      ...placeActors(figures, Math.max(view.map.width, view.map.height) > MOST_TILES_TO_SCALE),
    ],
  ];
  const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
  const painted: HTMLCanvasElement[] = [];
  const paint = (placed: readonly Placed[]): void => {
    for (const { cutout, x, y } of placed) {
      const [left, top] = [x + cutout.x - cutout.width / 2, y + cutout.y - cutout.height / 2];
      painted[cutout.id] ??= images.paint(cutout, pixels(cutout.width), pixels(cutout.height));
      context.drawImage(painted[cutout.id], Math.round(left * scale), Math.round(top * scale));
    }
  };
  const paintAll = (): void => {
    paint(flat);
    context.scale(scale, scale);
    backdrop?.paint(context, backdrop.bounds, 0);
    context.resetTransform();
    paint(standing);
  };
  const images = new Images(() => void (backdrop ? backdrop.ready.then(paintAll) : paintAll()), signal);
  for (const cutout of new Set([...flat, ...standing].map((each) => each.cutout))) images.has(cutout);
}

function placeActors(figures: readonly Figure[], isCramped: boolean): Placed[] {
  const enlarged = ({ x, y, width, height, ...rest }: Cutout): Cutout => ({
    ...rest,
    x: x * BUILDING_SCALE,
    y: y * BUILDING_SCALE,
    width: width * BUILDING_SCALE,
    height: height * BUILDING_SCALE,
  });
  return figures
    .toSorted((a, b) => a.y - b.y)
    .flatMap(({ outfit, role, x, y }) =>
      outfit.cutouts.map((cutout) => ({ cutout: isCramped && role === 'building' ? enlarged(cutout) : cutout, x, y })),
    );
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
  return placed.sort((a, b) => levelOf(a.cutout) - levelOf(b.cutout) || a.y - b.y);
}
