import { MAX_MAP_LAYERS } from '../../../limits.js';
import type { ArtLayer } from '../../art/format.js';
import type { GameMap } from '../../format.js';
import { compact, unlessEmpty, unlessZero } from '../compact.js';
import type { Job } from '../job.js';
import { MAP_SIDE, TILE_SIDE } from '../limits.js';
import type { Part } from '../part.js';
import { plainMap } from '../plain-map.js';
import { colourOf } from '../tiled/properties.js';
import { Definitions } from './definitions.js';
import { fieldsOf, gridSizeOf, LayerReader } from './layers.js';
import { chooseLevel, contentOf, levelsOf, projectOf } from './levels.js';
import type { LevelSize } from './tile-grid.js';

/** The map's grid is the finest of the IntGrids, as they say where one can walk; without any, of the tiles. */
function levelSizeOf(level: Part, layers: readonly Part[], project: Part): LevelSize {
  const ofType = (...types: string[]): Part[] | undefined =>
    unlessEmpty(layers.filter((layer) => types.includes(layer.text('__type'))));
  const sides = (ofType('IntGrid') ?? ofType('Tiles', 'AutoLayer') ?? layers).map(gridSizeOf);
  const side = sides.length > 0 ? Math.min(...sides) : project.whole('defaultGridSize', 16, TILE_SIDE);
  const [width, height] = ['pxWid', 'pxHei'].map((key) => {
    const tiles = Math.ceil(level.whole(key, undefined, { min: 1 }) / side);
    return tiles <= MAP_SIDE.max
      ? tiles
      : level.fail(key, `makes ${tiles} tiles; the most is ${MAP_SIDE.max} (${MAP_SIDE.limit}).`);
  });
  return { width, height, side };
}

function backgroundOf(level: Part, from: string, job: Job): ArtLayer[] {
  if (!level.text('bgRelPath', '')) return [];
  const image = job.image(from, level.text('bgRelPath'));
  const place = level.child('__bgPos');
  const [x, y] = place.has('topLeftPx') ? place.numbers('topLeftPx', 2) : [0, 0];
  const [left, top] = place.has('cropRect') ? place.numbers('cropRect', 4) : [0, 0];
  if (place.list('scale').some((scale) => scale !== 1))
    job.warnings.add("The level's background is drawn at its own size; its scaling is left out.");
  const repeat = level.get('bgPos') === 'Repeat' ? 'both' : undefined;
  return [compact<ArtLayer>({ name: 'Background', image, offset: unlessZero({ x: x - left, y: y - top }), repeat })];
}

function convertLevel(level: Part, project: Part, from: string, job: Job): GameMap {
  if (!level.has('layerInstances')) level.fail('layerInstances', 'is missing.');
  const parts = level.children('layerInstances', { max: MAX_MAP_LAYERS, limit: 'MAX_MAP_LAYERS' }).toReversed();
  const size = levelSizeOf(level, parts, project);
  const definitions = new Definitions(project.child('defs'), from, job);
  const reader = new LayerReader(definitions, size, job);
  const layers = [...backgroundOf(level, from, job), ...parts.flatMap((layer) => reader.read(layer))];
  const art = compact({
    tileWidth: size.side,
    tileHeight: size.side,
    background: colourOf(level, '__bgColor'),
    tilesets: unlessEmpty(definitions.tilesets()),
    layers,
    images: job.images(),
  });
  return plainMap(size, { name: level.text('identifier'), grid: 'square8', settings: fieldsOf(level), art });
}

/** One level of a project, or a level's own file, as a map of plain floor with its layers as art. */
export function convertLdtk(
  root: Part,
  job: Job,
  { name, level }: { name?: string; level?: string | number },
): { map: GameMap; levels: string[] } {
  if (!root.has('defs') && root.has('layerInstances')) {
    const { path, project } = projectOf(name, job);
    return { map: convertLevel(root, project, path, job), levels: [root.text('identifier')] };
  }
  const levels = levelsOf(root);
  const chosen = chooseLevel(levels, level);
  for (const other of levels)
    if (other !== chosen)
      job.warnings.name('A map is one level. These are left out, and can be chosen with --level', other.name);
  return { map: convertLevel(contentOf(chosen.part, job), root, '', job), levels: levels.map((each) => each.name) };
}
