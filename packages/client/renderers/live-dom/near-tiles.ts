import type { Point, Tile, View } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { isSameBox, type Box } from '../camera/box.js';
import { inTiles, type ArtSheet } from '../dom/art-sheet.js';
import { createPart, setAttribute } from '../dom/elements.js';
import { showGround, VARIANTS } from '../dom/tile-data.js';
import { forEachChange } from '../pictures/changed-tiles.js';
import { variantOf } from '../pictures/cutouts.js';
import type { TileCutouts } from '../pictures/ground.js';
import type { Scenery } from '../pictures/scenery.js';
import { spillOf } from '../pictures/spill.js';

/** A `z-index` for a depth on the plane, fine enough to sort a crowd. */
export const stackingOf = (depth: number): number => Math.round(depth * 16) + 64;

interface NearTile {
  readonly element: HTMLElement;
  /** What stands on it, which is among the actors. */
  prop?: HTMLElement;
  cutouts?: TileCutouts;
}

function place(element: HTMLElement, { x, y }: Point): HTMLElement {
  Object.assign(element.style, { left: inTiles(x), top: inTiles(y) });
  return element;
}

const insetOf = ({ top, right, bottom, left }: Box): string =>
  `inset(${[top, right, bottom, left].map((share) => `${(100 * share).toFixed(3)}%`).join(' ')})`;

/** An element for each tile near the screen, and none for the others. */
export class NearTiles {
  private tiles = new Map<number, NearTile>();
  private drawn: { area: Box; version: number; view: View; marks: Scene['marks'] } | undefined;

  constructor(
    private readonly ground: HTMLElement,
    private readonly things: HTMLElement,
    private readonly scenery: Scenery,
    private readonly sheet: ArtSheet,
  ) {}

  draw({ view, marks }: Scene, area: Box): void {
    const { drawn } = this;
    const { version } = this.scenery.ground;
    const isLaidOut = isSameBox(area, drawn?.area) && version === drawn?.version;
    if (!isLaidOut) this.layOut(view, area);
    if (drawn) forEachChange(drawn.view.fog, view.fog, (x, y) => this.showFog(view, { x, y }));
    for (const index of [...(drawn?.marks.keys() ?? []), ...marks.keys()]) {
      const element = this.tiles.get(index)?.element;
      if (element) setAttribute(element, 'data-mark', marks.get(index));
    }
    this.drawn = { area, version, view, marks };
  }

  private showFog({ fog, map }: View, { x, y }: Tile): void {
    const element = this.tiles.get(y * map.width + x)?.element;
    if (element) setAttribute(element, 'data-fog', fog?.[y][x].toString());
  }

  private layOut(view: View, area: Box): void {
    const { geometry, ground } = this.scenery;
    const gone = this.tiles;
    this.tiles = new Map();
    // Ground that laps over its neighbours is stacked by layer, and within a layer in the order of the elements.
    let last: HTMLElement | undefined;
    geometry.forEachTile(area, (at, centre) => {
      const index = at.y * view.map.width + at.x;
      const tile = gone.get(index) ?? this.add(at, centre, last);
      gone.delete(index);
      this.tiles.set(index, tile);
      last = tile.element;
      if (tile.cutouts !== ground.at(at)) this.dress(tile, view, at, centre);
    });
    for (const { element, prop } of gone.values()) {
      element.remove();
      prop?.remove();
    }
  }

  private add(at: Tile, centre: Point, after: HTMLElement | undefined): NearTile {
    const element = place(Object.assign(document.createElement('div'), { className: 'tw-tile' }), centre);
    Object.assign(element.dataset, { ...at, variant: variantOf(at) % VARIANTS });
    if (after) after.after(element);
    else this.ground.prepend(element);
    return { element };
  }

  private dress(tile: NearTile, view: View, at: Tile, centre: Point): void {
    const cutouts = (tile.cutouts = this.scenery.ground.at(at));
    showGround(tile.element, this.scenery, view, at);
    for (const [part, cutout] of this.sheet.dress(tile.element, cutouts.isPlain ? [] : cutouts.flat)) {
      const spill = spillOf(this.scenery, cutout, centre);
      if (spill) part.style.clipPath = insetOf(spill);
    }
    this.showFog(view, at);
    tile.prop?.remove();
    tile.prop = undefined;
    if (cutouts.standing.length === 0) return;
    tile.prop = place(createPart('tw-prop', this.things), centre);
    tile.prop.dataset.terrain = view.terrain[at.y][at.x];
    tile.prop.style.zIndex = String(stackingOf(centre.y));
    this.sheet.dress(tile.prop, cutouts.standing);
  }
}
