import { createMatch, type MatchOptions } from '../match/create-match.js';
import type { Match } from '../match/match.js';
import type { Replay, TickReplay } from '../replay/format.js';
import { recordReplay } from '../replay/record-replay.js';
import { playOut, type PlayOptions, type Thrown } from './play-out.js';
import type { Bot } from './strengths.js';
import { checkBot } from './thought.js';

/** Which matches `simulate` plays, and with which bots. */
export interface SimulationOptions extends Pick<MatchOptions, 'game' | 'map' | 'seats'> {
  /** Default 1. */
  readonly matches?: number;
  /** The first match's; each further one has the next. Default 1. */
  readonly seed?: number;
  /** For a game in turns, by seat; a short list is repeated. Default `['easy']`. */
  readonly bots?: readonly Bot[];
  /** Moves the bots on by one seat in each match. */
  readonly swap?: boolean;
  /** A match in turns that is longer counts as unfinished. Default 300. */
  readonly maxRounds?: number;
  /** After each match, with how many have been played. */
  onProgress?(played: number): void;
  /** For each match in which a rule threw. Left out, the error is thrown on. */
  onFailure?(failure: SimulationFailure): void;
}

/** A simulated match in which a rule threw. */
export interface SimulationFailure extends Thrown {
  readonly seed: number;
  /** Up to the moment of the error. */
  readonly replay: Replay | TickReplay;
}

/** The tally of all the matches that `simulate` played. */
export interface Simulation {
  readonly matches: number;
  readonly finished: number;
  /** By seat. */
  readonly wins: readonly number[];
  /** By place in `bots`, where that has several. */
  readonly winsByBot?: readonly number[];
  /** Finished with no winner. */
  readonly draws: number;
  /** Ended by a rule that threw. */
  readonly failed: number;
  /** Of the finished matches, if there are any. */
  readonly length?: { readonly unit: 'rounds' | 'seconds' } & Readonly<
    Record<'least' | 'median' | 'mean' | 'most', number>
  >;
}

function lengthOf({ game, tick, turn }: Match): number {
  return game.turns.realTime ? Math.round(tick / game.turns.realTime.ticksPerSecond) : turn.round;
}

function spreadOf(lengths: readonly number[], unit: 'rounds' | 'seconds'): Simulation['length'] {
  const sorted = lengths.toSorted((a, b) => a - b);
  const mean = Math.round((10 * sorted.reduce((sum, length) => sum + length, 0)) / sorted.length) / 10;
  return { unit, least: sorted[0], median: sorted[sorted.length >> 1], mean, most: sorted[sorted.length - 1] };
}

/** Recording would slow every match, so the one that failed is played once more. */
function replayOfFailure(match: Match, options: PlayOptions): Replay | TickReplay {
  const replay = recordReplay(
    match,
    options.bots.map((bot) => (typeof bot === 'string' ? `${bot} bot` : 'bot')),
  );
  playOut(match, options);
  return replay();
}

/** Lets bots play whole matches, as fast as they can. */
export function simulate(options: SimulationOptions): Simulation {
  const { game, map, seats, matches = 1, seed: firstSeed = 1, swap, maxRounds = 300, onProgress, onFailure } = options;
  const lineUp = (options.bots?.length ? options.bots : ['easy']).map(checkBot);
  if (options.bots && game.turns.realTime)
    throw new Error(`"${game.name}" runs in real time, where its own bot() plays every seat.`);
  const wins: number[] = [];
  const winsByBot = lineUp.map(() => 0);
  const lengths: number[] = [];
  let [draws, failed] = [0, 0];
  for (let played = 0; played < matches; played++) {
    const seed = firstSeed + played;
    const start = (): Match => createMatch({ game, map, seats, seed });
    const match = start();
    if (!swap && lineUp.length > match.seatCount)
      throw new RangeError(`There are ${lineUp.length} bots for ${match.seatCount} seats. Name fewer, or swap them.`);
    const places = Array.from({ length: match.seatCount }, (_, seat) => (seat + (swap ? played : 0)) % lineUp.length);
    const play = { bots: places.map((place) => lineUp[place]), seed, maxRounds };
    const thrown = playOut(match, play);
    if (thrown) {
      if (!onFailure) throw thrown.error;
      failed++;
      onFailure({ ...thrown, seed, replay: replayOfFailure(start(), play) });
    }
    const winners = thrown ? undefined : match.outcome?.winners;
    places.forEach((_, seat) => (wins[seat] = (wins[seat] ?? 0) + Number(winners?.includes(seat) ?? false)));
    for (const place of new Set(winners?.map((seat) => places[seat]))) winsByBot[place]++;
    if (winners) lengths.push(lengthOf(match));
    if (winners?.length === 0) draws++;
    onProgress?.(played + 1);
  }
  const length = lengths.length > 0 && { length: spreadOf(lengths, game.turns.realTime ? 'seconds' : 'rounds') };
  return { matches, finished: lengths.length, wins, ...(lineUp.length > 1 && { winsByBot }), draws, failed, ...length };
}
