import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

const HOLD_TRIES = 400;

/**
 * A TCP proxy to a test's own server on loopback, to cut, stall, delay and measure connections. Like a load balancer, it holds
 * a new connection while the server is down.
 */
export async function startProxy(port, { delayMs = 0 } = {}) {
  const pairs = new Set();
  const proxy = { url: '', bytesDown: 0, blocked: { up: false, down: false }, cut, pauseReading };

  function cut() {
    for (const pair of pairs) for (const socket of pair) socket.destroy();
  }
  function pauseReading() {
    for (const [, upstream] of pairs) upstream?.pause();
  }
  async function reachServer(client) {
    for (let tries = 0; tries < HOLD_TRIES && !client.destroyed; tries++) {
      const upstream = connect({ port, host: '127.0.0.1', noDelay: true });
      if (await once(upstream, 'connect').catch(() => false)) return upstream;
      await sleep(50);
    }
  }

  const server = createServer({ noDelay: true }, async (client) => {
    const pair = [client];
    const hangUp = () => pair.forEach((socket) => socket.destroySoon());
    const close = () => pairs.delete(pair) && (delayMs > 0 ? setTimeout(hangUp, delayMs + 1) : hangUp());
    pairs.add(pair);
    client.on('error', close).on('close', close);
    const upstream = await reachServer(client);
    if (!upstream || !pairs.has(pair)) return (upstream?.destroy(), close());
    pair.push(upstream);
    upstream.on('error', close).on('close', close);
    const pass = (chunk, to) =>
      delayMs > 0 ? setTimeout(() => to.writable && to.write(chunk), delayMs) : to.write(chunk);
    client.on('data', (chunk) => proxy.blocked.up || pass(chunk, upstream));
    upstream.on('data', (chunk) => {
      proxy.bytesDown += chunk.length;
      if (!proxy.blocked.down) pass(chunk, client);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void (cut(), server.close()));
  proxy.url = `http://127.0.0.1:${server.address().port}`;
  return proxy;
}
