import { loadMatch } from '../match/load-match.js';
import type { Match, SubmitResult } from '../match/match.js';
import { createRandom, type Random } from '../match/random.js';
import { botCommands } from '../realtime/bots.js';
import type { CommandJson } from '../rules/refusal.js';
import type { Move } from './sandbox.js';
import type { Bot } from './strengths.js';
import { Thought } from './thought.js';

/** A match that has not ended by then counts as unfinished. */
const [MOST_SECONDS, MOST_COMMANDS] = [3600, 100_000];
/** What throws on a view's guesses need not throw in the match, and finding out takes a copy of it. */
const MOST_DOUBTS = 20;

/** What a rule threw, and for which command; in real time, a tick may have none. */
export interface Thrown extends Partial<Move> {
  readonly error: unknown;
}

export interface PlayOptions {
  /** By seat, for a game in turns. */
  readonly bots: readonly Bot[];
  readonly seed: number;
  readonly maxRounds: number;
}

function thrownBy(result: SubmitResult | { failures?: readonly unknown[] }, move?: Move): Thrown | undefined {
  if ('code' in result) return result.code === 'ruleFailed' ? { ...move, error: result.cause } : undefined;
  return result.failures && { ...move, error: result.failures[0] };
}

function playMoves(match: Match, moves: readonly Move[]): Thrown | undefined {
  for (const move of moves) {
    const result = match.submit(move.seat, move.command);
    const thrown = thrownBy(result, move);
    if (thrown || !result.ok) return thrown;
  }
  return undefined;
}

function playTicks(match: Match, random: Random, ticks: number): Thrown | undefined {
  while (!match.outcome && match.tick < ticks) {
    let thrown = thrownBy(match.step());
    for (const seat of match.activeSeats)
      for (const command of thrown ? [] : botCommands(match, seat, random))
        thrown ??= playMoves(match, [{ seat, command }]);
    if (thrown) return thrown;
  }
  return undefined;
}

function playTurns(match: Match, random: Random, { bots, maxRounds }: PlayOptions): Thrown | undefined {
  let doubts = 0;
  const planFor = (seat: number): readonly Move[] => {
    const byThisSeat = (command: CommandJson | undefined): Move[] => (command ? [{ seat, command }] : []);
    if (bots[seat] === 'random') return byThisSeat(match.sampleCommand(seat, random));
    const thought = new Thought(match.game, match.view(seat), { bot: bots[seat], seed: random.next() });
    while (thought.step());
    // A bot steers round a rule that throws, but its author wants to know.
    const { wayToThrow } = thought;
    const isReal = wayToThrow && doubts++ < MOST_DOUBTS && playMoves(loadMatch(match.game, match.save()), wayToThrow);
    return isReal ? wayToThrow : thought.plan().flatMap(byThisSeat);
  };
  for (let count = 0; !match.outcome && match.turn.round <= maxRounds && count < MOST_COMMANDS;) {
    const moves = planFor(match.activeSeats[0]);
    const thrown = playMoves(match, moves);
    if (thrown || moves.length === 0) return thrown;
    count += moves.length;
  }
  return undefined;
}

/** Lets bots play a match to its end, its limit, or the first rule that throws. */
export function playOut(match: Match, options: PlayOptions): Thrown | undefined {
  const random = createRandom(`bots ${options.seed}`);
  const { realTime } = match.game.turns;
  try {
    return realTime
      ? playTicks(match, random, MOST_SECONDS * realTime.ticksPerSecond)
      : playTurns(match, random, options);
  } catch (error) {
    // A choice, an evaluation or a game's own bot.
    return { error };
  }
}
