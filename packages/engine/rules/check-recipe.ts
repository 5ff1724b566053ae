import { isList } from '../json.js';
import type { MapRecipe } from '../maps/authoring/recipe.js';
import { checkKeys, checkName, checkRules, demand, isCount } from './checks.js';
import type { Pieces } from './pieces.js';

const RECIPE_KEYS = [
  ...['size', 'ground', 'patches', 'border', 'road', 'crossings', 'start', 'claims', 'scatter', 'finish'],
  ...['passable', 'jumps', 'goal'],
];
const PIECE_KEYS = ['kind', 'name', 'fields', 'terrain', 'radius'];
const FURTHER_KEYS = { start: ['x', 'y', 'neutral'], scatter: ['per'] };

export function checkRecipe(recipe: MapRecipe, pieces: Pieces): void {
  checkKeys(recipe, 'mapRecipe', RECIPE_KEYS);
  checkRules(recipe, ['finish'], 'mapRecipe.');
  const [terrains, kinds] = [Object.keys(pieces.terrain), Object.keys(pieces.actors)];
  const checkTerrain = (name: string | undefined, key: string): void =>
    checkName(name, `mapRecipe.${key}`, 'terrain', terrains);
  const { size, claims, jumps, passable = [], patches = {}, crossings = {} } = recipe;

  for (const key of ['start', 'scatter', 'passable'] as const)
    demand(isList(recipe[key] ?? []), `mapRecipe.${key} must be a list.`);
  for (const key of ['ground', 'border', 'road', 'goal'] as const) checkTerrain(recipe[key], key);
  for (const name of Object.keys(patches)) checkTerrain(name, 'patches');
  for (const name of Object.entries(crossings).flat()) checkTerrain(name, 'crossings');
  checkTerrain(jumps?.over, 'jumps.over');
  for (const key of ['start', 'scatter'] as const) {
    recipe[key]?.forEach((piece, index) => {
      const place = `mapRecipe.${key}[${index}]`;
      checkKeys(piece, place, [...PIECE_KEYS, ...FURTHER_KEYS[key]]);
      checkName(piece.terrain, place, 'terrain', terrains);
      checkName(piece.kind, place, 'kind of actor', kinds);
    });
  }
  for (const name of passable)
    checkName(name, 'mapRecipe.passable', 'terrain or kind of actor', [...terrains, ...kinds]);
  checkName(claims, 'mapRecipe.claims', 'layer', Object.keys(pieces.layers));
  demand(
    size === undefined || (isCount(size?.width) && isCount(size.height)),
    'mapRecipe.size must be { width, height }.',
  );
  demand(
    Object.values(patches).every((share) => share >= 0 && share < 1),
    'mapRecipe.patches takes shares from 0 to 1.',
  );
  demand(
    (recipe.scatter ?? []).every(({ per }) => per >= 1),
    'Each of mapRecipe.scatter needs a "per" from 1.',
  );
}
