import type { FastifyBaseLogger } from 'fastify';
import { Codec, listGames, wordsOf, type Game, type Games } from 'tilewright/engine';
import type { BotThread } from '../bots/bot-thread.js';
import type { Metrics } from '../metrics.js';
import type { Settings } from '../settings.js';
import type { Store } from '../store/store.js';
import type { Uptime } from '../store/upkeep.js';
import type { Pacer } from './pacer.js';

export interface ServedGame {
  readonly game: Game;
  readonly codec: Codec;
}

/** What all matches of a server share. */
export interface Context {
  readonly games: ReadonlyMap<string, ServedGame>;
  /** New at each start, since the database may meanwhile have been put back to an earlier day. */
  readonly epoch: string;
  readonly settings: Settings;
  readonly store: Store;
  readonly uptime: Uptime;
  readonly pacer: Pacer;
  readonly bots: BotThread;
  readonly metrics: Metrics;
  readonly log: FastifyBaseLogger;
  /** Set once the server is shutting down. */
  draining: boolean;
}

export function serveGames(games: Games): Map<string, ServedGame> {
  const served = new Map<string, ServedGame>();
  for (const game of listGames(games ?? [])) {
    if (!game?.schema) throw new TypeError('Each of the games must be made by defineGame().');
    if (served.has(game.name)) throw new Error(`Two games are named "${game.name}".`);
    served.set(game.name, { game, codec: new Codec(wordsOf(game)) });
  }
  if (served.size === 0) throw new Error('A server needs at least one game.');
  return served;
}
