import { mapTiles, type GameMap, type Rows, type Tile, type View } from 'tilewright/engine';
import type { Backdrop } from '../../scene/art.js';
import { grown, type Box } from '../camera/box.js';
import { forEachChange } from '../pictures/changed-tiles.js';
import { loadArtImages, type ArtImages } from './art-images.js';
import { ArtPainter } from './art-painter.js';
import { Stamps } from './stamps.js';

/** Art sticks out of the board by at most so many tile widths. */
const MOST_OVERHANG = 2;

/** A map's art in a match. Where the terrain has changed in play, it gives way to the game's own picture. */
export class MapBackdrop implements Backdrop {
  readonly ready: Promise<void>;
  readonly density: number;
  readonly bounds: Box;
  version = 0;
  private readonly stamps: Stamps;
  private readonly firstTerrain: Rows<string>;
  private terrain: Rows<string>;
  private painter: ArtPainter | undefined;

  constructor(map: GameMap & Required<Pick<GameMap, 'art'>>, images: Promise<ArtImages> = loadArtImages(map.art)) {
    this.stamps = new Stamps(map, map.art);
    this.terrain = this.firstTerrain = mapTiles(map).terrain();
    const { pitch, size } = this.stamps.geometry;
    this.density = pitch.width;
    const board = { left: 0, top: 0, right: size.width / pitch.width, bottom: size.height / pitch.width };
    this.bounds = grown(board, Math.min(MOST_OVERHANG, Math.floor(this.stamps.reach / pitch.width)));
    this.ready = images.then((decoded) => {
      this.painter = new ArtPainter(map, decoded);
      this.version++;
    });
  }

  follow({ terrain }: View): void {
    let hasChanged = false;
    forEachChange(this.terrain, terrain, () => (hasChanged = true));
    this.terrain = terrain;
    if (hasChanged) this.version++;
  }

  covers(tile: Tile): boolean {
    return !this.isBare(tile) && this.stamps.covers(tile);
  }

  paint(context: CanvasRenderingContext2D, box: Box, ms: number): number {
    return this.painter?.paint(context, box, { ms, isBare: this.isBare }) ?? Infinity;
  }

  private readonly isBare = ({ x, y }: Tile): boolean => this.terrain[y]?.[x] !== this.firstTerrain[y]?.[x];
}
