import { sizeOf } from '../actors/footprint.js';
import { isList, isObject, show } from '../json.js';
import { MAX_SEATS, MAX_SIGHT } from '../limits.js';
import { CORNER_RULES } from '../pathing/corners.js';
import { MOVERS } from '../playground/cost.js';
import { suggest } from '../suggest.js';
import type { TurnOrder } from '../turns/turn-order.js';
import { checkRecipe } from './check-recipe.js';
import { checkKeys, checkName, checkRules, checkSwitches, demand, isCount } from './checks.js';
import { isCommand, RESTART_TURN, TIME_OUT, UNDO, type Command, type CommandRule } from './command.js';
import { engineEvents } from './events.js';
import type { Rules } from './game.js';
import type { ActorSpec, Pieces, TerrainSpec } from './pieces.js';

const RULE_KEYS = [
  ...['setup', 'onTurnStart', 'onPhaseStart', 'onTurnEnd', 'afterCommand', 'resolve', 'onResign', 'onTimeout'],
  ...['bot', 'onTick', 'onContact', 'isDormant', 'evaluate', 'imagine', 'migrate', 'checkMap', 'adoptMap'],
];
const TABLE_KEYS = ['actors', 'layers', 'seatState', 'state', 'settings', 'events'] as const;
const GAME_KEYS = [
  ...['name', 'version', 'seats', 'turns', 'grid', 'movement', 'undo', 'commands', 'maps', 'mapRecipe', 'terrain'],
  ...['fog', 'story', 'orders', 'source', ...TABLE_KEYS, ...RULE_KEYS],
];
const ACTOR_KEYS = [
  ...['pace', 'speed', 'sight', 'mover', 'size', 'solid', 'concealed', 'remembered', 'silent'],
  ...['hitbox', 'traits', 'fields'],
];
const REAL_TIME_KEYS = ['orders', 'bot', 'onTick', 'onContact', 'isDormant'] as const;
const TURN_KEYS = ['evaluate', 'imagine'] as const;
const COMMAND_KEYS = ['choose', 'choices', 'phase', 'points', 'refuseAll', 'refuse', 'run'];

export function checkDefinition(rules: Rules<Pieces>, pieces: Pieces): void {
  checkKeys(rules, 'The definition', GAME_KEYS);
  checkRules(rules, RULE_KEYS);
  const { name, version = 1, seats, turns, source } = rules;
  demand(typeof name === 'string' && /^[a-z0-9][\w-]*$/i.test(name), 'name must be letters, digits, "-" and "_".');
  demand(isCount(version), 'version must be a whole number from 1.');
  demand(
    isObject(seats) && isCount(seats.min) && isCount(seats.max, seats.min) && seats.max <= MAX_SEATS,
    `seats must be { min, max }, from 1 to ${MAX_SEATS} (MAX_SEATS).`,
  );
  checkKeys(seats, 'seats', ['min', 'max', 'together']);
  checkSwitches(seats, ['together'], 'seats.');
  checkSwitches(rules, ['undo', 'fog']);
  demand(
    source === undefined || (typeof source === 'string' && /^[a-z][a-z\d+.-]+:/i.test(source)),
    `source must be the address of a module, such as import.meta.url, not ${show(source)}.`,
  );
  checkTurns(rules);
  checkSteps(rules);
  demand(isObject(pieces.terrain) && Object.keys(pieces.terrain).length > 0, 'terrain must declare at least one kind.');
  const { commands, maps = {} } = rules;
  const tables = [...TABLE_KEYS.map((key) => [key, pieces[key]] as const), ...Object.entries({ commands, maps })];
  for (const [key, table] of tables)
    demand(isObject(table), `${key} must be an object with a key for each, not ${show(table)}.`);

  for (const [kind, spec] of Object.entries(pieces.terrain)) checkTerrain(spec, `terrain.${kind}`);
  for (const [kind, spec] of Object.entries(pieces.actors)) checkActor(spec, `actors.${kind}`);
  demand(rules.story === undefined || isObject(rules.story?.fields), 'story must be made by story().');
  for (const kind of rules.story?.heroes ?? [])
    checkName(kind, 'story.heroes', 'kind of actor', Object.keys(pieces.actors));
  if (rules.mapRecipe !== undefined) checkRecipe(rules.mapRecipe, pieces);
  turns.realTime?.check(rules, pieces);
  for (const [type, rule] of Object.entries(pieces.events)) {
    demand(!Object.hasOwn(engineEvents, type), `events.${type} has the name of one of the engine's events.`);
    demand(isObject(rule) && 'isShownTo' in rule, `events.${type} must be made by event().`);
    demand(
      typeof rule.isShownTo === 'function',
      `events.${type} must say who is told: event('everyone'), or a function.`,
    );
  }
}

