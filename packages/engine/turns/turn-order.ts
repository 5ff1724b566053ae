import type { RealTimeRules } from '../realtime/real-time.js';
import type { Board } from '../rules/world.js';

interface TurnOptions<Phase extends string = string> {
  /** The parts of a turn, in order. A command can be limited to some of them. */
  readonly phases?: readonly Phase[];
  /** Action points for each phase. When they are spent, the phase ends. Default: no limit. */
  readonly points?: number;
}

/** Who acts in a turn. */
export interface Slot {
  readonly seats: readonly number[];
  readonly actor?: number;
}

/** A game's `turns`, as `roundRobin()`, `initiative()`, `simultaneous()` and `realTime()` make it. */
export interface TurnOrder<Phase extends string = string> extends TurnOptions<Phase> {
  /** Whether commands wait, unseen, until every seat has given its own. */
  readonly sealed: boolean;
  /** Only from `realTime()`, which is one turn that all seats share and that never ends. */
  readonly realTime?: RealTimeRules;
  /** @internal The turns of a new round. One whose seat is out or whose actor is gone by then is skipped. */
  round(board: Board): Slot[];
}

const seatNumbers = (board: Board): number[] => board.seats.map((_, seat) => seat);

/** Seats take turns in the order of their numbers. */
export function roundRobin<const Phase extends string = string>(
  options: TurnOptions<Phase> = {},
): TurnOrder<NoInfer<Phase>> {
  return { ...options, sealed: false, round: (board) => seatNumbers(board).map((seat) => ({ seats: [seat] })) };
}

/**
 * Each actor gets one turn a round, the fastest first, and of two that tie the lower id, which without fog is the older.
 * Its speed is its field `speed` where it has one, else its kind's. An actor with speed 0, or with no seat, gets no turn.
 */
export function initiative<const Phase extends string = string>(
  options: TurnOptions<Phase> = {},
): TurnOrder<NoInfer<Phase>> {
  return {
    ...options,
    sealed: false,
    round: (board) =>
      board
        .actors()
        .map((actor) => ({
          seats: [actor.seat],
          actor: actor.id,
          speed: typeof actor.speed === 'number' ? actor.speed : (board.kinds[actor.kind].speed ?? 1),
        }))
        .filter(({ speed }) => speed > 0)
        .sort((a, b) => b.speed - a.speed)
        .map(({ seats, actor }) => ({ seats, actor })),
  };
}

/** All seats give sealed orders, one each unless `points` says more; then the orders are resolved together. */
export function simultaneous<const Phase extends string = string>(
  options: TurnOptions<Phase> = {},
): TurnOrder<NoInfer<Phase>> {
  return { ...options, points: options.points ?? 1, sealed: true, round: (board) => [{ seats: seatNumbers(board) }] };
}
