import {
  ArtGeometry,
  isObjectLayer,
  isTileLayer,
  mapSize,
  type ArtLayer,
  type ArtObject,
  type ArtTileLayer,
  type GameMap,
  type ImageLayer,
  type MapArt,
  type ObjectLayer,
  type Point,
  type Size,
  type Tile,
} from 'tilewright/engine';
import { readArtRow, Tilesets, type FoundTile } from '#engine';
import { multiply, type Matrix } from '../../stage/geometry.js';
import { boxAround, clamp, grown, type Box } from '../camera/box.js';
import { placing, rotation, type Stamp } from './stamp.js';

/** A stranger's map could ask for a pixel's image to be repeated, or a vast tile to be laid, without end. */
const MOST_REPEATS = 256;
const MOST_TILES_OF_REACH = 48;

export interface Moment {
  /** For animated tiles. Default 0. */
  readonly ms?: number;
  /** Tiles of the grid that are to show no art. */
  readonly isBare?: (tile: Tile) => boolean;
}

type Visit = (stamp: Stamp) => void;

/** Lays a map's art out as Tiled does, in the pixels of its picture. It knows no canvas. */
export class Stamps {
  readonly geometry: ArtGeometry;
  /** How far a tile's picture can stick out of the tile. */
  readonly reach: number;
  private readonly size: Size;
  private readonly tilesets: Tilesets;
  private readonly rows = new Map<string, Uint32Array>();
  private ms = 0;
  private msUnchanged = Infinity;

  constructor(
    map: GameMap,
    private readonly art: MapArt,
  ) {
    this.size = mapSize(map);
    this.geometry = new ArtGeometry({ ...this.size, grid: map.grid }, art);
    this.tilesets = new Tilesets(art);
    let reach = 0;
    for (const { tileWidth, tileHeight, offset = { x: 0, y: 0 }, tiles = {} } of art.tilesets ?? []) {
      const sizes = [
        { width: tileWidth, height: tileHeight },
        ...Object.values(tiles).map((tile) => this.tilesets.sizeOf(tile?.image)),
      ];
      for (const size of sizes)
        if (size) reach = Math.max(reach, Math.hypot(size.width, size.height) + Math.hypot(offset.x, offset.y));
    }
    this.reach = Math.min(reach, MOST_TILES_OF_REACH * Math.max(art.tileWidth, art.tileHeight));
  }

  /** Visits what may show in a box, from the bottom up. Gives the milliseconds for which that stays the same. */
  forEach(box: Box, visit: Visit, { ms = 0, isBare }: Moment = {}): number {
    [this.ms, this.msUnchanged] = [ms, Infinity];
    for (const layer of this.art.layers) {
      if (layer.visible === false || layer.opacity === 0) continue;
      const { x, y } = layer.offset ?? { x: 0, y: 0 };
      const own = { left: box.left - x, top: box.top - y, right: box.right - x, bottom: box.bottom - y };
      if (isTileLayer(layer)) this.layTiles(layer, own, visit, isBare);
      else if (isObjectLayer(layer)) this.layObjects(layer, own, visit);
      else this.layImage(layer, own, visit);
    }
    return this.msUnchanged;
  }

  /** Whether a tile of the grid has art of its own. */
  covers(tile: Tile): boolean {
    return this.art.layers.some(
      (layer) => layer.visible !== false && isTileLayer(layer) && this.frameOf(this.idAt(layer, tile)),
    );
  }

  private idAt({ rows }: ArtTileLayer, { x, y }: Tile): number {
    const row = rows[y];
    if (!row) return 0;
    let ids = this.rows.get(row);
    if (!ids) {
      this.rows.set(row, (ids = new Uint32Array(this.size.width)));
      readArtRow(row, ids);
    }
    return ids[x];
  }

  /** The tile that an id shows now, if it has anything to show. */
  private frameOf(id: number): FoundTile | undefined {
    let tile = this.tilesets.find(id);
    const frames = tile?.details.animation;
    if (tile && frames?.length) {
      const length = frames.reduce((sum, { ms }) => sum + ms, 0);
      let left = this.ms % (length || 1);
      const frame = frames.find(({ ms }) => (left -= ms) < 0) ?? frames[0];
      if (length > 0 && frames.length > 1) this.msUnchanged = Math.min(this.msUnchanged, -left);
      tile = this.tilesets.find(tile.tileset.firstId + frame.tile);
    }
    return (tile?.image ?? tile?.details.colour) === undefined || !tile?.part.width || !tile.part.height
      ? undefined
      : tile;
  }

  private stampOf(
    { image, part, details, tileset }: FoundTile,
    layer: ArtLayer,
    [a, b, c, d, e, f]: Matrix,
    opacity = 1,
  ): Stamp {
    const matrix: Matrix = [a, b, c, d, e + (layer.offset?.x ?? 0), f + (layer.offset?.y ?? 0)];
    const { transparent } = tileset;
    return {
      image,
      colour: details.colour,
      transparent,
      tint: layer.tint,
      part,
      matrix,
      opacity: opacity * (layer.opacity ?? 1),
    };
  }

