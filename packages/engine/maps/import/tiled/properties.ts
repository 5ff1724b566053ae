import { copyJson, isObject, setOwn, show, type Json, type JsonObject } from '../../../json.js';
import { MAX_JSON_DEPTH } from '../../../limits.js';
import type { Colour } from '../../art/format.js';
import { objectOr, unlessEmpty } from '../compact.js';
import type { Part } from '../part.js';
import type { Warnings } from '../warnings.js';

/** Ends the name of a text property that holds JSON, as Tiled has no type for just any list or object. */
export const JSON_SUFFIX = ' (JSON)';
/** The property in which an export notes what Tiled has no place for. */
export const NOTES = 'tilewright';

/** From Tiled's `#aarrggbb`, whose `#` and alpha may be left out. */
function cssColour(text: string): Colour | undefined {
  const [, alpha = 'ff', rgb] = /^#?([\da-f]{2})?([\da-f]{6})$/.exec(text.trim().toLowerCase()) ?? [];
  if (rgb) return `#${rgb}${alpha === 'ff' ? '' : alpha}`;
  return /^#[\da-f]{3}$/i.test(text) ? text.toLowerCase().replace(/\w/g, '$&$&') : undefined;
}

export function colourOf(part: Part, key: string): Colour | undefined {
  const text = part.text(key, '');
  return text
    ? (cssColour(text) ?? part.fail(key, `must be a colour such as "#20a0ff", not ${show(text)}.`))
    : undefined;
}

/** Tiled 1.9 called `type` `class`, and 1.10 went back for tiles and objects. */
export const classOf = (part: Part): string | undefined => part.text('class', '') || part.text('type', '') || undefined;

export function warnOfClass(part: Part, warnings: Warnings): void {
  if (part.text('class', ''))
    warnings.name('These classes of maps, tilesets and groups are left out', part.text('class'));
}

function typedValue(part: Part, key: string, type: unknown): Json {
  const isBlank = !part.has(key) || part.get(key) === '';
  if (type === 'int' || type === 'float' || type === 'object') return isBlank ? 0 : part.number(key);
  if (type === 'bool') return !isBlank && part.flag(key, false);
  if (type === 'color') return colourOf(part, key) ?? '';
  if (type === 'class' && !isObject(part.get(key))) return allOf(part);
  if (type !== 'list') return part.json(key);
  const items = part.children(isBlank ? 'items' : key);
  return items.map((item) => typedValue(item, 'value', item.get('type')));
}

function parsed(property: Part): Json {
  const text = property.text('value');
  try {
    return copyJson(JSON.parse(text), false, MAX_JSON_DEPTH / 2);
  } catch {
    return property.fail('value', `must be JSON, since the property's name ends in "${JSON_SUFFIX}".`);
  }
}

/** Until version 1.2, JSON had an object of values, with their types in another. */
export function oldProperties(values: Part, types: Part): JsonObject {
  return Object.fromEntries(Object.keys(values.value).map((key) => [key, typedValue(values, key, types.get(key))]));
}

function allOf(owner: Part): JsonObject {
  if (isObject(owner.get('properties'))) return oldProperties(owner.child('properties'), owner.child('propertytypes'));
  const all: Record<string, Json> = {};
  for (const property of owner.children('properties')) {
    const name = property.text('name');
    if (name.endsWith(JSON_SUFFIX)) setOwn(all, name.slice(0, -JSON_SUFFIX.length), parsed(property));
    else setOwn(all, name, typedValue(property, 'value', property.get('type')));
  }
  return all;
}

/** The user's own properties, and apart from them the notes of an export. */
export function propertiesOf(owner: Part): { properties: JsonObject | undefined; notes: JsonObject } {
  const all = allOf(owner);
  const { [NOTES]: notes, ...others } = all;
  return { properties: unlessEmpty(isObject(notes) ? others : all), notes: objectOr(notes) };
}
