import { sizeOf } from '../actors/footprint.js';
import { isList, isObject, show } from '../json.js';
import { MAX_SEATS, MAX_SIGHT } from '../limits.js';
import type { MapRecipe, Piece } from '../maps/authoring/recipe.js';
import { suggest } from '../suggest.js';
import type { TurnOrder } from '../turns/turn-order.js';
import { RESTART_TURN, TIME_OUT, UNDO, type Command, type CommandRule } from './command.js';
import { engineEvents } from './events.js';
import type { Rules } from './game.js';
import type { ActorSpec, Pieces, TerrainSpec } from './pieces.js';

const GAME_KEYS = [
  ...['name', 'version', 'seats', 'turns', 'grid', 'movement', 'undo', 'commands', 'maps', 'checkMap', 'adoptMap'],
  ...['terrain', 'actors', 'layers', 'seatState', 'state', 'settings', 'events', 'mapRecipe'],
  ...[
    'setup',
    'onTurnStart',
    'onPhaseStart',
    'onTurnEnd',
    'afterCommand',
    'resolve',
    'onResign',
    'onTimeout',
    'migrate',
  ],
  ...['fog', 'story', 'orders', 'bot', 'onTick', 'onContact', 'isDormant', 'evaluate', 'imagine', 'source'],
];
const ACTOR_KEYS = [
  ...['pace', 'speed', 'sight', 'mover', 'size', 'solid', 'concealed', 'remembered', 'silent'],
  ...['hitbox', 'traits', 'fields'],
];
const REAL_TIME_KEYS = ['orders', 'bot', 'onTick', 'onContact', 'isDormant'] as const;
const COMMAND_KEYS = ['choose', 'choices', 'phase', 'points', 'refuseAll', 'refuse', 'run'];
const RECIPE_KEYS = [
  ...['size', 'ground', 'patches', 'border', 'road', 'crossings', 'start', 'claims', 'scatter', 'finish'],
  ...['passable', 'jumps', 'goal'],
];
const MOVERS = ['walk', 'fly', 'swim'];

export function demand(condition: boolean, message: string): void {
  if (!condition) throw new Error(message);
}

function checkKeys(value: unknown, place: string, known: readonly string[]): void {
  if (!isObject(value)) throw new Error(`${place} must be an object, not ${show(value)}.`);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new Error(`${place} has an unknown key ${show(unknown)}. ${suggest(unknown, known)}`);
}

function checkNoneAsync(holder: object): void {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    const isAsync = Object.prototype.toString.call(value) === '[object AsyncFunction]';
    demand(!isAsync, `${key} cannot be async: a rule must be done when it returns.`);
  }
}

const isCount = (value: unknown, least = 1): boolean => Number.isInteger(value) && Number(value) >= least;

export function checkDefinition(rules: Rules<Pieces>, pieces: Pieces): void {
  checkKeys(rules, 'The definition', GAME_KEYS);
  checkNoneAsync(rules);
  const { name, version = 1, seats, turns } = rules;
  demand(typeof name === 'string' && /^[a-z0-9][\w-]*$/i.test(name), 'name must be letters, digits, "-" and "_".');
  demand(isCount(version), 'version must be a whole number from 1.');
  demand(
    isObject(seats) && isCount(seats.min) && isCount(seats.max, seats.min) && seats.max <= MAX_SEATS,
    `seats must be { min, max }, from 1 to ${MAX_SEATS} (MAX_SEATS).`,
  );
  demand(isObject(turns), 'turns must be roundRobin(), initiative(), simultaneous() or realTime().');
  demand(isCount(turns.points ?? 1), 'turns.points must be a whole number from 1.');
  demand(new Set(turns.phases).size === (turns.phases?.length ?? 0), 'turns.phases names a phase twice.');
  demand(isObject(pieces.terrain) && Object.keys(pieces.terrain).length > 0, 'terrain must declare at least one kind.');
  demand(isObject(pieces.actors), 'actors must be an object.');
  demand(isObject(rules.commands), 'commands must be an object.');

  for (const [kind, spec] of Object.entries(pieces.terrain)) checkTerrain(spec, `terrain.${kind}`);
  for (const [kind, spec] of Object.entries(pieces.actors)) checkActor(spec, `actors.${kind}`);
  demand(rules.story === undefined || isObject(rules.story?.fields), 'story must be made by story().');
  for (const kind of rules.story?.heroes ?? []) {
    const kinds = Object.keys(pieces.actors);
    demand(kinds.includes(kind), `story.heroes has ${show(kind)}, which is no kind of actor. ${suggest(kind, kinds)}`);
  }
  if (rules.mapRecipe !== undefined) checkRecipe(rules.mapRecipe, pieces);
  if (turns.realTime) turns.realTime.check(rules, pieces);
  else for (const key of REAL_TIME_KEYS) demand(rules[key] === undefined, `${key} needs turns: realTime().`);
  for (const [type, rule] of Object.entries(pieces.events)) {
    demand(!Object.hasOwn(engineEvents, type), `events.${type} has the name of one of the engine's events.`);
    demand(isObject(rule) && 'isShownTo' in rule, `events.${type} must be made by event().`);
  }
}

