import type { Match, SubmitResult } from '../match/match.js';
import type { Random } from '../match/random.js';
import { RESIGN } from '../rules/command.js';
import type { CommandJson } from '../rules/refusal.js';
import type { Pieces } from '../rules/pieces.js';

/** Commands that a bot tries, when rules throw, before it gives up its seat. */
const TRIES = 8;

/**
 * Gives the next command of a bot's plan, and takes it off. If that is refused the plan is dropped and a random command
 * takes its place, so that a match never waits for a bot for ever.
 */
export function playPlan<D extends Pieces>(
  match: Match<D>,
  seat: number,
  plan: CommandJson[],
  random: Random,
): SubmitResult {
  let command = plan.shift();
  for (let tries = 0; tries <= TRIES && (command ??= match.sampleCommand(seat, random)); tries++) {
    const result = match.submit(seat, command);
    if (result.ok) return result;
    plan.length = 0;
    command = undefined;
  }
  return match.submit(seat, { type: RESIGN });
}
