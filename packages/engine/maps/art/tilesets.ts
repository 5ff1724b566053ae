import { own } from '../../json.js';
import type { Point, Size } from '../../playground/index.js';
import type { ArtTile, MapArt, Tileset } from './format.js';
import { embeddedInfo } from './images.js';
import { TILE_ID_MASK } from './tile-ids.js';

/** What a tile id stands for: its tileset, and which part of which image to draw. */
export interface FoundTile {
  readonly tileset: Tileset;
  /** In its set, from 0. */
  readonly number: number;
  readonly details: ArtTile;
  /** The name of its image, if the map holds that. */
  readonly image: string | undefined;
  /** Where it is in the image. */
  readonly part: Point & Size;
}

/** How many tiles of this side fit along so many pixels of a sheet, as Tiled counts them. */
export function tilesAlong(
  length: number,
  side: number,
  { margin = 0, spacing = 0 }: Pick<Tileset, 'margin' | 'spacing'>,
): number {
  return Math.max(0, Math.floor((length - margin + spacing) / (side + spacing)));
}

/** Finds the tile that an id stands for. */
export class Tilesets {
  private readonly lastFirst: readonly Tileset[];
  private readonly found = new Map<number, FoundTile | undefined>();
  private readonly sizes = new Map<string, Size | undefined>();

  constructor(private readonly art: MapArt) {
    this.lastFirst = (art.tilesets ?? []).toSorted((a, b) => b.firstId - a.firstId);
  }

  /** Flip bits are ignored. */
  find(flippedId: number): FoundTile | undefined {
    const id = flippedId & TILE_ID_MASK;
    const known = this.found.get(id);
    if (known || this.found.has(id)) return known;
    const tileset = this.lastFirst.find(({ firstId }) => firstId <= id);
    const tile = tileset && this.cut(tileset, id - tileset.firstId);
    this.found.set(id, tile);
    return tile;
  }

  /** Undefined for an image that the map does not hold. */
  sizeOf(image: string | undefined): Size | undefined {
    if (image === undefined) return undefined;
    if (!this.sizes.has(image)) this.sizes.set(image, embeddedInfo(own(this.art.images, image) ?? ''));
    return this.sizes.get(image);
  }

  /** How a set's one image is cut. Without that image, and a word of its own, it has no tiles. */
  sheetOf(tileset: Tileset): { columns: number; count: number } {
    const { width = 0, height = 0 } = this.sizeOf(tileset.image) ?? {};
    const columns = tileset.columns || tilesAlong(width, tileset.tileWidth, tileset);
    return { columns, count: tileset.count ?? columns * tilesAlong(height, tileset.tileHeight, tileset) };
  }

  private cut(tileset: Tileset, number: number): FoundTile {
    const details = own(tileset.tiles, String(number)) ?? {};
    const { tileWidth, tileHeight, margin = 0, spacing = 0 } = tileset;
    const whole = this.sizeOf(details.image);
    if (whole) {
      const part = details.part ?? { x: 0, y: 0, width: whole.width, height: whole.height };
      return { tileset, number, details, image: details.image, part };
    }
    const { columns, count } = this.sheetOf(tileset);
    const [column, row] = columns > 0 ? [number % columns, Math.floor(number / columns)] : [0, 0];
    const [x, y] = [margin + column * (tileWidth + spacing), margin + row * (tileHeight + spacing)];
    const image = number < count && this.sizeOf(tileset.image) ? tileset.image : undefined;
    return { tileset, number, details, image, part: { x, y, width: tileWidth, height: tileHeight } };
  }
}