function checkRecipe(recipe: MapRecipe, pieces: Pieces): void {
  checkKeys(recipe, 'mapRecipe', RECIPE_KEYS);
  const { ground, border, road, goal, claims, jumps, passable = [], patches = {}, crossings = {} } = recipe;
  const placed: readonly Piece[] = [...(recipe.start ?? []), ...(recipe.scatter ?? [])];
  const checkNames = (names: readonly (string | undefined)[], what: string, declared: object): void => {
    const known = Object.keys(declared);
    const name = names.find((each) => each !== undefined && !known.includes(each));
    if (name !== undefined)
      throw new Error(`mapRecipe has ${show(name)}, which is no ${what}. ${suggest(name, known)}`);
  };
  const laid = [...Object.keys(patches), ...Object.entries(crossings).flat(), ...placed.map(({ terrain }) => terrain)];
  checkNames([ground, border, road, goal, jumps?.over, ...laid], 'terrain', pieces.terrain);
  checkNames(
    placed.map(({ kind }) => kind),
    'kind of actor',
    pieces.actors,
  );
  checkNames(passable, 'terrain or kind of actor', { ...pieces.terrain, ...pieces.actors });
  checkNames([claims], 'layer', pieces.layers);
  demand(
    Object.values(patches).every((share) => share >= 0 && share < 1),
    'mapRecipe.patches takes shares from 0 to 1.',
  );
  demand(
    (recipe.scatter ?? []).every(({ per }) => per >= 1),
    'Each of mapRecipe.scatter needs a "per" from 1.',
  );
}

function checkTerrain(spec: TerrainSpec, place: string): void {
  checkKeys(spec, place, ['cost', 'blocks', 'opaque']);
  const { cost = 1 } = spec;
  if (typeof cost !== 'number') checkKeys(cost, `${place}.cost`, MOVERS);
  const costs = typeof cost === 'number' ? [cost] : Object.values(cost);
  demand(
    costs.every((each) => typeof each === 'number' && each > 0),
    `${place}.cost must be above 0.`,
  );
}

function checkActor(spec: ActorSpec, place: string): void {
  checkKeys(spec, place, ACTOR_KEYS);
  const { width, height } = sizeOf(spec);
  demand(isCount(width) && isCount(height), `${place}.size must be a whole number from 1, or { width, height }.`);
  demand(MOVERS.includes(spec.mover ?? 'walk'), `${place}.mover must be "walk", "fly" or "swim".`);
  for (const key of ['pace', 'speed', 'sight'] as const) {
    const value = spec[key] ?? 0;
    demand(typeof value === 'number' && value >= 0, `${place}.${key} must be a number from 0.`);
  }
  demand((spec.sight ?? 0) <= MAX_SIGHT, `${place}.sight can be at most ${MAX_SIGHT} (MAX_SIGHT).`);
  const { traits = [], hitbox } = spec;
  demand(isList(traits) && traits.every(isObject), `${place}.traits must be a list of traits, such as [health(10)].`);
  demand(new Set(traits.map(({ name }) => name)).size === traits.length, `${place}.traits has the same trait twice.`);
  demand(
    hitbox === undefined || isList(hitbox?.parts),
    `${place}.hitbox must be made by circle(), box() or pixelMask().`,
  );
}

export function checkCommand(type: string, declared: Command<Pieces>, pieces: Pieces, turns: TurnOrder): CommandRule {
  demand(![UNDO, RESTART_TURN, TIME_OUT].includes(type), 'The engine has a command of that name.');
  demand(typeof declared === 'function', 'It must be made by command().');
  const rule = declared(pieces);
  checkKeys(rule, 'It', COMMAND_KEYS);
  checkNoneAsync(rule);
  demand(typeof rule.run === 'function', 'It needs a function run(world, chosen).');
  demand(rule.points === 'all' || isCount(rule.points ?? 1, 0), 'points must be a whole number from 0, or "all".');
  const phases = turns.phases ?? [];
  for (const phase of [rule.phase ?? []].flat()) {
    demand(phases.includes(phase), `There is no phase ${show(phase)}. ${suggest(phase, phases)}`);
  }
  return rule;
}
