import { simulate, type BotName } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { printMachine, printTargets, timed, type Target } from './measure.js';

const LEAST_WINS_IN_100: Partial<Record<BotName, number>> = { random: 95, greedy: 65 };

/** Druids' strongest bot against the two plain ones. Arguments: how many matches, and a rival to play alone. */
export function benchBots([count = '100', only]: string[]): boolean {
  printMachine();
  const matches = Number(count);
  const rivals = (Object.entries(LEAST_WINS_IN_100) as [BotName, number][]).filter(
    ([rival]) => rival === (only ?? rival),
  );
  const targets = rivals.map(([rival, least]): Target => {
    const [result, ms] = timed(() =>
      simulate({ game: druids, matches, bots: ['hard', rival], swap: true, maxRounds: 60 }),
    );
    const [wins, losses] = result.winsByBot ?? [];
    console.log(`hard against ${rival}: ${JSON.stringify(result)}, ${(ms / matches / 1000).toFixed(1)} s a match`);
    return {
      name: `Beats ${rival} in ${least} of 100`,
      measured: `${wins} of ${matches}, with ${losses} lost`,
      met: 100 * wins >= least * matches,
    };
  });
  return printTargets(targets);
}
