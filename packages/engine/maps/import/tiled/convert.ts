import type { JsonObject } from '../../../json.js';
import type { GridSpec, Point } from '../../../playground/index.js';
import { RENDER_ORDERS, type ArtLayer, type MapArt } from '../../art/format.js';
import type { GameMap } from '../../format.js';
import { plainMap } from '../plain-map.js';
import { compact, moved, unless, unlessEmpty, unlessZero } from '../compact.js';
import type { Job } from '../job.js';
import { MAP_SIDE, OBJECT_COUNT, TILE_SIDE } from '../limits.js';
import { Part, refuse } from '../part.js';
import { flattenLayers, type FlatLayer } from './layers.js';
import { Library } from './library.js';
import { originShift } from './origin.js';
import { colourOf, propertiesOf, warnOfClass } from './properties.js';
import { boxRound, paste, readChunks, type Box } from './tile-data.js';

export interface TiledMap {
  /** Of plain floor. */
  readonly map: GameMap;
  /** What an export noted of the map, and of each layer of its art. */
  readonly notes: JsonObject;
  readonly layerNotes: readonly JsonObject[];
}

const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'] as const;

function gridOf(root: Part, origin: Point): GridSpec {
  const orientation = root.oneOf('orientation', ORIENTATIONS);
  if (orientation === 'orthogonal' || orientation === 'isometric') return 'square8';
  const axis = root.oneOf('staggeraxis', ['x', 'y'], 'y');
  const isOdd = root.oneOf('staggerindex', ['odd', 'even'], 'odd') === 'odd';
  const shift = isOdd === (origin[axis] % 2 === 0) ? 'odd' : 'even';
  if (orientation === 'hexagonal') return { type: 'hex', top: axis === 'y' ? 'pointy' : 'flat', shift };
  return axis === 'y' && shift === 'odd' ? 'staggered' : { type: 'staggered', axis, shift };
}

function measuresOf(root: Part): MapArt {
  const orientation = root.oneOf('orientation', ORIENTATIONS);
  return {
    projection: orientation === 'isometric' ? orientation : undefined,
    tileWidth: root.whole('tilewidth', undefined, TILE_SIDE),
    tileHeight: root.whole('tileheight', undefined, TILE_SIDE),
    hexSide: orientation === 'hexagonal' ? root.whole('hexsidelength', 0, { ...TILE_SIDE, min: 0 }) : undefined,
    renderOrder: unless(root.oneOf('renderorder', RENDER_ORDERS, 'right-down'), 'right-down'),
    background: colourOf(root, 'backgroundcolor'),
    layers: [],
  };
}

/** An export notes an infinite map's box, whose rim may have no tiles. */
function notedBox(root: Part, notes: JsonObject): Box | undefined {
  if (!notes.box) return undefined;
  const box = new Part(notes, (_, keys, message) =>
    root.fail('properties', `has a box whose ${keys[0]} ${message}`),
  ).child('box');
  return {
    x: box.whole('x'),
    y: box.whole('y'),
    width: box.whole('width', 1, MAP_SIDE),
    height: box.whole('height', 1, MAP_SIDE),
  };
}

function imageLayer({ part, look }: FlatLayer, shift: Point, job: Job): ArtLayer {
  const [across, down] = [part.flag('repeatx', false), part.flag('repeaty', false)];
  return compact({
    ...look,
    offset: unlessZero(moved(look.offset ?? { x: 0, y: 0 }, shift, -1)),
    image: part.text('image', '') && job.image('', part.text('image')),
    repeat: across && down ? 'both' : across ? 'x' : down ? 'y' : undefined,
    transparent: colourOf(part, 'transparentcolor'),
  });
}

/** Turns a Tiled map's layers into art, and its properties into settings. */
export function convertTiled(root: Part, job: Job): TiledMap {
  const type = root.text('type', 'map');
  if (type === 'tileset' || type === 'template') refuse(`This is a Tiled ${type}, not a map. Open a map that uses it.`);
  if (type !== 'map') root.fail([], 'is not a Tiled map.');
  const measures = measuresOf(root);
  const isInfinite = root.flag('infinite', false);
  const [width, height] = ['width', 'height'].map((key) =>
    isInfinite ? root.whole(key, 0, { min: 0 }) : root.whole(key, undefined, MAP_SIDE),
  );
  const { properties, notes } = propertiesOf(root);
  warnOfClass(root, job.warnings);
  const flat = flattenLayers(root, job.warnings);
  const library = new Library(root, job);

  const chunks = flat.map(({ part, type }) => (type === 'tilelayer' ? readChunks(part, { width, height }, job) : []));
  const within = (side: number): number => Math.min(Math.max(side, 1), MAP_SIDE.max);
  const declared = { x: 0, y: 0, width: within(width), height: within(height) };
  const box = (isInfinite ? boxRound(chunks.flat(), notedBox(root, notes)) : undefined) ?? declared;
  const grid = gridOf(root, box);
  const infinite = isInfinite ? { x: box.x, y: box.y, width, height } : undefined;
  const shift = originShift({ ...box, grid }, { ...measures, infinite });

  const layers = flat.map((layer, index): ArtLayer => {
    const { part, type, look } = layer;
    if (type === 'imagelayer') return imageLayer(layer, shift.picture, job);
    if (type === 'tilelayer') {
      const onOutside = (): void => job.warnings.name('Tiles outside the map are left out of these layers', look.name);
      return { ...look, rows: job.rows(paste(chunks[index], box, onOutside), box.width) };
    }
    const objects = part.children('objects', OBJECT_COUNT).map((object) => library.object(object));
    return {
      ...look,
      ...(part.text('draworder', '') === 'index' && { order: 'listed' }),
      objects: objects.map((object) => ({ ...object, ...moved(object, shift.objects, -1) })),
    };
  });
  const art = compact({ ...measures, infinite, tilesets: unlessEmpty(library.tilesets), layers, images: job.images() });
  return {
    map: plainMap(box, { grid, settings: properties, art }),
    notes,
    layerNotes: flat.map((layer) => layer.notes),
  };
}
