import type { GameMap, MapActor, Point, View } from 'tilewright/engine';
import { grown, type Box } from '../../renderers/camera/box.js';
import { withMapArt } from '../../renderers/map-art/with-map-art.js';
import { levelOf, type Cutout } from '../../renderers/pictures/cutouts.js';
import { Images } from '../../renderers/pictures/images.js';
import { createScenery, type Scenery } from '../../renderers/pictures/scenery.js';
import type { Outfit } from '../../renderers/pictures/wardrobe.js';
import type { Look } from '../../scene/look.js';
import { DraftViews, forgivingArt, viewOfActor } from '../draft-view.js';
import { sizeOfActor } from '../pieces.js';
import { blockPath } from './outlines.js';

/** How far a tile's picture may stick out, in tile widths. */
export const OVERHANG = 2;
/** Each is one picture at one size. Zooming makes more, so they are all dropped now and then. */
const MOST_SPRITES = 3000;

/** Paints a draft in its game's own pictures, on a context whose transform scales the plane evenly. */
export class Pictures {
  readonly scenery: Scenery;
  view: View;
  private readonly views: DraftViews;
  private readonly images: Images;
  private readonly sprites = new Map<number, HTMLCanvasElement>();
  private readonly outfits = new WeakMap<MapActor, Outfit>();

  /** @param onLoaded Called when images have come that were missing in what it painted. */
  constructor(
    host: HTMLElement,
    private readonly look: Look,
    map: GameMap,
    onLoaded: () => void,
    signal: AbortSignal,
  ) {
    const { game } = look;
    this.views = new DraftViews(game);
    this.view = this.views.of(map);
    // The map's own art changes with each stroke, so it is painted apart and only gives the tiles their shape.
    const art = withMapArt(forgivingArt(game, look.art), map);
    this.scenery = createScenery(host, this.view, game.pieces.actors, art && { ...art, backdrop: undefined });
    this.images = new Images(onLoaded, signal, art?.isPixelArt);
  }

  follow(map: GameMap): void {
    this.scenery.ground.follow((this.view = this.views.of(map)));
  }

  /** The ground in a box, and what stands on the tiles that are not `isCovered`. */
  paintGround(
    context: CanvasRenderingContext2D,
    box: Box,
    between?: () => void,
    isCovered?: (tile: Point) => boolean,
  ): void {
    const { geometry, ground } = this.scenery;
    const [flat, standing]: { cutout: Cutout; centre: Point }[][] = [[], []];
    geometry.forEachTile(grown(box, OVERHANG), (tile, centre) => {
      const cutouts = ground.at(tile);
      for (const cutout of cutouts.flat) flat.push({ cutout, centre });
      if (cutouts.standing.length > 0 && !isCovered?.(tile))
        for (const cutout of cutouts.standing) standing.push({ cutout, centre });
    });
    flat.sort((a, b) => levelOf(a.cutout) - levelOf(b.cutout) || 0);
    context.save();
    // Ground that blends into its neighbours would blur the edge that the designer draws up to.
    if (this.scenery.isLive) context.clip(blockPath(geometry, { x: 0, y: 0, ...geometry.map }));
    this.inPixels(context, (stamp) => flat.forEach(({ cutout, centre }) => stamp(cutout, centre)));
    context.restore();
    between?.();
    this.inPixels(context, (stamp) => standing.forEach(({ cutout, centre }) => stamp(cutout, centre)));
  }

  paintActors(context: CanvasRenderingContext2D, actors: readonly MapActor[]): void {
    this.inPixels(context, (stamp) => {
      for (const actor of actors)
        for (const cutout of this.outfitOf(actor).cutouts) stamp(cutout, this.centreOf(actor));
    });
  }

  centreOf(actor: MapActor): Point {
    return this.scenery.geometry.centreOf(actor, sizeOfActor(this.look.game, actor));
  }

  outfitOf(actor: MapActor): Outfit {
    let outfit = this.outfits.get(actor);
    if (!outfit) {
      const view = viewOfActor(this.look.game, actor);
      this.outfits.set(actor, (outfit = this.scenery.wardrobe.outfit(view, this.scenery.art?.actor?.(view))));
    }
    return outfit;
  }

  /** Sprites are laid on whole pixels and unscaled, which is quick and leaves no seams. */
  private inPixels(
    context: CanvasRenderingContext2D,
    draw: (stamp: (cutout: Cutout, centre: Point) => void) => void,
  ): void {
    const { a: scale, e: left, f: top } = context.getTransform();
    const { width, height } = context.canvas;
    const pixels = (length: number): number => Math.max(1, Math.ceil(length * scale - 0.01));
    context.save();
    context.resetTransform();
    draw((cutout, { x, y }) => {
      const across = Math.round(left + (x + cutout.x - cutout.width / 2) * scale);
      const down = Math.round(top + (y + cutout.y - cutout.height / 2) * scale);
      if (across >= width || down >= height || across + cutout.width * scale < 0 || down + cutout.height * scale < 0)
        return;
      const key = cutout.id * 4096 + Math.round(scale * 4);
      let sprite = this.sprites.get(key);
      if (!sprite) {
        if (!this.images.has(cutout)) return;
        if (this.sprites.size >= MOST_SPRITES) this.sprites.clear();
        this.sprites.set(key, (sprite = this.images.paint(cutout, pixels(cutout.width), pixels(cutout.height))));
      }
      context.drawImage(sprite, across, down);
    });
    context.restore();
  }
}
