import type { ArtObject, ArtTileLayer, MapArt } from '../../art/format.js';
import type { ArtGeometry } from '../../art/geometry.js';
import { Tilesets } from '../../art/tilesets.js';
import { compact, moved } from '../compact.js';
import { anchorOf } from '../meaning/shapes.js';

type LooseTile = NonNullable<ArtTileLayer['loose']>[number];

/** Tiled has loose tiles only as objects, which hang from another point than their top left. */
export class LooseTiles {
  private readonly pictures: Tilesets;

  constructor(
    private readonly art: MapArt,
    private readonly geometry: ArtGeometry,
  ) {
    this.pictures = new Tilesets(art);
  }

  toObject({ tile, opacity, ...corner }: LooseTile): ArtObject {
    const { width, height, anchor } = this.measure(tile);
    return { tile, opacity, width, height, ...this.geometry.fromPicture(moved(corner, anchor)) };
  }

  fromObject({ tile = 0, opacity, ...place }: ArtObject): LooseTile {
    return compact({ tile, ...moved(this.geometry.toPicture(place), this.measure(tile).anchor, -1), opacity });
  }

  private measure(id: number): { width: number; height: number; anchor: { x: number; y: number } } {
    const found = this.pictures.find(id);
    const { width, height } = found?.part ?? this.geometry.cell;
    const alignment = found?.tileset.alignment ?? (this.art.projection ? 'bottom' : 'bottomleft');
    return { width, height, anchor: anchorOf(alignment, { width, height }) };
  }
}
