import { MAX_TILESETS } from '../../../limits.js';
import type { Point, Size } from '../../../playground/index.js';
import type { ArtTile, Tileset } from '../../art/format.js';
import { TILE_ID_MASK } from '../../art/tile-ids.js';
import { tilesAlong } from '../../art/tilesets.js';
import { compact, unlessEmpty } from '../compact.js';
import type { Job } from '../job.js';
import { TILE_NUMBER, TILE_SIDE } from '../limits.js';
import { refuse, type Part } from '../part.js';
import { colourOf } from '../tiled/properties.js';

/** Pieces of images that are no whole tile of a sheet: the pictures of entities, and a sheet's cut-off last column. */
const MOST_PIECES = 4096;

type Sheet = Tileset & { readonly columns: number; readonly count: number };

function fileOf(definition: Part, from: string, job: Job): string | undefined {
  if (definition.text('relPath', '')) return job.image(from, definition.text('relPath'));
  job.warnings.name(
    "These tilesets have no image file (LDtk's own icons are not included), so they are not drawn",
    definition.text('identifier'),
  );
  return undefined;
}

/** Tags become a tile's class, and custom data its property `data`. */
function detailsOf(definition: Part, numberOf: (tileId: number) => number | undefined): Tileset['tiles'] {
  const tiles: Record<string, ArtTile | undefined> = {};
  const add = (tileId: unknown, details: ArtTile): void => {
    const number = Number.isInteger(tileId) ? numberOf(tileId as number) : undefined;
    if (number !== undefined) tiles[number] = { ...details, ...tiles[number] };
  };
  for (const tag of definition.children('enumTags'))
    for (const id of tag.list('tileIds')) add(id, { class: tag.text('enumValueId') });
  for (const entry of definition.children('customData'))
    add(entry.get('tileId'), { properties: { data: entry.text('data', '') } });
  return unlessEmpty(tiles);
}

/** A project's definitions, of which those that a level uses become tilesets. */
export class Definitions {
  private readonly sets: Tileset[] = [];
  private readonly sheets = new Map<number, Sheet>();
  private readonly pieces = new Map<string, { id: number; tile: ArtTile }>();
  private piecesFirstId: number | undefined;
  private nextId = 1;

  /** `from` is the path of the project, which its own paths start from. */
  constructor(
    private readonly defs: Part,
    readonly from: string,
    private readonly job: Job,
  ) {}

  tilesets(): Tileset[] {
    if (this.piecesFirstId === undefined) return this.sets;
    const tiles = Object.fromEntries([...this.pieces.values()].map(({ tile }, number) => [number, tile]));
    return [...this.sets, { name: 'pieces', firstId: this.piecesFirstId, tileWidth: 1, tileHeight: 1, tiles }].sort(
      (a, b) => a.firstId - b.firstId,
    );
  }

  /** The definition that a key of a part names by its uid. */
  find(list: 'layers' | 'tilesets', user: Part, key: string): Part {
    const uid = user.whole(key);
    return (
      this.defs.children(list).find((each) => each.get('uid') === uid) ??
      user.fail(key, `is ${uid}, which none of the project's ${list} has.`)
    );
  }

  sheet(user: Part, key: string): Sheet {
    const sheet = this.sheets.get(user.whole(key)) ?? this.readSheet(this.find('tilesets', user, key));
    this.sheets.set(user.whole(key), sheet);
    return sheet;
  }

  /** The id of a part of a sheet's image. */
  idAt(sheet: Sheet, part: Point & Size): number {
    const { firstId, tileWidth: side, margin = 0, spacing = 0, columns, count, image } = sheet;
    const [column, row] = [part.x, part.y].map((at) => (at - margin) / (side + spacing));
    const isTile =
      [column, row].every((at) => Number.isInteger(at) && at >= 0) && part.width === side && part.height === side;
    if (isTile && column < columns && row * columns < count) return firstId + row * columns + column;
    const key = [firstId, part.x, part.y, part.width, part.height].join();
    this.piecesFirstId ??= this.reserve(MOST_PIECES);
    const piece = this.pieces.get(key) ?? { id: this.piecesFirstId + this.pieces.size, tile: compact({ image, part }) };
    if (this.pieces.set(key, piece).size > MOST_PIECES)
      refuse(`More than ${MOST_PIECES} pictures lie off their tilesets' grids.`);
    return piece.id;
  }

  /** An IntGrid's values as tiles without an image, each with its value as its number. Gives the set's first id. */
  addValues(layer: Part, side: number, greatest: number): number {
    const values = this.find('layers', layer, 'layerDefUid').children('intGridValues');
    const tiles = values.map((entry, index) => {
      const tile = compact({ class: entry.text('identifier', '') || undefined, colour: colourOf(entry, 'color') });
      return [entry.whole('value', index + 1, TILE_NUMBER), tile] as const;
    });
    const firstId = this.reserve(tiles.reduce((most, [value]) => Math.max(most, value), greatest) + 1);
    this.add({
      name: layer.text('__identifier'),
      firstId,
      tileWidth: side,
      tileHeight: side,
      tiles: Object.fromEntries(tiles),
    });
    return firstId;
  }

  private readSheet(definition: Part): Sheet {
    const side = definition.whole('tileGridSize', undefined, TILE_SIDE);
    const [margin, spacing] = ['padding', 'spacing'].map((key) => definition.whole(key, 0, TILE_NUMBER));
    const [width, height] = ['pxWid', 'pxHei'].map((key) => definition.whole(key, 0, TILE_NUMBER));
    const [columns, rows] = [width, height].map((length) => Math.max(1, tilesAlong(length, side, { margin, spacing })));
    // LDtk counts a column that is cut off, and Tiled does not.
    const ownColumns = Math.max(1, Math.ceil((width - 2 * margin) / (side + spacing)));
    const numberOf = (id: number): number | undefined =>
      id >= 0 && id % ownColumns < columns && id / ownColumns < rows
        ? Math.floor(id / ownColumns) * columns + (id % ownColumns)
        : undefined;
    return this.add({
      name: definition.text('identifier'),
      firstId: this.reserve(columns * rows),
      tileWidth: side,
      tileHeight: side,
      image: fileOf(definition, this.from, this.job),
      columns,
      count: columns * rows,
      margin: margin || undefined,
      spacing: spacing || undefined,
      tiles: detailsOf(definition, numberOf),
    });
  }

  private add<T extends Tileset>(tileset: T): T {
    if (this.sets.push(compact(tileset)) > MAX_TILESETS)
      refuse(`There are more than ${MAX_TILESETS} tilesets (MAX_TILESETS).`);
    return tileset;
  }

  private reserve(count: number): number {
    if ((this.nextId += count) > TILE_ID_MASK) refuse(`The tilesets have more than ${TILE_ID_MASK} tiles.`);
    return this.nextId - count;
  }
}
