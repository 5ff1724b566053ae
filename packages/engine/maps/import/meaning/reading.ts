import type { Size, Tile } from '../../../playground/index.js';
import type { Game } from '../../../rules/game.js';
import type { ArtObject, LayerLook, MapArt } from '../../art/format.js';
import { ArtGeometry } from '../../art/geometry.js';
import type { GameMap } from '../../format.js';
import { mapSize } from '../../rows.js';
import { Budget, MAX_SHAPE_WORK } from '../limits.js';
import { Warnings } from '../warnings.js';
import { Mapping } from './mapping.js';
import { eachCovered, Shape } from './shapes.js';
import { tileIndex, type KnownTile } from './tile-index.js';

export interface ReadingOptions {
  readonly game?: Game;
  readonly mapping?: Mapping;
  readonly warnings?: Warnings;
}

/** A map's art, about to be read for its terrain, actors and areas. */
export class Reading {
  readonly game: Game | undefined;
  readonly mapping: Mapping;
  readonly warnings: Warnings;
  readonly size: Size;
  readonly geometry: ArtGeometry;
  readonly tile: (id: number) => KnownTile;
  readonly work = new Budget(
    `The map's shapes cover too many tiles: more than ${MAX_SHAPE_WORK} (MAX_SHAPE_WORK).`,
    MAX_SHAPE_WORK,
  );

  constructor(
    map: GameMap,
    readonly art: MapArt,
    { game, mapping = new Mapping(), warnings = new Warnings() }: ReadingOptions = {},
  ) {
    this.game = game;
    this.mapping = mapping;
    this.warnings = warnings;
    this.size = mapSize(map);
    this.geometry = new ArtGeometry({ ...this.size, grid: map.grid }, art);
    this.tile = tileIndex(art);
  }

  /** An object with the class and properties of its tile, where it has none of its own. */
  whole(object: ArtObject): ArtObject {
    if (!object.tile) return object;
    const { details } = this.tile(object.tile);
    return {
      ...object,
      class: object.class ?? details.class,
      properties: { ...details.properties, ...object.properties },
    };
  }

  shapeOf(object: ArtObject, { offset = { x: 0, y: 0 } }: LayerLook): Shape {
    const { x, y } = this.geometry.toPicture(object);
    const placed = { ...object, ...this.geometry.fromPicture({ x: x + offset.x, y: y + offset.y }) };
    if (!object.tile) return new Shape(placed);
    if (!this.art.projection) return new Shape(placed, this.tile(object.tile).tileset ?? {});
    // In isometric it stands upright, on the tile above its foot.
    return new Shape(
      { x: placed.x, y: placed.y },
      { alignment: 'bottomright', tileWidth: this.art.tileHeight, tileHeight: this.art.tileHeight },
    );
  }

  eachCovered(shape: Shape, visit: (tile: Tile) => void): void {
    eachCovered(shape, this.geometry, this.size, (work) => this.work.spend(work), visit);
  }
}
