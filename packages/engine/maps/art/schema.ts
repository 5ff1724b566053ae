import * as z from 'zod/mini';
import { MAX_ART_OBJECTS, MAX_MAP_LAYERS, MAX_TILE_PIXELS, MAX_TILESETS } from '../../limits.js';
import { MAX_MAP_SIDE } from '../../playground/index.js';
import { anyObject, atMost, optionalText, wholeNumber } from '../schema-parts.js';
import { ALIGNMENTS, RENDER_ORDERS, SHAPES } from './format.js';
import { TILE_ID_MASK } from './tile-ids.js';

// Not by destructuring, which makes a bundler keep all of zod.
const optional = z.optional;
const colour = optional(z.string().check(z.regex(/^#([0-9a-fA-F]{2}){3,4}$/, 'must be a colour such as "#20a0ff".')));
const point = { x: z.number(), y: z.number() };
const size = { width: z.number().check(z.gte(0)), height: z.number().check(z.gte(0)) };
const side = z.int().check(z.gte(1), z.lte(MAX_TILE_PIXELS, `must be at most ${MAX_TILE_PIXELS} (MAX_TILE_PIXELS).`));
const count = optional(wholeNumber(0, TILE_ID_MASK));
const tileId = wholeNumber(0, 0xffffffff);
const opacity = optional(z.number().check(z.gte(0), z.lte(1)));
const properties = optional(anyObject);
const offset = optional(z.strictObject(point));
const visible = optional(z.boolean());

const objects = z
  .array(
    z.strictObject({
      id: optional(z.int()),
      name: optionalText,
      class: optionalText,
      ...point,
      width: optional(size.width),
      height: optional(size.height),
      rotation: optional(z.number()),
      tile: optional(tileId),
      shape: optional(z.enum(SHAPES)),
      points: optional(z.array(z.number())),
      text: optionalText,
      visible,
      opacity,
      properties,
    }),
  )
  .check(atMost(MAX_ART_OBJECTS, 'objects (MAX_ART_OBJECTS)'));

const tile = z.strictObject({
  class: optionalText,
  terrain: optionalText,
  image: optionalText,
  part: optional(z.strictObject({ ...point, ...size })),
  colour,
  animation: optional(z.array(z.strictObject({ tile: wholeNumber(0, TILE_ID_MASK), ms: z.int().check(z.gte(0)) }))),
  shapes: optional(objects),
  properties,
});

const tileset = z.strictObject({
  name: z.string(),
  firstId: wholeNumber(1, TILE_ID_MASK),
  tileWidth: side,
  tileHeight: side,
  image: optionalText,
  columns: count,
  count,
  margin: count,
  spacing: count,
  offset,
  transparent: colour,
  alignment: optional(z.enum(ALIGNMENTS)),
  fit: optional(z.enum(['stretch', 'contain'])),
  properties,
  tiles: optional(z.record(z.string(), tile)),
});

/** One shape for the three kinds, so that a mistake is named by its key. `artProblems` tells the kinds apart. */
const layer = z.strictObject({
  name: z.string(),
  class: optionalText,
  visible,
  opacity,
  offset,
  tint: colour,
  properties,
  rows: optional(z.array(z.string()).check(atMost(MAX_MAP_SIDE, 'rows (MAX_MAP_SIDE)'))),
  loose: optional(
    z
      .array(z.strictObject({ tile: tileId, ...point, opacity }))
      .check(atMost(MAX_ART_OBJECTS, 'tiles (MAX_ART_OBJECTS)')),
  ),
  image: optionalText,
  repeat: optional(z.enum(['x', 'y', 'both'])),
  transparent: colour,
  order: optional(z.literal('listed')),
  objects: optional(objects),
});

export const artSchema = z.strictObject({
  projection: optional(z.literal('isometric')),
  tileWidth: side,
  tileHeight: side,
  hexSide: optional(wholeNumber(0, MAX_TILE_PIXELS)),
  renderOrder: optional(z.enum(RENDER_ORDERS)),
  background: colour,
  infinite: optional(z.strictObject({ x: z.int(), y: z.int(), width: z.int(), height: z.int() })),
  tilesets: optional(z.array(tileset).check(atMost(MAX_TILESETS, 'tilesets (MAX_TILESETS)'))),
  layers: z.array(layer).check(atMost(MAX_MAP_LAYERS, 'layers (MAX_MAP_LAYERS)')),
  images: optional(z.record(z.string(), z.string())),
});
