import { isObject } from '../json.js';
import { messageOf } from '../message-of.js';
import { demand } from './checks.js';
import type { Choice, ChoiceRule, Earlier, Picks } from './choice.js';
import type { None, PhaseName, Pieces } from './pieces.js';
import type { Reason } from './refusal.js';
import type { Board, Done, World } from './world.js';

interface Conditions<D extends Pieces, Chosen> {
  /** Action points that it spends, where the turn order hands out any. Default 1. */
  readonly points?: number | 'all';
  /** Rules the command out before anything is chosen. */
  refuseAll?(board: Board<D>): Reason;
  /** Rules out a combination of choices that each pass by themselves. */
  refuse?(board: Board<D>, chosen: Chosen): Reason;
  /** Carries it out, with the value of each choice under that choice's name. */
  run(world: World<D>, chosen: Chosen): Done;
}

interface CommandSpec<D extends Pieces, Chosen> extends Conditions<D, NoInfer<Chosen>> {
  /** The phases that it can be given in. Default: all. */
  readonly phase?: PhaseName<NoInfer<D>> | readonly PhaseName<NoInfer<D>>[];
  /** In the order that a player makes them. A choice can depend on earlier ones. */
  readonly choose?: { readonly [Name in keyof Chosen]: Choice<D, Chosen[Name], NoInfer<Exclude<keyof Chosen, Name>>> };
}

export interface CommandRule<D extends Pieces = Pieces> extends Conditions<D, Earlier> {
  readonly phase?: string | readonly string[];
  readonly choices: readonly { readonly name: string; readonly rule: ChoiceRule<D> }[];
}

/** Being a function makes TypeScript infer the game's pieces first, and only then type the command's callbacks. */
export type Command<D extends Pieces> = (pieces: Pieces) => CommandRule<D>;

// Not a symbol of this module's own, since a game may be bundled with another copy of the engine.
const MARK = 'isCommand';

/** Tells what `command()` made from any other function. */
export const isCommand = (value: unknown): boolean => typeof value === 'function' && MARK in value;

function compileChoices<D extends Pieces>(choose: unknown, pieces: Pieces): CommandRule<D>['choices'] {
  demand(isObject(choose), 'choose must be an object with a name for each choice, such as { who: ownActor() }.');
  const earlier = new Map<string, Picks>();
  return Object.entries(choose as Record<string, Choice<D, unknown>>).map(([name, choice]) => {
    demand(name !== 'type', 'A choice cannot be named "type", which names the command.');
    const hint = typeof choice === 'function' ? ' Is a () missing?' : '';
    demand(typeof choice?.compile === 'function', `"${name}" must be a choice, such as ownActor().${hint}`);
    try {
      const rule = choice.compile({ pieces, earlier });
      earlier.set(name, rule.picks);
      return { name, rule };
    } catch (error) {
      throw new Error(`${messageOf(error)} (in choose.${name})`, {
        cause: error,
      });
    }
  });
}

/** Declares something that a seat can do. */
export function command<D extends Pieces, Chosen = None>(spec: CommandSpec<D, Chosen>): Command<D> {
  const compile: Command<D> = (pieces) => {
    demand(isObject(spec), 'command() takes an object: { choose, run }.');
    const { choose = {}, ...conditions } = spec;
    // The referee hands `run` and `refuse` exactly the values that the choices read.
    return { ...(conditions as Conditions<D, unknown>), choices: compileChoices(choose, pieces) };
  };
  return Object.assign(compile, { [MARK]: true });
}

/** The commands that every game has. They are not listed as legal; `view.turn.undoable` tells when they apply. */
export const UNDO = 'undo';
/** The type of the command that undoes all that can still be undone. */
export const RESTART_TURN = 'restartTurn';
/** Allowed out of turn too. A game's own command of this name takes its place. */
export const RESIGN = 'resign';
/** Only in records: `match.timeOut` gives it, and no player can. */
export const TIME_OUT = 'timeOut';
