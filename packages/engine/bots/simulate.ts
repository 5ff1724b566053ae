import { createMatch, type MatchOptions } from '../match/create-match.js';
import type { Match } from '../match/match.js';
import { createRandom, type Random } from '../match/random.js';
import { botCommands } from '../realtime/bots.js';

/** A match that has not ended by then counts as unfinished. */
const [MOST_SECONDS, MOST_COMMANDS] = [3600, 100_000];

export interface SimulationOptions extends Pick<MatchOptions, 'game' | 'map' | 'seats'> {
  /** Default 1. */
  readonly matches?: number;
  /** The first match's; each further one has the next. Default 1. */
  readonly seed?: number;
}

export interface Simulation {
  readonly matches: number;
  readonly finished: number;
  /** By seat. */
  readonly wins: readonly number[];
}

function demandSound({ failures, cause }: { failures?: readonly unknown[]; cause?: unknown }): void {
  if (failures ?? cause) throw failures?.[0] ?? cause;
}

function playTicks(match: Match, random: Random, ticks: number): void {
  while (!match.outcome && match.tick < ticks) {
    demandSound(match.step());
    for (const seat of match.activeSeats)
      for (const command of botCommands(match, seat, random)) demandSound(match.submit(seat, command));
  }
}

function playTurns(match: Match, random: Random): void {
  for (let count = 0; !match.outcome && count < MOST_COMMANDS; count++) {
    const [seat] = match.activeSeats;
    const command = match.sampleCommand(seat, random);
    if (!command) return;
    demandSound(match.submit(seat, command));
  }
}

/** Lets bots play whole matches, as fast as they can. A rule that throws ends it with that error. */
export function simulate({ game, map, seats, matches = 1, seed = 1 }: SimulationOptions): Simulation {
  const wins: number[] = [];
  let finished = 0;
  for (let played = 0; played < matches; played++) {
    const match = createMatch({ game, map, seats, seed: seed + played });
    const random = createRandom(`bots ${seed + played}`);
    const { realTime } = game.turns;
    if (realTime) playTicks(match, random, MOST_SECONDS * realTime.ticksPerSecond);
    else playTurns(match, random);
    for (let seat = 0; seat < match.seatCount; seat++)
      wins[seat] = (wins[seat] ?? 0) + Number(match.outcome?.winners.includes(seat) ?? false);
    if (match.outcome) finished++;
  }
  return { matches, finished, wins };
}
