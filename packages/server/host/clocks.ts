import type { ClockReading, ClockRules, Match } from 'tilewright/engine';
import type { Clocks, SeatClock, SeatRecord } from '../store/records.js';

export function newClocks(rules: ClockRules, seatCount: number): Clocks {
  const { turnSeconds, bankSeconds } = rules;
  const seats = Array.from({ length: seatCount }, () => ({ bankMs: bankSeconds * 1000, since: null, timeouts: 0 }));
  return { turnSeconds, bankSeconds, turn: '', seats };
}

export function readClock({ turnSeconds }: Clocks, { bankMs, since }: SeatClock, now: number): ClockReading {
  const left = turnSeconds * 1000 - (since === null ? 0 : Math.max(0, now - since));
  return { running: since !== null, turnMs: Math.max(0, left), bankMs: Math.max(0, bankMs + Math.min(0, left)) };
}

/** For each seat, the uptime at which it runs out. */
export function deadlines({ turnSeconds, seats }: Clocks): number[] {
  return seats.map(({ since, bankMs }) => (since === null ? Infinity : since + turnSeconds * 1000 + bankMs));
}

export interface Cause {
  readonly seat: number;
  readonly timedOut: boolean;
}

/** The clocks after a command: a seat's runs from when its turn starts until it is done. Bots have none. */
export function advanceClocks(
  clocks: Clocks,
  match: Match,
  seats: readonly SeatRecord[],
  now: number,
  cause?: Cause,
): Clocks {
  // Sealed orders are given anew in each phase, so there each phase is timed.
  const turn = `${match.turn.number}${match.game.turns.sealed ? ` ${match.turn.phase}` : ''}`;
  const next = clocks.seats.map((clock, seat): SeatClock => {
    const timedOut = cause?.seat === seat && cause.timedOut;
    const timeouts = cause?.seat !== seat ? clock.timeouts : timedOut ? clock.timeouts + 1 : 0;
    const runs = match.turn.active.includes(seat) && seats[seat].kind === 'human';
    if (runs && clock.since !== null && turn === clocks.turn && !timedOut) return { ...clock, timeouts };
    return { bankMs: readClock(clocks, clock, now).bankMs, since: runs ? now : null, timeouts };
  });
  return { ...clocks, turn, seats: next };
}

export function haveSwitched(before: Clocks | null, after: Clocks | null): boolean {
  return after?.seats.some(({ since }, seat) => since !== before?.seats[seat].since) ?? false;
}
