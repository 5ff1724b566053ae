import type { FastifyBaseLogger } from 'fastify';
import { Redis, type RedisOptions } from 'ioredis';
import { whyNotConnected, withoutPassword } from '../errors.js';

const LONGEST_RETRY_MS = 500;

/** Connects, or throws. From then on the connection comes back by itself. */
export async function connectRedis(url: string, log: FastifyBaseLogger, options: RedisOptions): Promise<Redis> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`Redis must be given as redis://host:6379, not "${withoutPassword(url)}".`);
  const retryStrategy = (tries: number): number => Math.min(50 * tries, LONGEST_RETRY_MS);
  const redis = new Redis(url, { lazyConnect: true, connectTimeout: 3000, keepAlive: 2000, retryStrategy, ...options });
  let lastError: unknown;
  redis.on('error', (error) => (lastError = error));
  try {
    await redis.connect();
  } catch (cause) {
    redis.disconnect();
    throw new Error(`Cannot reach Redis at ${withoutPassword(url)}. ${whyNotConnected(lastError ?? cause)}`, { cause });
  }
  let isUp = true;
  redis.on('ready', () => (isUp = true));
  redis.on('reconnecting', () => {
    if (isUp) log.error('the connection to Redis is lost');
    isUp = false;
  });
  return redis;
}
