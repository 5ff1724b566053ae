import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { generateMap } from 'tilewright/engine';
import { mapJsonSchema } from '#engine';
import * as games from 'tilewright/games';
import { expect, test } from 'vitest';
import { ROOT } from './support/server-process.js';

const ajv = new Ajv({ strictTypes: false });
const schemas = {
  map: mapJsonSchema(),
  ...Object.fromEntries(Object.values(games).map((game) => [game.name, mapJsonSchema(game)])),
};
const accepts = (name, map) => ajv.validate(schemas[name], map);
const textOf = (name) => readFileSync(join(ROOT, 'maps', name), 'utf8');

test.each(Object.keys(schemas))('schema/%s.json is current (renew it with vitest -u)', async (name) => {
  await expect(`${JSON.stringify(schemas[name], null, 2)}\n`).toMatchFileSnapshot(join(ROOT, 'schema', `${name}.json`));
});

test.each(readdirSync(join(ROOT, 'maps')))("%s names its game's schema, and meets that and the general one", (name) => {
  const map = JSON.parse(textOf(name));
  expect([map.$schema, accepts(map.game, map), accepts('map', map)]).toEqual([
    `../schema/${map.game}.json`,
    true,
    true,
  ]);
});

test.each(Object.keys(games))('a generated map meets the schema of %s', (name) => {
  expect(accepts(name, generateMap(games[name]))).toBe(true);
});

test.each([
  ['two-fords', '"worker"', '"wroker"'],
  ['two-fords', '"marsh"', '"mrash"'],
  ['two-fords', '"square8"', '"hex"'],
  ['two-fords', '"format": 1', '"format": 1, "settings": { "gold": -1 }'],
  ['twin-isles', '"owner"', '"onwer"'],
  ['twin-isles', '"Y": 1', '"Y": 9'],
  ['ember-vale', '"label"', '"lable"'],
  ['ember-vale', '"spawn": "item"', '"spawn": "itme"'],
])("in %s, only the game's schema refuses %s as %s", (name, from, to) => {
  const map = JSON.parse(textOf(`${name}.json`).replace(from, to));
  expect([accepts(map.game, map), accepts('map', map)]).toEqual([false, true]);
});

test.each([
  ['"actors"', '"actros"'],
  ['"remove"', '"remvoe"'],
  ['{ "not": { "flag"', '{ "not": { "falg"'],
])('the general schema refuses %s as %s', (from, to) => {
  expect(accepts('map', JSON.parse(textOf('ember-vale.json').replace(from, to)))).toBe(false);
});

test('every key of a map, and every verb of a trigger, has a description', () => {
  const { properties, definitions } = schemas.map;
  const { when, else: deeds } = properties.triggers.items.properties;
  const forms = [when, deeds.items, ...Object.values(definitions)].flatMap(({ anyOf }) => anyOf);
  const keys = [...Object.entries(properties), ...forms.map((form) => Object.entries(form.properties)[0])];
  expect(keys.length).toBeGreaterThan(40);
  expect(keys.filter(([, { description }]) => !description)).toEqual([]);
});
