import type { Rows, Sighting, Tile, View } from 'tilewright/engine';
import { isSameBox, type Box } from '../camera/box.js';
import { levelOf, type Cutout } from '../pictures/cutouts.js';
import type { Scenery } from '../pictures/scenery.js';
import { spillOf } from '../pictures/spill.js';
import type { Atlas } from './atlas.js';
import { Quads } from './quads.js';
import type { Shapes } from './shapes.js';
import { tintOf, UNTINTED, type Tint } from './tint.js';

/** By sighting. */
const FOG_TINTS = [tintOf(0x090d16), tintOf(0x7c8498), UNTINTED];
const SHADES = [FOG_TINTS[0], tintOf(0x090d16, 0.5)];

/** A cutout on its tile, whose centre is x and y. */
export interface Prop {
  readonly cutout: Cutout;
  readonly tile: Tile;
  readonly x: number;
  readonly y: number;
  readonly tint: Tint;
}

/** The ground near the screen. It is laid out again only when it changes, or the camera leaves it. */
export class GroundLayer {
  readonly quads: Quads;
  /** Fog for over a map's art, where the grid has no veil. */
  readonly shade: Quads;
  /** What stands on it, from the back to the front. */
  props: Prop[] = [];
  private laid: { area: Box; ground: number; atlas: number; fog: Rows<Sighting> | undefined } | undefined;

  constructor(
    private readonly scenery: Scenery,
    private readonly atlas: Atlas,
    private readonly shapes: Shapes,
  ) {
    this.quads = new Quads(atlas.source);
    this.shade = new Quads(atlas.source);
  }

  invalidate(): void {
    this.laid = undefined;
  }

  compose(view: View, area: Box): void {
    const { laid, atlas, quads } = this;
    const { geometry, ground, isLive } = this.scenery;
    // In real time the veil hides everything. In turns it ends with the board, so the unknown must not stick out.
    const fog = isLive ? undefined : view.fog;
    if (
      isSameBox(area, laid?.area) &&
      laid?.ground === ground.version &&
      laid.atlas === atlas.version &&
      laid.fog === fog
    )
      return;
    this.laid = { area, ground: ground.version, atlas: atlas.version, fog };

    const layers = new Map<number, Prop[]>();
    const props: Prop[] = [];
    const isShaded = ground.backdrop !== undefined && !geometry.isSquareGrid;
    this.shade.begin();
    geometry.forEachTile(area, (tile, { x, y }) => {
      const sighting = fog?.[tile.y][tile.x] ?? 2;
      const tint = geometry.isSquareGrid && sighting > 0 ? UNTINTED : FOG_TINTS[sighting];
      if (isShaded && sighting < 2)
        this.shade.place(atlas.cellOf(this.shapes.tile), this.shapes.tile, x, y, SHADES[sighting]);
      const { flat, standing } = sighting === 0 ? { flat: [this.shapes.tile], standing: [] } : ground.at(tile);
      for (const cutout of standing) props.push({ cutout, tile, x, y, tint });
      for (const cutout of flat) {
        const level = levelOf(cutout);
        const layer = layers.get(level) ?? [];
        if (layer.push({ cutout, tile, x, y, tint }) === 1) layers.set(level, layer);
      }
    });
    this.shade.end();
    this.props = props.sort((a, b) => a.y - b.y);

    quads.begin();
    for (const [, layer] of [...layers].sort(([a], [b]) => a - b)) for (const prop of layer) this.lay(prop);
    quads.end();
  }

  private lay(prop: Prop): void {
    const { cutout, x, y, tint } = prop;
    const cell = this.atlas.cellOf(cutout);
    const spill = spillOf(this.scenery, cutout, prop);
    if (spill) this.quads.placeCut(cell, cutout, x, y, tint, spill);
    else this.quads.place(cell, cutout, x, y, tint);
  }
}
