import * as z from 'zod/mini';
import { isList, isObject, own } from '../../json.js';
import { mapWithStorySchema } from './story-schema.js';

type Schema = z.core.$ZodType | undefined;

/** The list, object or record that a schema holds this value to. */
function formOf(schema: Schema, value: object): Schema {
  if (schema instanceof z.ZodMiniOptional) return formOf(schema.def.innerType, value);
  if (schema instanceof z.ZodMiniLazy) return formOf(schema._zod.innerType, value);
  if (!(schema instanceof z.ZodMiniUnion)) return schema;
  const keys = Object.keys(value);
  return schema.def.options.find(
    (form) => form instanceof z.ZodMiniObject && keys.every((key) => Object.hasOwn(form.shape, key)),
  );
}

function ordered(value: unknown, schema: Schema): unknown {
  if (typeof value !== 'object' || !value) return value;
  const form = formOf(schema, value);
  if (isList(value))
    return form instanceof z.ZodMiniArray ? value.map((item) => ordered(item, form.def.element)) : value;
  const entries = isObject(value) ? Object.entries(value) : [];
  if (form instanceof z.ZodMiniRecord)
    return Object.fromEntries(entries.map(([key, item]) => [key, ordered(item, form.def.valueType)]));
  if (!(form instanceof z.ZodMiniObject)) return value;
  const shape = form.shape as z.core.$ZodShape;
  const known = Object.keys(shape);
  const rank = (key: string): number => (known.includes(key) ? known.indexOf(key) : known.length);
  return Object.fromEntries(
    entries.sort(([a], [b]) => rank(a) - rank(b)).map(([key, item]) => [key, ordered(item, own(shape, key))]),
  );
}

/** A copy with the format's keys in the order of its schema. Legends, settings and fields keep their own. */
export const withKeysInOrder = (map: object): unknown => ordered(map, mapWithStorySchema);
