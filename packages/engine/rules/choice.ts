import type { AnyActor } from '../actors/actor.js';
import type { Json } from '../json.js';
import type { Random } from '../match/random.js';
import type { Tile } from '../playground/index.js';
import { suggest } from '../suggest.js';
import type { Pieces } from './pieces.js';
import type { Reason } from './refusal.js';
import type { Board } from './world.js';

/** What a choice picks, which tells a client how to offer it. */
export type Picks = 'actor' | 'actors' | 'tile' | 'option' | 'amount';

/** The values of a command's earlier choices, by name. */
export type Earlier = Readonly<Record<string, unknown>>;

/** One choice of a command. Validation, legal commands, highlights and bots all come from it. */
export interface ChoiceRule<D extends Pieces = Pieces, Value = unknown> {
  readonly picks: Picks;
  /** Completes "must be …" when `read` finds nothing. */
  readonly expected: string;
  /** For an option: all its values, allowed now or not, so that a client can show a button for each. */
  readonly values?: readonly Json[];
  /** For an actor: the kinds that can be picked, if not all. */
  readonly kinds?: readonly string[];
  /** True where the value holds no handle, so that `run` gets it as its seat saw it. */
  readonly isAsSeen?: boolean;
  /** What a command that leaves the choice out means. Then only this value is listed as legal, and it is not written. */
  readonly fallback?: Json;
  /** For an amount: the least and the most, so that a client can show them. */
  bounds?(board: Board<D>): readonly [number, number];
  read(board: Board<D>, json: unknown): Value | undefined;
  write(value: Value): Json;
  /** Tests one value, without listing the others. */
  refuse(board: Board<D>, value: Value, earlier: Earlier): Reason;
  /** Values that `refuse` allows. */
  options(board: Board<D>, earlier: Earlier): Iterable<Value>;
  /** The options among other values, where that is quicker to list. A sample tests only those that it draws. */
  candidates?(board: Board<D>, earlier: Earlier): readonly Value[];
  /** One allowed value, for a choice with too many to list. Left out, one of `options` is drawn. */
  sample?(board: Board<D>, earlier: Earlier, random: Random): Value | undefined;
  /** The path that picking the value would walk. */
  path?(board: Board<D>, value: Value, earlier: Earlier): readonly Tile[] | undefined;
}

/** What a choice can check itself against, while the game is being defined. */
export interface ChoiceContext {
  readonly pieces: Pieces;
  /** What each earlier choice of the command picks. */
  readonly earlier: ReadonlyMap<string, Picks>;
}

/** What goes in a command's `choose`. `From` names the earlier choice that it starts from, if any. */
export interface Choice<D extends Pieces, Value, From = never> {
  /** Never set: it carries the name to the type checker. */
  readonly from?: From;
  readonly compile: (context: ChoiceContext) => ChoiceRule<D, Value>;
}

/** Declares a kind of choice. `defineGame` calls `compile` once, so that it can be checked against the game. */
export function choice<D extends Pieces, Value>(compile: Choice<D, Value>['compile']): Choice<D, Value> {
  return { compile };
}

/** A choice whose options are those of its candidates that it does not refuse. */
export function filteredChoice<D extends Pieces, Value>(
  rule: Omit<ChoiceRule<D, Value>, 'options'>,
  candidates: (board: Board<D>, earlier: Earlier) => readonly Value[],
): ChoiceRule<D, Value> {
  return {
    ...rule,
    candidates,
    options: (board, earlier) => candidates(board, earlier).filter((value) => !rule.refuse(board, value, earlier)),
  };
}

/** Looks up the actor that an earlier choice picked. */
export function earlierActor<A = AnyActor>(context: ChoiceContext, name: string): (earlier: Earlier) => A & AnyActor {
  const known = [...context.earlier.keys()].filter((each) => context.earlier.get(each) === 'actor');
  if (typeof name !== 'string')
    throw new Error('Its first argument must be the name of an earlier choice of one actor.');
  if (!known.includes(name)) {
    const hint = known.length > 0 ? suggest(name, known) : 'Put one before it, such as ownActor().';
    throw new Error(`"${name}" is not an earlier choice of one actor. ${hint}`);
  }
  return (earlier) => earlier[name] as A & AnyActor;
}
