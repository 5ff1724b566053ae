import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { query, useServices } from '../support/cluster.js';
import { startProxy } from '../support/proxy.js';
import { ADD, eventually, open, rawSocket, startServer } from '../support/service.js';

const services = useServices();

/** Nodes whose ways to Redis can each be blocked without a word. */
async function startNodes(count, options) {
  const database = services().newDatabase();
  const start = async () => {
    const proxy = await startProxy(Number(new URL(services().redisUrl).port));
    const redis = proxy.url.replace('http', 'redis');
    const node = await startServer({ database, redis, rateLimit: false, ...options });
    const block = () => Object.assign(proxy.blocked, { up: true, down: true });
    const heal = () => (Object.assign(proxy.blocked, { up: false, down: false }), proxy.cut());
    return Object.assign(node, { block, heal, cut: () => (block(), proxy.cut()) });
  };
  return Object.assign(await Promise.all(Array.from({ length: count }, start)), { database });
}

async function seat(owner, gateways, request) {
  const id = await owner.api.create({ seats: 2, ...request });
  const tickets = [await owner.api.join(id, 'Ada'), await owner.api.join(id, 'Grace')];
  return Object.assign(await Promise.all(tickets.map((ticket, place) => open(gateways[place].url, ticket))), { id });
}

const health = async ({ url }) => (await fetch(`${url}/healthz`)).status;

test('an owner that alone has lost Redis gives its matches up, and comes back when it can', async () => {
  const [a, b] = await startNodes(2);
  const [ada] = await seat(a, [b, b], { game: 'tally' });
  a.block();
  expect(await ada.send(ADD)).toEqual({ ok: true, seq: 1 });
  expect([await health(a), await b.metric('tilewright_matches_in_memory')]).toEqual([503, 1]);
  a.heal();
  await eventually(() => a.api.create({ game: 'tally', seats: 1 }).catch(() => undefined)).toBeTypeOf('string');
});

test('while no node has Redis, clocks stand, battles wait, and players on their owner go on', async () => {
  const nodes = await startNodes(2);
  const [a, b] = nodes;
  const [local, battle] = [await seat(a, [a, a], { game: 'tally' }), await seat(a, [a, b], { game: 'skirmish' })];
  const timed = await seat(a, [b, b], { game: 'druids', clock: { turnSeconds: 5 } });
  for (const node of nodes) node.cut();
  await sleep(6500);
  expect(await query(nodes.database, 'SELECT seq FROM "Match" WHERE id = $1', [timed.id])).toEqual([{ seq: 0 }]);
  expect(battle[0].pace).toMatchObject({ running: false, awaited: [1] });
  expect(await local[0].send(ADD)).toEqual({ ok: true, seq: 1 });
  for (const node of nodes) node.heal();
  await eventually(() => [battle[0].pace.running, timed[0].seq]).toEqual([true, 1]);
});

test.each([
  ['waits', 3],
  ['it has started', 2],
])('a join that is stored but fails leaves its seat free, in a match that %s', async (_name, seats) => {
  const database = services().newDatabase();
  const address = new URL(database);
  const proxy = await startProxy(Number(address.port));
  address.port = new URL(proxy.url).port;
  const { api, url } = await startServer({ database: address.href });
  const id = await api.create({ game: 'tally', seats });
  const ada = await api.join(id, 'Ada');
  // The write takes long enough for its answer to be lost.
  await query(
    database,
    `CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(1); RETURN NEW; END';
    CREATE TRIGGER dawdle BEFORE UPDATE OF seats ON "Match" FOR EACH ROW WHEN (NEW.seats LIKE '%Lost%') EXECUTE FUNCTION dawdle()`,
  );
  const names = async () =>
    JSON.parse((await query(database, 'SELECT seats FROM "Match"'))[0].seats).map(({ name }) => name);

  const lost = api.join(id, 'Lost').catch(({ code }) => code);
  await eventually(() => query(database, `SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'`)).toHaveLength(
    1,
  );
  proxy.blocked.down = true;
  await eventually(names).toContain('Lost');
  proxy.cut();
  expect(await lost).toBe('busy');
  proxy.blocked.down = false;
  proxy.cut();
  await eventually(names).not.toContain('Lost');

  await eventually(() => health({ url })).toBe(200);
  for (let seat = 1; seat < seats; seat++) expect((await api.join(id, 'Grace')).seat).toBe(seat);
  expect(await (await open(url, ada)).send(ADD)).toEqual({ ok: true, seq: 1 });
});

test('a handshake that is reset while Redis stalls harms nobody', async () => {
  const [node] = await startNodes(1, { rateLimit: true });
  node.block();
  const socket = connect({ port: Number(new URL(node.url).port), host: '127.0.0.1' });
  await once(socket, 'connect');
  const headers = ['Host: 127.0.0.1', 'Connection: Upgrade', 'Upgrade: websocket', 'Sec-WebSocket-Version: 13'];
  socket.write(`GET /socket.io/?EIO=4&transport=websocket HTTP/1.1\r\n${headers.join('\r\n')}\r\n\r\n`);
  await sleep(200);
  // Unheard, its error would fail the run.
  socket.resetAndDestroy();
  await sleep(200);
  node.heal();
  await eventually(() => health(node)).toBe(200);
});

test("a client's earlier connection cannot take the seat from its later one", async () => {
  const [node] = await startNodes(1);
  const matchId = await node.api.create({ game: 'tally', seats: 1 });
  const { token } = await node.api.join(matchId, 'Ada');
  const attempt = (number) => rawSocket(node.url, { matchId, token, attempt: { client: 'one', number } });
  const later = await attempt(2);
  expect((await attempt(1)).first).toMatchObject({ code: 'busy' });
  expect(later.socket.connected).toBe(true);
});

test('an address without a scheme keeps its password to itself', async () => {
  const starting = startServer({ database: services().newDatabase(), redis: 'default:secret@127.0.0.1:1' });
  await expect(starting).rejects.toThrow('Redis must be given as redis://host:6379, not "127.0.0.1:1".');
});
