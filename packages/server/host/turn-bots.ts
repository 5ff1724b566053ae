import type { CommandJson, Match, SubmitResult } from 'tilewright/engine';
import { DEFAULT_BOT, playPlan } from '#engine';
import { serverRandom } from '../random.js';
import type { Context } from './context.js';
import type { StoredMatch } from './stored-match.js';

/** The bots of a match in turns. They think outside its queue, so that its players never wait for them. */
export class TurnBots {
  /** It holds only while the match is at `seq`. */
  private plan: { readonly seq: number; readonly seat: number; readonly commands: CommandJson[] } | undefined;
  private isThinking = false;

  constructor(
    private readonly context: Context,
    private readonly stored: StoredMatch,
    private readonly onPlanned: () => void,
  ) {}

  /** Gives the command of a bot that is to act. Undefined while that is thinking. */
  act(match: Match): SubmitResult | undefined {
    const { seats, seq } = this.stored.record;
    const seat = match.activeSeats.find((active) => seats[active].kind === 'bot');
    if (seat === undefined) throw new Error('Nothing is due.');
    const { bot = DEFAULT_BOT } = seats[seat];
    if (bot === 'random') return playPlan(match, seat, [], serverRandom);
    if (this.plan?.seq === seq && this.plan.seat === seat) {
      const { commands } = this.plan;
      const result = playPlan(match, seat, commands, serverRandom);
      this.plan = commands.length > 0 ? { seq: seq + 1, seat, commands } : undefined;
      return result;
    }
    if (this.isThinking) return undefined;
    this.isThinking = true;
    const request = { view: match.view(seat), bot, seed: serverRandom.next(), isIdle: this.stored.audience.size === 0 };
    void this.context.bots.plan(match.game, request).then((commands) => {
      this.isThinking = false;
      this.plan = { seq, seat, commands };
      this.onPlanned();
    });
    return undefined;
  }
}
