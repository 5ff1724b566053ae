import { show, type JsonObject } from '../../../json.js';
import type { ArtLayer, ArtObject, LayerLook } from '../../art/format.js';
import { FLIP } from '../../art/tile-ids.js';
import { compact, unless, unlessEmpty, unlessZero } from '../compact.js';
import type { Job } from '../job.js';
import { OBJECT_COUNT, TILE_NUMBER, TILE_SIDE } from '../limits.js';
import type { Part } from '../part.js';
import { opacityOf } from '../tiled/objects.js';
import type { Definitions } from './definitions.js';
import { TileGrid, type LevelSize } from './tile-grid.js';

export const gridSizeOf = (layer: Part): number => layer.whole('__gridSize', undefined, TILE_SIDE);

export function fieldsOf(owner: Part): JsonObject | undefined {
  return unlessEmpty(
    Object.fromEntries(
      owner.children('fieldInstances').map((field) => [field.text('__identifier'), field.json('__value')]),
    ),
  );
}

/** Each cell's value, row by row. Before 0.8, only the cells that have one were listed, counted from 0. */
function valuesOf(layer: Part): Iterable<readonly [number, unknown]> {
  const count = layer.whole('__cWid', undefined, { min: 0 }) * layer.whole('__cHei', undefined, { min: 0 });
  if (!layer.has('intGridCsv'))
    return layer
      .children('intGrid')
      .map((cell) => [cell.whole('coordId', undefined, { min: 0, max: count - 1 }), cell.whole('v') + 1]);
  const values = layer.list('intGridCsv');
  return values.length === count
    ? values.entries()
    : layer.fail('intGridCsv', `has ${values.length} values, but the layer has ${count} cells.`);
}

/** Turns a level's layers into art. */
export class LayerReader {
  constructor(
    private readonly definitions: Definitions,
    private readonly size: LevelSize,
    private readonly job: Job,
  ) {}

  read(layer: Part): ArtLayer[] {
    const type = layer.oneOf('__type', ['IntGrid', 'Entities', 'Tiles', 'AutoLayer']);
    const look = this.lookOf(layer);
    if (type === 'Entities')
      return [
        {
          ...look,
          order: 'listed',
          objects: layer.children('entityInstances', OBJECT_COUNT).map((entity) => this.entity(entity)),
        },
      ];
    const tiles = [...layer.children('gridTiles'), ...layer.children('autoLayerTiles')];
    if (type !== 'IntGrid') return [this.tileLayer(layer, tiles, look)];
    if (tiles.length === 0) return [this.intGrid(layer, look)];
    return [
      this.intGrid(layer, { ...look, visible: false }),
      this.tileLayer(layer, tiles, { ...look, name: `${look.name} tiles` }),
    ];
  }

  private lookOf(layer: Part): LayerLook {
    const name = layer.text('__identifier');
    const definition = this.definitions.find('layers', layer, 'layerDefUid');
    if (definition.list('autoRuleGroups').length > 0)
      this.job.warnings.name('The rules of these layers are left out, and the tiles that they made are kept', name);
    if (definition.get('parallaxFactorX') || definition.get('parallaxFactorY'))
      this.job.warnings.name('Parallax is left out of these layers', name);
    return compact({
      name,
      visible: unless(layer.flag('visible', true), true),
      opacity: unless(opacityOf(layer, '__opacity'), 1),
      offset: unlessZero({ x: layer.number('__pxTotalOffsetX', 0), y: layer.number('__pxTotalOffsetY', 0) }),
    });
  }

  private intGrid(layer: Part, look: LayerLook): ArtLayer {
    const [side, columns] = [gridSizeOf(layer), layer.whole('__cWid')];
    let greatest = 0;
    for (const [at, value] of valuesOf(layer)) {
      if (typeof value !== 'number' || value !== (value & TILE_NUMBER.max))
        layer.fail('intGridCsv', `has ${show(value)} at position ${at}, which is no value of an IntGrid.`);
      greatest = Math.max(greatest, value);
    }
    const firstId = this.definitions.addValues(layer, side, greatest);
    const grid = new TileGrid(this.size, this.job);
    for (const [at, value] of valuesOf(layer)) {
      if (value)
        grid.lay(firstId + Number(value), { x: (at % columns) * side, y: Math.floor(at / columns) * side }, side);
    }
    return { ...look, ...grid.content() };
  }

  private tileLayer(layer: Part, tiles: readonly Part[], look: LayerLook): ArtLayer {
    const grid = new TileGrid(this.size, this.job);
    for (const tile of tiles) {
      const sheet = this.definitions.sheet(layer, '__tilesetDefUid');
      const [[x, y], [left, top], side] = [tile.numbers('px', 2), tile.numbers('src', 2), sheet.tileWidth];
      const flips = tile.whole('f', 0, { min: 0, max: 3 });
      const id = this.definitions.idAt(sheet, { x: left, y: top, width: side, height: side });
      grid.lay(id + (flips & 1 ? FLIP.across : 0) + (flips & 2 ? FLIP.down : 0), { x, y }, side, opacityOf(tile, 'a'));
    }
    return { ...look, ...grid.content() };
  }

  private pictureOf(entity: Part): number | undefined {
    if (!entity.has('__tile')) return undefined;
    const tile = entity.child('__tile');
    const sheet = this.definitions.sheet(tile, 'tilesetUid');
    if (sheet.image === undefined) return undefined;
    const [x, y, width, height] = tile.has('srcRect')
      ? tile.numbers('srcRect', 4)
      : ['x', 'y', 'w', 'h'].map((key) => tile.number(key, undefined, { min: 0 }));
    return this.definitions.idAt(sheet, { x, y, width, height });
  }

  private entity(entity: Part): ArtObject {
    const [width, height] = ['width', 'height'].map((key) => entity.number(key, this.size.side, { min: 0 }));
    const [x, y] = entity.numbers('px', 2);
    const [across, down] = entity.has('__pivot') ? entity.numbers('__pivot', 2) : [0, 0];
    const tile = this.pictureOf(entity);
    const fields = fieldsOf(entity);
    const name = fields?.name ?? fields?.Name;
    if (entity.list('__tags').length > 0)
      this.job.warnings.name('The tags of these entities are left out', entity.text('__identifier'));
    if (
      entity
        .children('fieldInstances')
        .some((field) => field.text('__type', '').includes('EntityRef') && field.has('__value'))
    ) {
      this.job.warnings.name(
        'References to other entities are kept as data, and link nothing, in',
        entity.text('__identifier'),
      );
    }
    return compact({
      name: (typeof name === 'string' && name) || undefined,
      class: entity.text('__identifier'),
      x: x - across * width,
      // A picture hangs from its bottom left.
      y: y - down * height + (tile ? height : 0),
      width: width || undefined,
      height: height || undefined,
      tile,
      properties: fields,
    });
  }
}
