import type { JsonObject } from '../../../json.js';
import { isObjectLayer, isTileLayer, type ArtObject, type ArtTileLayer, type LayerLook } from '../../art/format.js';
import { readArtRow, TILE_ID_MASK } from '../../art/tile-ids.js';
import { Tilesets } from '../../art/tilesets.js';
import { blocksBy, layerBlocks } from './hints.js';
import { Palette } from './palette.js';
import type { Reading } from './reading.js';
import { Shape } from './shapes.js';
import { meaningOf, TerrainNames } from './terrain-names.js';
import { remembered, textProperty, type KnownTile } from './tile-index.js';

const SAMPLES = 8;
/** How much of a tile its collision shapes must cover for it to block. */
const BLOCKING_SHARE = 0.4;

class TerrainReader {
  readonly palette: Palette;
  private readonly names: TerrainNames;
  private readonly pictures: Tilesets;
  private readonly ground: string;
  private readonly hasSolidShapes = remembered((id) => this.coveredShare(id) >= BLOCKING_SHARE);

  constructor(private readonly reading: Reading) {
    this.names = new TerrainNames(reading.game, reading.warnings);
    this.pictures = new Tilesets(reading.art);
    this.ground = reading.mapping.ground ?? this.names.floor;
    this.palette = new Palette(reading.size, this.ground);
  }

  layTiles(layer: ArtTileLayer): void {
    const { palette, reading } = this;
    const { width } = reading.size;
    const entryOf = remembered((id) => (id ? this.entryOf(this.ofTile(reading.tile(id), layer)) : -1));
    const ids = new Uint32Array(width);
    layer.rows.forEach((row, y) => {
      const count = readArtRow(row, ids);
      for (let x = 0; x < count; x++) {
        const entry = ids[x] & TILE_ID_MASK ? entryOf(ids[x]) : -1;
        if (entry >= 0) palette.tiles[y * width + x] = entry;
      }
    });
    for (const { tile, x, y } of layer.loose ?? []) {
      if (entryOf(tile) < 0) continue;
      const { width, height } = this.pictures.find(tile)?.part ?? reading.geometry.cell;
      this.fill(new Shape({ ...reading.geometry.fromPicture({ x, y }), width, height }), entryOf(tile));
    }
  }

  layObject(object: ArtObject, layer: LayerLook): void {
    const { mapping } = this.reading;
    const { class: name, properties } = this.reading.whole(object);
    const tile = object.tile ? this.reading.tile(object.tile) : undefined;
    const mapped = mapping.tiles.byName(object.class) ?? (tile && mapping.tiles.byTile(tile));
    // Most classes of objects are no terrain at all.
    const isTerrain = name !== undefined && (meaningOf(name) ?? (this.reading.game && this.names.known(name)));
    const blocks = blocksBy(properties) ?? (tile && this.hasSolidShapes(tile.id) ? true : undefined);
    const entry = this.entryOf(this.decide(mapped, properties, isTerrain ? [name] : [], blocks, layer));
    if (entry >= 0) this.fill(this.reading.shapeOf(object, layer), entry);
  }

  private ofTile(tile: KnownTile, layer: LayerLook): string | undefined {
    const { details, tileset } = tile;
    const properties = (tileset?.properties ?? details.properties) && { ...tileset?.properties, ...details.properties };
    const classes = [details.class, details.terrain].filter((name) => name !== undefined);
    const blocks = blocksBy(properties) ?? (details.shapes && this.hasSolidShapes(tile.id) ? true : undefined);
    return this.decide(this.reading.mapping.tiles.byTile(tile), properties, classes, blocks, layer);
  }

  private decide(
    mapped: string | undefined,
    properties: JsonObject | undefined,
    classes: readonly string[],
    hint: boolean | undefined,
    layer: LayerLook,
  ): string | undefined {
    const { names } = this;
    const ofLayer = this.reading.mapping.layers.byName(layer.name, layer.class);
    const said = mapped ?? ofLayer ?? textProperty(properties, 'terrain') ?? textProperty(layer.properties, 'terrain');
    if (said !== undefined) return names.translate(said);
    const known = classes.map((name) => names.known(name)).find(Boolean);
    if (known) return known;
    const blocks = hint ?? layerBlocks(layer);
    const telling = classes.find(
      (name) => meaningOf(name) && (blocks === undefined || meaningOf(name)?.blocks === blocks),
    );
    if (telling) return names.translate(telling);
    if (blocks === undefined)
      for (const name of classes)
        this.reading.warnings.name('These classes of tiles name no terrain of the game', name);
    return blocks === undefined ? undefined : blocks ? names.blocking() : this.ground;
  }

  private coveredShare(id: number): number {
    const { shapes = [] } = this.reading.tile(id).details;
    const size = shapes.length > 0 ? this.pictures.find(id)?.part : undefined;
    if (!size) return 0;
    const outlines = shapes.map((object) => new Shape(object));
    for (const { work } of outlines) this.reading.work.spend(work * SAMPLES * SAMPLES);
    const steps = Array.from({ length: SAMPLES }, (_, step) => (step + 0.5) / SAMPLES);
    const points = steps.flatMap((y) => steps.map((x) => ({ x: x * size.width, y: y * size.height })));
    return points.filter((point) => outlines.some((shape) => shape.covers(point))).length / points.length;
  }

  private entryOf(name: string | undefined): number {
    return name === undefined ? -1 : this.palette.entryOf(name);
  }

  private fill(shape: Shape, entry: number): void {
    this.reading.eachCovered(shape, ({ x, y }) => (this.palette.tiles[y * this.reading.size.width + x] = entry));
  }
}

/** The terrain that follows from a map's art. The topmost layer that says anything of a tile decides it. */
export function readTerrain(reading: Reading, isActor: (object: ArtObject) => boolean): Palette {
  const reader = new TerrainReader(reading);
  for (const layer of reading.art.layers) {
    if (isTileLayer(layer)) reader.layTiles(layer);
    if (isObjectLayer(layer)) for (const object of layer.objects) if (!isActor(object)) reader.layObject(object, layer);
  }
  return reader.palette;
}
