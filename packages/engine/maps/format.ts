import * as z from 'zod/mini';
import type { Cutscene } from '../cutscenes/format.js';
import type { Json, JsonObject } from '../json.js';
import { MAX_ACTORS, MAX_AREAS, MAX_SEATS, MAX_TRIGGERS } from '../limits.js';
import { FACINGS, MAX_MAP_SIDE, type Facing, type GridSpec } from '../playground/index.js';
import type { Area, Trigger } from '../story/format.js';
import type { MapArt } from './art/format.js';
import { artSchema } from './art/schema.js';
import { anyObject, atMost, optionalText, wholeNumber } from './schema-parts.js';

/** The version that a map states as its `format`. A newer one is refused. */
export const MAP_FORMAT = 1;

/** An actor that a map starts with. Without a seat it is neutral. */
export interface MapActor {
  readonly kind: string;
  /** For triggers to refer to; several may share one. */
  readonly name?: string;
  /** Left out for an actor that belongs to nobody. */
  readonly seat?: number;
  readonly x: number;
  readonly y: number;
  readonly facing?: Facing;
  readonly fields?: JsonObject;
}

/** Per-tile game data, written like the terrain. A legend's null stands for the layer's default. */
export interface MapLayer {
  readonly legend: Readonly<Record<string, Json>>;
  readonly rows: readonly string[];
}

/** A native map, just as its file has it. */
export interface GameMap {
  /** For an editor's completion. */
  readonly $schema?: string;
  readonly format: number;
  readonly name?: string;
  readonly author?: string;
  readonly description?: string;
  readonly game?: string;
  /** The most seats that it is laid out for. */
  readonly seats?: number;
  readonly grid: GridSpec;
  readonly settings?: JsonObject;
  /** The terrain that each character stands for. */
  readonly legend: Readonly<Record<string, string>>;
  readonly terrain: readonly string[];
  readonly layers?: Readonly<Record<string, MapLayer>>;
  readonly actors?: readonly MapActor[];
  readonly areas?: readonly Area[];
  readonly triggers?: readonly Trigger[];
  readonly cutscenes?: Readonly<Record<string, Cutscene>>;
  readonly art?: MapArt;
}

const shift = z.optional(z.enum(['odd', 'even']));

export const gridSchema = z.union(
  [
    z.enum(['square4', 'square8', 'hex', 'staggered']),
    z.strictObject({ type: z.literal('hex'), top: z.optional(z.enum(['pointy', 'flat'])), shift }),
    z.strictObject({ type: z.literal('staggered'), axis: z.optional(z.enum(['x', 'y'])), shift }),
  ],
  'must be "square4", "square8", "hex", "staggered", { "type": "hex", "top", "shift" } or { "type": "staggered", "axis", "shift" }.',
);

const rows = z.array(z.string()).check(z.minLength(1), atMost(MAX_MAP_SIDE, 'rows (MAX_MAP_SIDE)'));

export const actorSchema = z.strictObject({
  kind: z.string(),
  name: optionalText,
  seat: z.optional(wholeNumber(0, MAX_SEATS - 1)),
  x: z.int(),
  y: z.int(),
  facing: z.optional(z.enum(FACINGS)),
  fields: z.optional(anyObject),
});

export const mapSchema = z.strictObject({
  $schema: optionalText,
  format: z.literal(MAP_FORMAT),
  name: optionalText,
  author: optionalText,
  description: optionalText,
  game: optionalText,
  seats: z.optional(wholeNumber(1, MAX_SEATS)),
  grid: gridSchema,
  settings: z.optional(anyObject),
  legend: z.record(z.string(), z.string()),
  terrain: rows,
  layers: z.optional(z.record(z.string(), z.strictObject({ legend: anyObject, rows }))),
  actors: z.optional(z.array(actorSchema).check(atMost(MAX_ACTORS, 'actors (MAX_ACTORS)'))),
  // A game's story looks into these.
  areas: z.optional(z.array(anyObject).check(atMost(MAX_AREAS, 'areas (MAX_AREAS)'))),
  triggers: z.optional(z.array(anyObject).check(atMost(MAX_TRIGGERS, 'triggers (MAX_TRIGGERS)'))),
  cutscenes: z.optional(z.record(z.string(), anyObject)),
  art: z.optional(artSchema),
});
