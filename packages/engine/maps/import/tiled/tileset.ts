import { isObject } from '../../../json.js';
import { ALIGNMENTS, type ArtTile, type Tileset } from '../../art/format.js';
import { tilesAlong } from '../../art/tilesets.js';
import { compact, unless, unlessEmpty, unlessZero } from '../compact.js';
import type { Job } from '../job.js';
import { OBJECT_COUNT, TILE_NUMBER, TILE_SIDE } from '../limits.js';
import type { Part } from '../part.js';
import { readObject } from './objects.js';
import { classOf, colourOf, oldProperties, propertiesOf, warnOfClass } from './properties.js';
import { cornerTerrains, wangTerrains } from './terrain-sets.js';

function partOf(tile: Part, image: string, job: Job): ArtTile['part'] {
  const whole = job.sizeOf(image);
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => tile.number(key, 0, { min: 0 }));
  const isWhole = x === 0 && y === 0 && width === whole?.width && height === whole.height;
  return width && height && !isWhole ? { x, y, width, height } : undefined;
}

function readTile(tile: Part, from: string, job: Job): ArtTile {
  const { properties, notes } = propertiesOf(tile);
  const image = tile.text('image', '') && job.image(from, tile.text('image'));
  const frames = tile.children('animation');
  const shapes = tile.child('objectgroup').children('objects', OBJECT_COUNT);
  if (tile.number('probability', 1) !== 1) job.warnings.name(BRUSHES, 'probability');
  return compact({
    class: classOf(tile),
    terrain: notes.terrain as string | undefined,
    image: image || undefined,
    part: image ? partOf(tile, image, job) : undefined,
    colour: notes.colour as string | undefined,
    animation: unlessEmpty(
      frames.map((frame) => ({
        tile: frame.whole('tileid', undefined, TILE_NUMBER),
        ms: frame.whole('duration', 0, { min: 0 }),
      })),
    ),
    shapes: unlessEmpty(shapes.map((shape) => readObject(shape, job.warnings))),
    // Until 1.1 the shapes' layer could have properties, which Tiled now gives to the tile.
    properties: unlessEmpty({ ...propertiesOf(tile.child('objectgroup')).properties, ...properties }),
  });
}

const BRUSHES = 'These aids to painting in Tiled are left out (a tile keeps its main terrain)';

/** Until version 1.2, JSON had tiles by number, and their properties apart. */
function readTiles(set: Part, from: string, job: Job): Tileset['tiles'] {
  const byNumber = (key: string): [number, Part][] =>
    Object.keys(set.child(key).value).map((number) =>
      /^\d{1,8}$/.test(number)
        ? [Number(number), set.child(key).child(number)]
        : set.fail([key, number], "must be a tile's number."),
    );
  const listed = isObject(set.get('tiles'))
    ? byNumber('tiles')
    : set.children('tiles').map((tile): [number, Part] => [tile.whole('id', undefined, TILE_NUMBER), tile]);
  const tiles: Record<string, ArtTile> = {};
  const add = (number: number, details: ArtTile): void => {
    if (unlessEmpty(compact(details))) tiles[number] = { ...tiles[number], ...compact(details) };
  };
  const terrainOf = cornerTerrains(set);
  for (const [number, tile] of listed) add(number, { terrain: terrainOf(tile), ...readTile(tile, from, job) });
  for (const [number, terrain] of wangTerrains(set)) add(number, { terrain });
  for (const [number, values] of byNumber('tileproperties')) {
    add(number, {
      properties: unlessEmpty(oldProperties(values, set.child('tilepropertytypes').child(String(number)))),
    });
  }
  return unlessEmpty(tiles);
}

/** How a sheet is cut. Tiled goes by the image itself, so what the file says matters only where that is missing. */
function declaredCut(set: Part, tileset: Tileset): Partial<Tileset> {
  const { tileWidth, tileHeight } = tileset;
  const fit = (key: string, side: number): number => tilesAlong(set.whole(key, 0, TILE_NUMBER), side, tileset);
  const columns = set.whole('columns', 0, TILE_NUMBER) || fit('imagewidth', tileWidth);
  const count =
    set.whole('tilecount', 0, TILE_NUMBER) || Math.min(TILE_NUMBER.max, columns * fit('imageheight', tileHeight));
  return { columns: columns || undefined, count: count || undefined };
}

/** `from` is the path of the file that it stands in. */
export function readTileset(set: Part, firstId: number, from: string, job: Job): Tileset {
  const { properties, notes } = propertiesOf(set);
  const source = notes.swatches ? '' : set.text('image', '');
  const image = source ? job.image(from, source) : undefined;
  // An empty collection of images has tiles of no size.
  const side = (key: string): number =>
    source ? set.whole(key, undefined, TILE_SIDE) : set.whole(key, 1, { ...TILE_SIDE, min: 0 }) || 1;
  const offset = set.child('tileoffset');
  const fit = set.text('fillmode', '') === 'preserve-aspect-fit' ? 'contain' : 'stretch';
  for (const key of ['wangsets', 'terrains', 'transformations']) if (set.has(key)) job.warnings.name(BRUSHES, key);
  warnOfClass(set, job.warnings);
  const tileset: Tileset = {
    name: set.text('name', ''),
    firstId,
    tileWidth: side('tilewidth'),
    tileHeight: side('tileheight'),
    image,
    columns: notes.columns as number | undefined,
    count: notes.count as number | undefined,
    margin: set.whole('margin', 0, TILE_NUMBER) || undefined,
    spacing: set.whole('spacing', 0, TILE_NUMBER) || undefined,
    offset: unlessZero({ x: offset.number('x', 0), y: offset.number('y', 0) }),
    transparent: colourOf(set, 'transparentcolor'),
    alignment: unless(set.oneOf('objectalignment', ['unspecified', ...ALIGNMENTS], 'unspecified'), 'unspecified'),
    fit: set.text('tilerendersize', '') === 'grid' ? fit : undefined,
    properties,
    tiles: readTiles(set, from, job),
  };
  return compact({ ...tileset, ...(image !== undefined && !job.sizeOf(image) && declaredCut(set, tileset)) });
}