  private stand(id: number, tile: FoundTile, foot: Point, size: Size): Matrix {
    const { part, tileset } = tile;
    const { offset = { x: 0, y: 0 } } = tileset;
    const shrink = Math.min(size.width / part.width, size.height / part.height);
    const { width, height } =
      tileset.fit === 'contain' ? { width: part.width * shrink, height: part.height * shrink } : size;
    const x = foot.x + (size.width - width) / 2 + (offset.x * width) / part.width;
    const y = foot.y - (size.height - height) / 2 + (offset.y * height) / part.height;
    return placing(id, part, { width, height }, { x, y }, this.geometry.layout.orientation === 'hexagonal');
  }

  private layTiles(layer: ArtTileLayer, box: Box, visit: Visit, isBare: Moment['isBare']): void {
    const { geometry } = this;
    const near = grown(box, this.reach);
    for (const at of layer.rows.length > 0 ? this.tilesIn(near) : []) {
      const id = this.idAt(layer, at);
      const tile = id === 0 || isBare?.(at) ? undefined : this.frameOf(id);
      if (!tile) continue;
      const { x, y } = geometry.centreOf(at);
      const foot = { x: x - geometry.cell.width / 2, y: y + geometry.cell.height / 2 };
      const size = tile.tileset.fit ? geometry.cell : tile.part;
      if (holds(near, foot)) visit(this.stampOf(tile, layer, this.stand(id, tile, foot, size)));
    }
    for (const { tile: id, x, y, opacity } of layer.loose ?? []) {
      const tile = holds(near, { x, y }) && !isBare?.(geometry.tileAt({ x, y })) && this.frameOf(id);
      if (tile)
        visit(this.stampOf(tile, layer, this.stand(id, tile, { x, y: y + tile.part.height }, tile.part), opacity));
    }
  }

  /** In the order of drawing. */
  private tilesIn({ left, top, right, bottom }: Box): Tile[] {
    const { geometry, size } = this;
    const range = grown(
      boxAround([left, right].flatMap((x) => [top, bottom].map((y) => geometry.tileAt({ x, y })))),
      1,
    );
    const between = (low: number, high: number, count: number, isReversed: boolean): number[] => {
      const [first, end] = [clamp(low, 0, count), clamp(high + 1, 0, count)];
      return Array.from({ length: end - first }, (_, step) => (isReversed ? end - 1 - step : first + step));
    };
    const { orientation, staggerAxis, staggerIndex } = geometry.layout;
    const order = orientation === 'orthogonal' ? (this.art.renderOrder ?? '') : '';
    const columns = between(range.left, range.right, size.width, order.startsWith('left'));
    // Of a row that zigzags, the higher tiles come first.
    const isLow = (x: number): number => (x & 1) ^ Number(staggerIndex === 'even');
    if (staggerAxis === 'x') columns.sort((a, b) => isLow(a) - isLow(b));
    const tiles = between(range.top, range.bottom, size.height, order.endsWith('up')).flatMap((y) =>
      columns.map((x) => ({ x, y })),
    );
    return orientation === 'isometric' ? tiles.sort((a, b) => a.x + a.y - b.x - b.y || a.x - b.x) : tiles;
  }

  private layObjects(layer: ObjectLayer, box: Box, visit: Visit): void {
    const shown = layer.objects.filter(({ tile, visible }) => tile && visible !== false);
    for (const object of layer.order === 'listed' ? shown : shown.sort((a, b) => a.y - b.y)) {
      const tile = this.frameOf(object.tile ?? 0);
      const matrix = tile && this.placeObject(object, tile, box);
      if (matrix) visit(this.stampOf(tile, layer, matrix, object.opacity));
    }
  }

  private placeObject(object: ArtObject, tile: FoundTile, box: Box): Matrix | undefined {
    const size = { width: object.width || tile.part.width, height: object.height || tile.part.height };
    const at = this.geometry.toPicture(object);
    if (!holds(grown(box, size.width + size.height + this.reach), at)) return undefined;
    const { alignment = this.geometry.layout.orientation === 'isometric' ? 'bottom' : 'bottomleft' } = tile.tileset;
    const share = (low: string, high: string): number =>
      alignment.includes(low) ? 0 : alignment.includes(high) ? 1 : 0.5;
    const foot = { x: -size.width * share('left', 'right'), y: size.height * (1 - share('top', 'bottom')) };
    return multiply(rotation(object.rotation ?? 0, at), this.stand(object.tile ?? 0, tile, foot, size));
  }

  private layImage(layer: ImageLayer, box: Box, visit: Visit): void {
    const { image, repeat, transparent, tint, opacity = 1, offset = { x: 0, y: 0 } } = layer;
    const { width, height } = this.tilesets.sizeOf(image) ?? {};
    if (!width || !height) return;
    const places = (axis: 'x' | 'y', low: number, high: number, step: number): number[] => {
      if (repeat !== axis && repeat !== 'both') return [offset[axis]];
      const first = Math.floor(low / step);
      const length = Math.min(MOST_REPEATS, Math.ceil(high / step) - first);
      return Array.from({ length }, (_, count) => offset[axis] + (first + count) * step);
    };
    const part = { x: 0, y: 0, width, height };
    for (const y of places('y', box.top, box.bottom, height))
      for (const x of places('x', box.left, box.right, width))
        visit({ image, transparent, tint, part, matrix: [1, 0, 0, 1, x, y], opacity });
  }
}

function holds({ left, top, right, bottom }: Box, { x, y }: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}
