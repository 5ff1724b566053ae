import { createRandom, RESIGN, type Match, type SubmitResult } from 'tilewright/engine';
import type { MatchRecord } from '../store/records.js';
import { deadlines } from './clocks.js';
import { randomText } from './seats.js';

/** Commands that a bot tries, when rules throw, before it gives up its seat. */
const BOT_TRIES = 8;

/** Not the match's generator: a bot must not be able to tell what that will draw. */
export const botRandom = createRandom(randomText(16));

/** A random legal command. The match finds it on the seat's own view. */
function playBot(match: Match, seat: number): SubmitResult {
  for (let tries = 0; tries < BOT_TRIES; tries++) {
    const command = match.sampleCommand(seat, botRandom);
    if (!command) break;
    const result = match.submit(seat, command);
    if (result.ok) return result;
  }
  return match.submit(seat, { type: RESIGN });
}

/** Runs what the match is waiting for, if that is no player: a clock that has run out, or a bot's command. */
export function actWhenDue(match: Match, { clocks, seats }: MatchRecord, now: number): SubmitResult | undefined {
  const late = clocks ? deadlines(clocks).findIndex((deadline) => deadline <= now) : -1;
  if (clocks && late >= 0) return match.timeOut(late, clocks.seats[late].timeouts + 1);
  const bot = match.activeSeats.find((seat) => seats[seat].kind === 'bot');
  return bot === undefined ? undefined : playBot(match, bot);
}
