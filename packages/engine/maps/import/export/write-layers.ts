import { zlibSync } from 'fflate';
import { MAX_MAP_BYTES } from '../../../limits.js';
import type { GridSpec, Point, Size } from '../../../playground/index.js';
import { isImageLayer, isObjectLayer, type ArtLayer, type LayerLook, type MapArt } from '../../art/format.js';
import type { ArtGeometry } from '../../art/geometry.js';
import { toBase64 } from '../../art/images.js';
import { decodeArtRows } from '../../art/tile-ids.js';
import { moved } from '../compact.js';
import { viewOf } from '../compression/checksums.js';
import { originShift } from '../tiled/origin.js';
import type { Warnings } from '../warnings.js';
import type { ImageFiles } from './image-files.js';
import { LooseTiles } from './loose-tiles.js';
import { tiledColour, writeObject, writeProperties } from './write-parts.js';

/** Larger layers are compressed. */
const MOST_PLAIN_TILES = 256 * 256;
const ZERO: Point = { x: 0, y: 0 };

function packed(ids: Uint32Array): string {
  const bytes = new Uint8Array(ids.length * 4);
  const data = viewOf(bytes);
  ids.forEach((id, at) => data.setUint32(at * 4, id, true));
  return toBase64(zlibSync(bytes));
}

/** Writes layers of art as Tiled's, back where they were if the map was infinite. */
export class LayerWriter {
  readonly layers: object[] = [];
  private readonly shift: ReturnType<typeof originShift>;
  private readonly loose: LooseTiles;
  private packedBytes = 0;

  constructor(
    private readonly map: Size & { readonly grid: GridSpec },
    private readonly art: MapArt,
    geometry: ArtGeometry,
    private readonly images: ImageFiles,
    private readonly warnings: Warnings,
  ) {
    this.shift = originShift(map, art);
    this.loose = new LooseTiles(art, geometry);
  }

  add(layer: ArtLayer, notes?: object): void {
    if (isObjectLayer(layer)) {
      const objects = layer.objects.map((object) => writeObject({ ...object, ...moved(object, this.shift.objects) }));
      if (layer.objects.some(({ opacity = 1 }) => opacity < 1))
        this.warnings.name(
          'Older versions of Tiled draw the translucent objects of these layers as opaque',
          layer.name,
        );
      return this.push(layer, notes, { type: 'objectgroup', draworder: layer.order ? 'index' : 'topdown', objects });
    }
    if (isImageLayer(layer)) {
      const { repeat, transparent } = layer;
      return this.push({ ...layer, offset: moved(layer.offset ?? ZERO, this.shift.picture) }, notes, {
        type: 'imagelayer',
        ...this.images.named(layer.image),
        repeatx: repeat && repeat !== 'y',
        repeaty: repeat && repeat !== 'x',
        transparentcolor: tiledColour(transparent),
      });
    }
    const { rows, loose = [], ...look } = layer;
    this.push(look, notes, this.tiles(rows));
    if (loose.length === 0) return;
    const objects = loose.map((tile) => this.loose.toObject(tile));
    this.add(
      { ...look, name: `${look.name} (loose)`, properties: undefined, order: 'listed', objects },
      { holds: 'loose' },
    );
  }

  private tiles(rows: readonly string[]): object {
    const { width, height } = this.map;
    const isPacked = width * height > MOST_PLAIN_TILES;
    const ids = decodeArtRows(rows, this.map);
    const data = isPacked ? packed(ids) : Array.from(ids);
    if (isPacked && (this.packedBytes += ids.byteLength) > MAX_MAP_BYTES) {
      this.warnings.add(
        `Decompressed, the layers take more than ${MAX_MAP_BYTES} bytes (MAX_MAP_BYTES), so the export cannot be imported again.`,
      );
    }
    const { x, y } = this.art.infinite ?? ZERO;
    const content = this.art.infinite ? { startx: x, starty: y, chunks: [{ x, y, width, height, data }] } : { data };
    return {
      type: 'tilelayer',
      width,
      height,
      ...(isPacked && { encoding: 'base64', compression: 'zlib' }),
      ...content,
    };
  }

  private push(look: LayerLook, notes: object | undefined, content: object): void {
    const { name, visible = true, opacity = 1, offset, tint } = look;
    const placing = { x: 0, y: 0, offsetx: offset?.x, offsety: offset?.y };
    const properties = writeProperties(look.properties, notes);
    this.layers.push({
      id: this.layers.length + 1,
      name,
      class: look.class,
      visible,
      opacity,
      ...placing,
      tintcolor: tiledColour(tint),
      properties,
      ...content,
    });
  }
}
