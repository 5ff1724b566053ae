import type { Choice, ChoiceRule, Earlier, Picks } from './choice.js';
import type { None, Pieces } from './pieces.js';
import type { Reason } from './refusal.js';
import type { Board, World } from './world.js';

interface Conditions<D extends Pieces, Chosen> {
  /** The phases that it can be given in. Default: all. */
  readonly phase?: string | readonly string[];
  /** Action points that it spends, where the turn order hands out any. Default 1. */
  readonly points?: number | 'all';
  /** Rules the command out before anything is chosen. */
  refuseAll?(board: Board<D>): Reason;
  /** Rules out a combination of choices that each pass by themselves. */
  refuse?(board: Board<D>, chosen: Chosen): Reason;
  run(world: World<D>, chosen: Chosen): void;
}

export interface CommandSpec<D extends Pieces, Chosen> extends Conditions<D, NoInfer<Chosen>> {
  /** In the order that a player makes them. A choice can depend on earlier ones. */
  readonly choose?: { readonly [Name in keyof Chosen]: Choice<D, Chosen[Name]> };
}

export interface CommandRule<D extends Pieces = Pieces> extends Conditions<D, Earlier> {
  readonly choices: readonly { readonly name: string; readonly rule: ChoiceRule<D> }[];
}

/** Being a function makes TypeScript infer the game's pieces first, and only then type the command's callbacks. */
export type Command<D extends Pieces> = (pieces: Pieces) => CommandRule<D>;

/** Declares something that a seat can do. */
export function command<D extends Pieces, Chosen = None>({
  choose,
  ...conditions
}: CommandSpec<D, Chosen>): Command<D> {
  return (pieces) => {
    const earlier = new Map<string, Picks>();
    const choices = Object.entries<Choice<D, unknown>>(choose ?? {}).map(([name, choice]) => {
      if (name === 'type') throw new Error('A choice cannot be named "type", which names the command.');
      if (typeof choice?.compile !== 'function') throw new Error(`"${name}" must be a choice, such as ownActor().`);
      const rule = choice.compile({ pieces, earlier });
      earlier.set(name, rule.picks);
      return { name, rule };
    });
    // The referee hands `run` and `refuse` exactly the values that the choices read.
    return { ...(conditions as Conditions<D, unknown>), choices };
  };
}

/** The commands that every game has. They are not listed as legal; `view.turn.undoable` tells when they apply. */
export const UNDO = 'undo';
export const RESTART_TURN = 'restartTurn';
/** Allowed out of turn too. A game's own command of this name takes its place. */
export const RESIGN = 'resign';
/** Only in records: `match.timeOut` gives it, and no player can. */
export const TIME_OUT = 'timeOut';
