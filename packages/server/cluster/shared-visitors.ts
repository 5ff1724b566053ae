import type { Redis } from 'ioredis';
import { CONNECTS_AT_ONCE, CONNECTS_PER_SECOND, MAX_CONNECTIONS_PER_ADDRESS, Visitors } from '../sockets/visitors.js';

/** A node's count is forgotten unless it is said again, so that a dead node's connections do not count for ever. */
const [REFRESH_MS, FORGET_MS] = [20_000, 60_000];

// An address's hash has "count until" for each node, and for its tries the time at which its allowance is full again.
const NOW = `local time = redis.call('TIME') local now = time[1] * 1000 + math.floor(time[2] / 1000)`;
const COUNT = `${NOW}
  redis.call('HSET', KEYS[1], ARGV[1], ARGV[2] .. ' ' .. string.format('%d', now + ${FORGET_MS}))
  redis.call('PEXPIRE', KEYS[1], ${2 * FORGET_MS})`;
const MAY_CONNECT = `${NOW}
  local open = 0
  for _, value in ipairs(redis.call('HVALS', KEYS[1])) do
    local count, expiry = string.match(value, '(%d+) (%d+)')
    if count and tonumber(expiry) > now then open = open + count end
  end
  local full = math.max(now, tonumber(redis.call('HGET', KEYS[1], 'full') or 0)) + ${1000 / CONNECTS_PER_SECOND}
  if open >= ${MAX_CONNECTIONS_PER_ADDRESS} or full - now > ${(1000 * CONNECTS_AT_ONCE) / CONNECTS_PER_SECOND} then return 0 end
  redis.call('HSET', KEYS[1], 'full', string.format('%d', full))
  redis.call('PEXPIRE', KEYS[1], ${2 * FORGET_MS})
  return 1`;

const keyOf = (address: string): string => `tilewright:visitors:${address}`;

/** @lazy Counts each address's connections on all nodes. While Redis is down, each node holds to the limits by itself. */
export class SharedVisitors extends Visitors {
  private readonly timer = setInterval(
    () => this.visitors.forEach(({ open }, address) => open > 0 && this.publish(address)),
    REFRESH_MS,
  ).unref();

  constructor(
    private readonly redis: Redis,
    private readonly node: string,
  ) {
    super();
  }

  override async mayConnect(address: string): Promise<boolean> {
    return (
      (await super.mayConnect(address)) && (await this.redis.eval(MAY_CONNECT, 1, keyOf(address)).catch(() => 1)) === 1
    );
  }

  override count(address: string, change: 1 | -1): void {
    super.count(address, change);
    this.publish(address);
  }

  close(): void {
    clearInterval(this.timer);
  }

  private publish(address: string): void {
    this.redis.eval(COUNT, 1, keyOf(address), this.node, this.visitors.get(address)?.open ?? 0).catch(() => undefined);
  }
}
