import { isObject } from '../json.js';
import { mapForGame } from '../maps/fit.js';
import type { GameMap } from '../maps/format.js';
import { compileSchema } from '../match/schema.js';
import { messageOf } from '../message-of.js';
import type { TurnOrder } from '../turns/turn-order.js';
import { checkCommand, checkDefinition } from './check-definition.js';
import type { CommandRule } from './command.js';
import type { Fields } from './fields.js';
import type { Game, Hooks, Rules } from './game.js';
import {
  definePieces,
  type ActorSpec,
  type ActorSpecs,
  type DeclaredPieces,
  type EventRules,
  type None,
  type OrNone,
  type Pieces,
  type TerrainSpecs,
} from './pieces.js';

/** Checks a game and makes it ready to play. A mistake in it throws an error that names the key. */
export function defineGame<
  T extends TerrainSpecs,
  A extends ActorSpecs,
  L extends Fields = None,
  P extends Fields = None,
  S extends Fields = None,
  O extends Fields = None,
  E extends EventRules = None,
  Phase extends string = string,
>(
  definition: DeclaredPieces<T, A, L, P, S, O, E> & { readonly turns: TurnOrder<Phase> } & Rules<
      NoInfer<
        Pieces<T, A, OrNone<L>, OrNone<P>, OrNone<S>, OrNone<O>, OrNone<E>, [Phase] extends [never] ? string : Phase>
      >
    >,
): Game<Pieces<T, A, L, P, S, O, E>> {
  if (!isObject(definition))
    throw new Error('defineGame() takes an object: { name, seats, turns, terrain, actors, commands }.');
  const pieces = definePieces<T, A, L, P, S, O, E>(definition);
  // The engine runs every game through one untyped world, which the schema keeps true to these pieces.
  const rules = definition as unknown as Rules<Pieces>;
  const {
    name,
    version = 1,
    seats,
    turns,
    grid,
    movement,
    undo,
    migrate,
    checkMap,
    adoptMap,
    mapRecipe,
    orders = [],
    bot,
    source,
    evaluate,
    imagine,
    story,
  } = rules;

  const at = <Result>(key: string, build: () => Result): Result => {
    try {
      return build();
    } catch (error) {
      throw new Error(
        `In ${typeof name === 'string' ? `the game "${name}"` : 'a game'}${key && `, ${key}`}: ${messageOf(error)}`,
        { cause: error },
      );
    }
  };

  at('', () => checkDefinition(rules, pieces));
  const commands = new Map<string, CommandRule>();
  for (const [type, declared] of Object.entries(rules.commands)) {
    commands.set(
      type,
      at(`commands.${type}`, () => checkCommand(type, declared, pieces, turns)),
    );
  }

  const hooks: Hooks = rules;
  const maps = new Map<string, GameMap>();
  const hasFog = rules.fog ?? Object.values<ActorSpec>(pieces.actors).some(({ sight }) => sight !== undefined);
  const schema = at('', () => compileSchema(pieces, turns, hasFog, story?.fields));
  const game = { name, version, seats, turns, grid, movement, undo, migrate, checkMap, adoptMap, mapRecipe, story };
  const complete = { ...game, pieces, commands, hooks, orders, bot, source, evaluate, imagine, maps, schema };
  for (const [mapName, map] of Object.entries(rules.maps ?? {})) {
    maps.set(
      mapName,
      at(`maps.${mapName}`, () => mapForGame(complete, map)),
    );
  }
  return complete;
}
