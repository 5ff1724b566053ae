import * as z from 'zod/mini';
import { copyJson, isList, isObject, own, type Json, type JsonObject } from '../../json.js';
import { toField, type FieldDeclaration } from '../../rules/fields.js';
import type { Game } from '../../rules/game.js';
import { fieldsForMap } from '../field-problems.js';
import { DESCRIPTIONS } from './descriptions.js';
import { mapWithStorySchema } from './story-schema.js';

/** Rewrites the schema of a value, which is named by the keys that lead to it. */
type Edits = Readonly<Record<string, (schema: JsonObject) => Json>>;

const mapValues = <T>(record: Readonly<Record<string, T>>, change: (value: T, key: string) => Json): JsonObject =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

function fieldSchema(declaration: FieldDeclaration): JsonObject {
  const { domain, initial } = toField(declaration);
  const values = isList(domain.storage) ? { enum: domain.storage } : domain.keywords;
  return { description: `Takes ${domain.expected}.`, ...values, default: copyJson(initial) };
}

/** Narrows an actor's `fields` to those of its kind. */
function fieldsByKind({ pieces }: Game): Json {
  return Object.entries(pieces.actors).map(([kind, spec]) => {
    const schema = {
      type: 'object',
      properties: mapValues(fieldsForMap(spec), fieldSchema),
      additionalProperties: false,
    };
    return {
      if: { properties: { kind: { const: kind } }, required: ['kind'] },
      then: { properties: { fields: schema } },
    };
  });
}

function editsFor(game: Game): Edits {
  const { terrain, actors, layers, settings } = game.pieces;
  const among = (names: readonly string[]) => (schema: JsonObject) => ({ ...schema, enum: names });
  const grids = game.grid ? [game.grid] : game.turns.realTime ? ['square4', 'square8'] : undefined;
  const layerSchema = (layer: JsonObject, declaration: FieldDeclaration): Json => {
    const { legend, rows } = layer.properties as Record<string, JsonObject>;
    const values = { anyOf: [{ type: 'null' }, fieldSchema(declaration)] };
    return { ...layer, properties: { legend: { ...legend, additionalProperties: values }, rows } };
  };
  return {
    game: (schema) => ({ ...schema, const: game.name }),
    seats: (schema) => ({ ...schema, minimum: game.seats.min, maximum: game.seats.max }),
    grid(schema) {
      if (!grids) return schema;
      const isAllowed = ({ properties }: JsonObject): boolean =>
        isObject(properties) && (properties.type as JsonObject).const === game.grid;
      return { ...schema, anyOf: [{ enum: grids }, ...(schema.anyOf as JsonObject[]).filter(isAllowed)] };
    },
    settings: (schema) => ({ ...schema, properties: mapValues(settings, fieldSchema) }),
    legend: (schema) => ({ ...schema, additionalProperties: { enum: Object.keys(terrain) } }),
    layers: (schema) => ({
      ...schema,
      properties: mapValues(layers, (declaration) =>
        layerSchema(schema.additionalProperties as JsonObject, declaration),
      ),
      additionalProperties: false,
    }),
    actors: (schema) => ({ ...schema, items: { ...(schema.items as JsonObject), allOf: fieldsByKind(game) } }),
    'actors.kind': among(Object.keys(actors)),
    'actors.seat': (schema) => ({ ...schema, maximum: game.seats.max - 1 }),
    'triggers.do.spawn': among(Object.keys(actors)),
    'triggers.do.terrain': among(Object.keys(terrain)),
    ...(!game.story && { triggers: () => ({ description: `${game.name} has no story.`, type: 'array', maxItems: 0 }) }),
  };
}

function described(schema: Json, path: string, edits: Edits): Json {
  if (isList(schema)) return schema.map((each) => described(each, path, edits));
  if (!isObject(schema)) return schema;
  const property = (inner: Json, key: string): Json => {
    const place = `${path}.${key}`.replace(/^\./, '');
    const description = own(DESCRIPTIONS, place);
    const result = {
      ...(description && { description }),
      ...(described(inner, place.replace('.else', '.do'), edits) as JsonObject),
    };
    return own(edits, place)?.(result) ?? result;
  };
  return mapValues(schema, (inner, keyword) => {
    if (keyword === 'properties') return mapValues(inner as JsonObject, property);
    // Conditions and animations hold themselves, and so are the definitions.
    if (keyword === 'definitions')
      return mapValues(inner as JsonObject, (each) =>
        described(each, JSON.stringify(each).includes('"animate"') ? 'cutscenes.scenes.play' : 'triggers.if', edits),
      );
    return ['items', 'anyOf', 'additionalProperties'].includes(keyword) ? described(inner, path, edits) : inner;
  });
}

/** The map format as a JSON Schema of draft 7. Given a game, it has that game's terrain, kinds, fields, layers and settings. */
export function mapJsonSchema(game?: Game): JsonObject {
  const { $schema, ...plain } = copyJson(z.toJSONSchema(mapWithStorySchema, { target: 'draft-7' })) as JsonObject;
  return {
    $schema,
    title: game ? `A Tilewright map for ${game.name}` : 'A Tilewright map',
    ...(described(plain, '', game ? editsFor(game) : {}) as JsonObject),
  };
}
