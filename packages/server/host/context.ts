import type { FastifyBaseLogger } from 'fastify';
import type { Game, Games } from 'tilewright/engine';
import { Codec, listGames, wordsOf } from '#engine';
import type { BotThread } from '../bots/bot-thread.js';
import { ServiceError } from '../errors.js';
import type { Metrics } from '../metrics.js';
import type { Settings } from '../settings.js';
import type { Ownership } from '../store/ownership.js';
import type { Store } from '../store/store.js';
import type { Uptime } from '../store/uptime.js';
import type { Pacer } from './pacer.js';

export interface ServedGame {
  readonly game: Game;
  readonly codec: Codec;
}

/** What all matches of a server share. */
export interface Context {
  readonly games: ReadonlyMap<string, ServedGame>;
  /** Names this run of the server: to other nodes, and to clients, as the database may have been put back before the next. */
  readonly node: string;
  readonly settings: Settings;
  readonly store: Store;
  readonly ownership: Ownership;
  readonly uptime: Uptime;
  readonly pacer: Pacer;
  readonly bots: BotThread;
  readonly metrics: Metrics;
  readonly log: FastifyBaseLogger;
  /** Set once the server is shutting down. */
  draining: boolean;
  /** Which of PostgreSQL and Redis is down, if one is. */
  outage(): 'The database' | 'Redis' | undefined;
}

/** The most that PostgreSQL's column holds. SQLite keeps to it too, so that its matches can be copied there. */
const MAX_VERSION = 0x7fffffff;

export function serveGames(games: Games): Map<string, ServedGame> {
  const served = new Map<string, ServedGame>();
  for (const game of listGames(games ?? [])) {
    if (!game?.schema) throw new TypeError('Each of the games must be made by defineGame().');
    if (served.has(game.name)) throw new Error(`Two games are named "${game.name}".`);
    if (game.version > MAX_VERSION)
      throw new RangeError(`The version of "${game.name}" must be at most ${MAX_VERSION} to be stored.`);
    served.set(game.name, { game, codec: new Codec(wordsOf(game)) });
  }
  if (served.size === 0) throw new Error('A server needs at least one game.');
  return served;
}

/** The rules for a stored match. Throws when this server's are missing or older. */
export function gameOf({ games }: Context, { game, version }: { game: string; version: number }): ServedGame {
  const served = games.get(game);
  if (!served) throw new ServiceError('unreadable', `This server does not have the game "${game}".`);
  if (version > served.game.version) {
    const reason = `This match is of version ${version} of "${game}", and this server has the older version ${served.game.version}.`;
    throw new ServiceError('unreadable', reason);
  }
  return served;
}
