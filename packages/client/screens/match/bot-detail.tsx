import type { VNode } from 'preact';
import { describeBot } from '../../scene/words.js';
import type { LocalBots } from '../../session/local-bots.js';
import { useSubscription } from '../hooks.js';

/** Who plays a seat of a match with bots, and whether it is thinking. */
export function BotDetail({ bots, seat }: { bots: LocalBots; seat: number }): VNode | null {
  useSubscription(bots);
  const { players, people, thinking } = bots;
  const bot = players[seat];
  if (people.length === players.length) return null;
  if (thinking === seat) return <span class="tw-player tw-thinking">Thinking</span>;
  return <span class="tw-player">{bot ? describeBot(bot) : people.length === 1 && 'You'}</span>;
}
