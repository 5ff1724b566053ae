import { isList, show } from '../json.js';
import { checkOptions } from './check-options.js';
import { demand } from './checks.js';
import { choice, filteredChoice, type Choice } from './choice.js';
import type { Kind, Pieces } from './pieces.js';
import type { Reason } from './refusal.js';
import type { Board } from './world.js';

interface OptionOptions<D extends Pieces, T> {
  refuse?(board: Board<D>, value: T): Reason;
}

const isPlain = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** One of a list of values: a fixed one, or one that follows from the board, such as the cards in a hand. */
export function option<D extends Pieces, const T extends string | number | boolean>(
  values: readonly T[] | ((board: Board<NoInfer<D>>) => readonly T[]),
  options: OptionOptions<NoInfer<D>, NoInfer<T>> = {},
): Choice<D, T> {
  const fixed = typeof values === 'function' ? undefined : values;
  const valuesOn = (board: Board<D>): readonly T[] =>
    typeof values === 'function' ? [...new Set(values(board))] : values;
  return choice(() => {
    demand(
      typeof values === 'function' || (isList(values) && values.length > 0 && values.every(isPlain)),
      'option() takes a list of texts, numbers or booleans, or a function that returns one.',
    );
    checkOptions(options, ['refuse']);
    const { refuse } = options;
    return filteredChoice<D, T>(
      {
        picks: 'option',
        isAsSeen: true,
        expected: fixed ? `one of ${fixed.map(show).join(', ')}` : 'one of those on offer',
        read: (board, json) => valuesOn(board).find((value) => value === json),
        write: (value) => value,
        refuse: (board, value) => refuse?.(board, value),
        values: fixed,
      },
      valuesOn,
    );
  });
}

/** One of the game's kinds of actor. */
export function actorKind<D extends Pieces>(
  options: OptionOptions<NoInfer<D>, Kind<NoInfer<D>>> = {},
): Choice<D, Kind<D>> {
  return choice((context) => option<D, Kind<D>>(Object.keys(context.pieces.actors), options).compile(context));
}

type Bound<D extends Pieces> = number | ((board: Board<D>) => number);

/** A whole number from `min` (default 1) to `max`. */
export function amount<D extends Pieces>(options: {
  min?: Bound<NoInfer<D>>;
  max: Bound<NoInfer<D>>;
}): Choice<D, number> {
  return choice(() => {
    demand(options?.max !== undefined, 'amount() needs a max, as in amount({ max: 5 }).');
    checkOptions(options, ['min', 'max']);
    const { min = 1, max } = options;
    const boundsOn = (board: Board<D>): [number, number] => [
      Math.ceil(typeof min === 'number' ? min : min(board)),
      Math.floor(typeof max === 'number' ? max : max(board)),
    ];
    return {
      picks: 'amount',
      expected: 'a whole number',
      bounds: boundsOn,
      read: (_board, json) => (typeof json === 'number' && Number.isInteger(json) ? json + 0 : undefined),
      write: (value) => value,
      refuse(board, value) {
        const [least, most] = boundsOn(board);
        return (value < least && `It must be at least ${least}.`) || (value > most && `It can be at most ${most}.`);
      },
      *options(board) {
        const [least, most] = boundsOn(board);
        for (let value = least; value <= most; value++) yield value;
      },
      sample(board, _earlier, random) {
        const [least, most] = boundsOn(board);
        return least <= most ? random.int(least, most) : undefined;
      },
    };
  });
}

/** A switch that a command may leave out, which means false. It goes after the command's other choices. */
export function toggle<D extends Pieces>(): Choice<D, boolean> {
  return choice(() => ({
    picks: 'option',
    expected: 'true or false',
    fallback: false,
    read: (_board, json) => (typeof json === 'boolean' ? json : undefined),
    write: (value) => value,
    refuse: () => undefined,
    options: () => [false],
  }));
}
