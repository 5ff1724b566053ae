import type { Tile, View } from 'tilewright/engine';
import type { Art, Backdrop, Picture } from '../../scene/art.js';
import type { Geometry } from '../camera/geometry.js';
import { forEachChange } from './changed-tiles.js';
import type { Cutout, Cutouts } from './cutouts.js';
import { terrainColour } from './palette.js';
import { plainTile } from './plain.js';

export interface TileCutouts {
  readonly flat: readonly Cutout[];
  readonly standing: readonly Cutout[];
  /** True where the art has no ground for it, so that `flat` is a plain shape. */
  readonly isPlain: boolean;
}

/** The pictures of each tile. The art is asked when a tile is first needed, and again after a change on or beside it. */
export class Ground {
  /** Rises whenever any tile may look different. */
  version = 0;
  readonly backdrop: Backdrop | undefined;
  private readonly rows: ((TileCutouts | undefined)[] | undefined)[] = [];
  private readonly plain = new Map<string, Picture>();

  constructor(
    private view: View,
    private readonly art: Art | undefined,
    private readonly geometry: Geometry,
    private readonly cutouts: Cutouts,
  ) {
    this.backdrop = art?.backdrop?.();
    this.backdrop?.follow(view);
  }

  follow(view: View): void {
    const before = this.view;
    this.view = view;
    this.backdrop?.follow(view);
    const forget = (x: number, y: number): void => this.forgetAround(x, y);
    forEachChange(before.terrain, view.terrain, forget);
    if (before.layers === view.layers) return;
    for (const [name, rows] of Object.entries(view.layers)) forEachChange(before.layers[name], rows, forget);
  }

  isShown({ x, y }: Tile): boolean {
    return this.geometry.contains({ x, y }) && this.art?.colours?.[this.view.terrain[y][x]] !== 'transparent';
  }

  /** The same object for as long as nothing changes near the tile. */
  at(tile: Tile): TileCutouts {
    const row = (this.rows[tile.y] ??= new Array<TileCutouts | undefined>(this.view.map.width));
    return (row[tile.x] ??= this.cut(tile));
  }

  private cut(tile: Tile): TileCutouts {
    const all = (this.art?.tile?.(this.view, tile) ?? []).map((picture) => this.cutouts.onTile(picture, tile));
    const flat = all.filter(({ layer }) => layer !== 'standing');
    const isPlain = flat.length === 0;
    if (isPlain && this.isShown(tile)) {
      const terrain = this.view.terrain[tile.y][tile.x];
      const picture = this.plain.get(terrain) ?? plainTile(this.geometry.shape, terrainColour(this.art, terrain));
      this.plain.set(terrain, picture);
      flat.push(this.cutouts.onTile(picture, tile));
    }
    const standing = this.backdrop?.covers(tile) ? [] : all.filter(({ layer }) => layer === 'standing');
    return { flat, standing, isPlain };
  }

  private forgetAround(x: number, y: number): void {
    // On a staggered grid a neighbour can be two rows or columns away.
    const reach = this.geometry.isSquareGrid ? 1 : 2;
    for (let row = y - reach; row <= y + reach; row++)
      this.rows[row]?.fill(undefined, Math.max(0, x - reach), x + reach + 1);
    this.version++;
  }
}
