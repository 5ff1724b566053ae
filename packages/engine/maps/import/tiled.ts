import * as z from 'zod/mini';
import { isList, isObject, sameJson, show, type Json, type JsonObject } from '../../json.js';
import { MAX_MAP_LAYERS } from '../../limits.js';
import { MAX_MAP_SIDE, type GridSpec } from '../../playground/index.js';
import { MAP_FORMAT, type GameMap } from '../format.js';
import type { ArtLayer, ArtObject } from '../art/format.js';
import type { JsonDocument } from '../json-document.js';
import { schemaProblems, type JsonPath, type MapProblem } from '../problems.js';

const side = z.int().check(z.gte(1), z.lte(MAX_MAP_SIDE, `must be at most ${MAX_MAP_SIDE} (MAX_MAP_SIDE).`));
const objects = z.array(z.record(z.string(), z.unknown()));

const tiledSchema = z.object({
  orientation: z.enum(['orthogonal', 'isometric', 'staggered', 'hexagonal']),
  infinite: z.optional(z.literal(false, 'is set, and infinite maps cannot be read. Untick "Infinite" in Tiled.')),
  width: side,
  height: side,
  tilewidth: z.int().check(z.gte(1)),
  tileheight: z.int().check(z.gte(1)),
  staggeraxis: z.optional(z.enum(['x', 'y'])),
  staggerindex: z.optional(z.enum(['odd', 'even'])),
  layers: objects,
  tilesets: z.optional(objects),
  properties: z.optional(z.unknown()),
});
type Tiled = z.infer<typeof tiledSchema>;

/** What a layer can say about how it is drawn, which a native map has no place for. */
const LAYER_DEFAULTS: JsonObject = { visible: true, opacity: 1, offsetx: 0, offsety: 0, parallaxx: 1, parallaxy: 1, tintcolor: null };

function gridOf({ orientation, staggeraxis: axis = 'y', staggerindex: shift = 'odd' }: Tiled): GridSpec {
  if (orientation === 'hexagonal') return { type: 'hex', top: axis === 'y' ? 'pointy' : 'flat', shift };
  if (orientation !== 'staggered') return 'square8';
  return axis === 'y' && shift === 'odd' ? 'staggered' : { type: 'staggered', axis, shift };
}

/** Tiled wrote properties as an object until version 1.2, and as a list since. */
function propertiesOf(properties: unknown): JsonObject {
  if (!isList(properties)) return isObject(properties) ? (properties as JsonObject) : {};
  return Object.fromEntries(properties.filter(isObject).map(({ name, value = null }) => [typeof name === 'string' ? name : JSON.stringify(name), value as Json]));
}

function tileDataProblem(data: unknown, { width, height }: Tiled): string | undefined {
  if (typeof data === 'string') return 'is Base64, which cannot be read. In Tiled, set the tile layer format to CSV.';
  if (!isList(data)) return 'must be a list of tile ids.';
  if (data.length !== width * height) return `has ${data.length} tiles, but ${width} × ${height} is ${width * height}.`;
  const bad = data.findIndex((id) => typeof id !== 'number' || id !== id >>> 0);
  return bad < 0 ? undefined : `has ${show(data[bad])} at position ${bad}, which is not a tile id.`;
}

/** Turns a finite Tiled JSON map into a native one of plain floor, with its layers as art and its properties as settings. */
export function convertTiled(document: JsonDocument, warn: (warning: string) => void): GameMap {
  document.throwIfAny(schemaProblems(tiledSchema, document.value));
  const tiled = document.value as Tiled;
  const problems: MapProblem[] = [];
  const { width, height } = tiled;
  const layers: ArtLayer[] = [];

  function addLayer(layer: unknown, path: JsonPath): void {
    if (!isObject(layer)) return void problems.push({ path, message: 'must be an object.' });
    const name = typeof layer.name === 'string' ? layer.name : '';
    if (layer.type === 'group' && isList(layer.layers)) {
      layer.layers.forEach((inner, index) => addLayer(inner, [...path, 'layers', index]));
    } else if (layer.type === 'objectgroup' && isList(layer.objects)) {
      layers.push({ name, objects: layer.objects.filter(isObject).map(({ x, y }) => ({ x, y }) as ArtObject) });
    } else if (layer.type === 'tilelayer') {
      const message = tileDataProblem(layer.data, tiled);
      if (message) return void problems.push({ path: [...path, 'data'], message });
      const data = layer.data as readonly number[];
      layers.push({ name, rows: Array.from({ length: height }, (_, y) => data.slice(y * width, (y + 1) * width).join(' ')) });
    } else if (layer.type === 'imagelayer') {
      return warn(`The image layer ${show(name)} is left out.`);
    } else {
      const message = `must be a "tilelayer", an "imagelayer", a "group" with layers or an "objectgroup" with objects; its type is ${show(layer.type)}.`;
      problems.push({ path, message });
    }
    const lost = Object.keys(LAYER_DEFAULTS).filter((key) => key in layer && !sameJson(layer[key], LAYER_DEFAULTS[key]));
    if (Object.keys(propertiesOf(layer.properties)).length > 0) lost.push('properties');
    if (lost.length > 0) warn(`Of the layer ${show(name)}, these are left out: ${lost.join(', ')}.`);
  }

  tiled.layers.forEach((layer, index) => addLayer(layer, ['layers', index]));
  if (layers.length > MAX_MAP_LAYERS) {
    problems.push({ path: ['layers'], message: `must have at most ${MAX_MAP_LAYERS} layers (MAX_MAP_LAYERS).` });
  }
  document.throwIfAny(problems);

  const settings = propertiesOf(tiled.properties);
  return {
    format: MAP_FORMAT,
    grid: gridOf(tiled),
    ...(Object.keys(settings).length > 0 && { settings }),
    legend: { '.': 'floor' },
    terrain: new Array<string>(height).fill('.'.repeat(width)),
    art: {
      ...(tiled.orientation === 'isometric' && { projection: 'isometric' }),
      tileWidth: tiled.tilewidth,
      tileHeight: tiled.tileheight,
      layers,
    },
  };
}
