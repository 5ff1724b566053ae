import { MAX_SAMPLED_COMMANDS } from '../limits.js';
import type { Match } from '../match/match.js';
import type { Random } from '../match/random.js';
import type { View } from '../match/view.js';
import type { CommandJson } from '../rules/refusal.js';
import type { Pieces } from '../rules/pieces.js';

const THOUGHTS_PER_SECOND = 2;

/**
 * What a bot in the seat wants to do after this tick, from its view alone. Bots think on different ticks, and on most
 * not at all. A game without a bot of its own gets random commands.
 */
export function botCommands<D extends Pieces>(match: Match<D>, seat: number, random: Random): readonly CommandJson[] {
  const { turns, bot } = match.game;
  const period = Math.ceil((turns.realTime?.ticksPerSecond ?? 1) / THOUGHTS_PER_SECOND);
  if ((match.tick + 3 * seat) % period !== 0 || !match.turn.active.includes(seat)) return [];
  if (bot) return bot(match.view(seat) as unknown as View, random);
  const command = match.sampleCommand(seat, random);
  return command ? [command] : [];
}

/** Groups and tiles multiply to millions of legal commands, so in real time a session lists a sample in their place. */
export function sampleCommands(draw: () => CommandJson | undefined): CommandJson[] {
  const drawn = Array.from({ length: MAX_SAMPLED_COMMANDS }, draw).filter((command) => command !== undefined);
  return [...new Map(drawn.map((command) => [JSON.stringify(command), command])).values()];
}
