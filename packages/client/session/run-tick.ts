import { botCommands, type Match, type Random } from 'tilewright/engine';
import { thrownBy } from './faults.js';

/** One tick, and then the commands of the bots in all seats but the player's. Returns what the game's code threw. */
export function runTick(match: Match, player: number, random: Random): unknown[] {
  const thrown: unknown[] = [];
  try {
    thrown.push(...(match.step().failures ?? []));
    for (const seat of match.activeSeats) {
      if (seat === player) continue;
      for (const command of botCommands(match, seat, random)) thrown.push(...thrownBy(match.submit(seat, command)));
    }
  } catch (error) {
    thrown.push(error);
  }
  return thrown;
}
