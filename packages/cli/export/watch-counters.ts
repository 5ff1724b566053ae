import type { Board, Game } from 'tilewright/engine';

/** What only counts how far a match has come. */
const COUNTERS: readonly unknown[] = ['number', 'round', 'undoable'];

type Rule = (...given: unknown[]) => unknown;

const isBoard = (value: unknown): value is Board =>
  typeof value === 'object' && value !== null && 'playground' in value && 'turn' in value;

/** The same game, which calls `onRead` whenever one of its rules reads a counter of `world.turn`. */
export function watchCounters(game: Game, onRead: () => void): Game {
  const standIns = new WeakMap<object, Board>();

  function standInFor(board: Board): Board {
    const turn = new Proxy(board.turn, {
      get(target, key): unknown {
        if (COUNTERS.includes(key)) onRead();
        return Reflect.get(target, key);
      },
    });
    const methods = new Map<PropertyKey, Rule>();
    return new Proxy(board, {
      get(target, key): unknown {
        const value: unknown = key === 'turn' ? turn : Reflect.get(target, key);
        if (typeof value !== 'function') return value;
        // The engine's own reads, inside its methods, are not the rules'. `knownTo` gives a further board.
        if (!methods.has(key)) methods.set(key, (...given) => watched((value as Rule).apply(target, given)));
        return methods.get(key);
      },
    });
  }

  function watched(value: unknown): unknown {
    if (!isBoard(value)) return value;
    if (!standIns.has(value)) standIns.set(value, standInFor(value));
    return standIns.get(value);
  }

  /** A rule takes its board first. */
  function withWatchedRules<T extends object>(holder: T): T {
    const rules = Object.entries(holder).flatMap(([key, rule]: [string, unknown]): [string, Rule][] =>
      typeof rule === 'function'
        ? [[key, (board, ...rest) => (rule as Rule).call(holder, watched(board), ...rest)]]
        : [],
    );
    return { ...holder, ...Object.fromEntries(rules) };
  }

  const commands = [...game.commands].map(([type, command]) => {
    const choices = command.choices.map(({ name, rule }) => ({ name, rule: withWatchedRules(rule) }));
    return [type, withWatchedRules({ ...command, choices })] as const;
  });
  return {
    ...game,
    commands: new Map(commands),
    hooks: withWatchedRules(game.hooks),
    turns: withWatchedRules(game.turns),
  };
}