function checkTurns(rules: Rules<Pieces>): void {
  const { turns } = rules;
  demand(
    isObject(turns) && typeof turns.round === 'function',
    `turns must be roundRobin(), initiative(), simultaneous() or realTime(), not ${show(turns)}.`,
  );
  checkKeys(turns, 'turns', ['phases', 'points', 'sealed', 'realTime', 'round']);
  const { phases = [], points = 1 } = turns;
  demand(isCount(points), 'turns.points must be a whole number from 1.');
  demand(isList(phases) && phases.every((phase) => typeof phase === 'string'), 'turns.phases must be a list of names.');
  demand(new Set(phases).size === phases.length, 'turns.phases names a phase twice.');
  demand(turns.sealed || !rules.resolve, 'resolve needs turns: simultaneous().');
  for (const key of turns.realTime ? TURN_KEYS : REAL_TIME_KEYS) {
    const needed = turns.realTime
      ? 'is for games in turns. In real time, give the game a bot()'
      : 'needs turns: realTime()';
    demand(rules[key] === undefined, `${key} ${needed}.`);
  }
}

function checkSteps({ grid, movement = {} }: Rules<Pieces>): void {
  checkName(grid, 'grid', 'grid', ['square4', 'square8', 'hex', 'staggered']);
  checkKeys(movement, 'movement', ['corners', 'diagonalCost']);
  checkName(movement.corners, 'movement.corners', 'corner rule', CORNER_RULES);
  const { diagonalCost = 1 } = movement;
  demand(Number.isFinite(diagonalCost) && diagonalCost >= 1, 'movement.diagonalCost must be a number from 1.');
}

function checkTerrain(spec: TerrainSpec, place: string): void {
  checkKeys(spec, place, ['cost', 'blocks', 'opaque']);
  checkSwitches(spec, ['blocks', 'opaque'], `${place}.`);
  const { cost = 1 } = spec;
  demand(
    typeof cost === 'number' || isObject(cost),
    `${place}.cost must be a number, or one for each of walk, fly and swim.`,
  );
  if (typeof cost !== 'number') checkKeys(cost, `${place}.cost`, MOVERS);
  const costs = typeof cost === 'number' ? [cost] : Object.values(cost);
  demand(
    costs.every((each) => typeof each === 'number' && each > 0),
    `${place}.cost must be above 0.`,
  );
}

function checkActor(spec: ActorSpec, place: string): void {
  checkKeys(spec, place, ACTOR_KEYS, ' Data of its own goes under "fields".');
  checkSwitches(spec, ['solid', 'concealed', 'remembered', 'silent'], `${place}.`);
  demand(isObject(spec.fields ?? {}), `${place}.fields must be an object, such as { health: 3 }.`);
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
  for (const { name, ownFields = {} } of traits) {
    const taken = Object.keys(ownFields).find((key) => spec.fields?.[key] !== ownFields[key]);
    demand(!taken, `${place}.fields.${taken} has a name that its trait "${name}" uses.`);
  }
  demand(
    hitbox === undefined || isList(hitbox?.parts),
    `${place}.hitbox must be made by circle(), box() or pixelMask().`,
  );
}

export function checkCommand(type: string, declared: Command<Pieces>, pieces: Pieces, turns: TurnOrder): CommandRule {
  demand(![UNDO, RESTART_TURN, TIME_OUT].includes(type), 'The engine has a command of that name.');
  demand(isCommand(declared), 'It must be made by command().');
  const rule = declared(pieces);
  checkKeys(rule, 'It', COMMAND_KEYS);
  demand(typeof rule.run === 'function', 'It needs a function run(world, chosen).');
  checkRules(rule, ['run', 'refuse', 'refuseAll']);
  demand(rule.points === 'all' || isCount(rule.points ?? 1, 0), 'points must be a whole number from 0, or "all".');
  const phases = turns.phases ?? [];
  for (const phase of [rule.phase ?? []].flat()) {
    const hint =
      phases.length > 0 ? suggest(String(phase), phases) : 'List the phases in turns: roundRobin({ phases }).';
    demand(phases.includes(phase), `There is no phase ${show(phase)}. ${hint}`);
  }
  return rule;
}
