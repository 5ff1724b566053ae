import { Redis } from 'ioredis';
import { Api } from 'tilewright/client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { query, useServices } from '../support/cluster.js';
import { ADD, eventually, open, PASS, rawSocket, startMatch, startServer } from '../support/service.js';

const services = useServices();

async function startNodes(count, options) {
  const shared = { database: services().newDatabase(), redis: services().redisUrl, rateLimit: false, ...options };
  return Object.assign(await Promise.all(Array.from({ length: count }, () => startServer(shared))), shared);
}

async function redisClient() {
  const redis = new Redis(services().redisUrl);
  onTestFinished(() => redis.disconnect());
  await redis.flushall();
  return redis;
}

test('any node serves every route of a match that another owns', async () => {
  const [a, b, c] = await startNodes(3);
  const id = await a.api.create({ game: 'tally', seats: 3, public: true });
  await b.api.leave(await c.api.join(id, 'Gone'));
  const tickets = [await b.api.join(id, 'Ada'), await c.api.join(id, 'Grace')];
  await expect(b.api.join(id, 'Late', 0)).rejects.toMatchObject({ code: 'conflict', message: 'Seat 0 is taken.' });
  await expect(open(b.url, { id, token: 'wrong' })).rejects.toMatchObject({ code: 'badToken' });
  await c.api.addBot(tickets[0], undefined, 'random');
  const [ada, grace] = [await open(b.url, tickets[0]), await open(c.url, tickets[1])];
  expect((await c.api.info(id)).seats.map(({ connected }) => connected)).toEqual([true, true, true]);
  expect((await b.api.list('running')).matches.map((match) => match.id)).toEqual([id]);

  expect([await ada.send(ADD), await grace.send(ADD)]).toEqual([
    { ok: true, seq: 1 },
    expect.objectContaining({ code: 'notYourTurn' }),
  ]);
  expect(ada.legalCommands()).toEqual([ADD, PASS]);
  await ada.say('Hello');
  await eventually(() => [grace.view.state.total, grace.chat[0]?.text]).toEqual([1, 'Hello']);

  const moved = await open(a.url, tickets[0]);
  await eventually(() => ada.farewell?.code).toBe('replaced');
  await Promise.all([moved.send({ type: 'resign' }), grace.send({ type: 'resign' })]);
  const rematches = await Promise.all([b.api.rematch(tickets[0]), c.api.rematch(tickets[1])]);
  expect([rematches[0].id, (await a.api.info(rematches[0].id)).status]).toEqual([rematches[1].id, 'running']);
  expect((await c.api.replay(id)).parts[0].steps).toHaveLength(3);
});

test("a match's traffic goes only to the nodes that hold its clients", async () => {
  const [a, b, c] = await startNodes(3);
  const id = await a.api.create({ game: 'skirmish', seats: ['human', 'bot'] });
  const session = await open(b.url, await a.api.join(id, 'Ada'));
  const monitor = await (await redisClient()).monitor();
  onTestFinished(() => monitor.disconnect());
  const channels = new Set();
  monitor.on('monitor', (_time, [command, channel]) => /publish/i.test(command) && channels.add(channel));
  await eventually(() => session.view.turn.tick).toBeGreaterThan(40);
  const heard = await Promise.all([b, c].map(({ metric }) => metric('tilewright_cluster_batches_total')));
  expect([heard[0] > 20, heard[1], channels.size, await c.metric('tilewright_matches_in_memory')]).toEqual([
    true,
    0,
    2,
    0,
  ]);
});

test('players who ask different nodes for a quick match at once are paired', async () => {
  const nodes = await startNodes(3);
  const tickets = await Promise.all(
    Array.from({ length: 12 }, (_, count) => nodes[count % 3].api.quickMatch('druids', `P${count}`)),
  );
  const seats = Object.values(
    tickets.reduce((all, { id, seat }) => ({ ...all, [id]: [...(all[id] ?? []), seat].sort() }), {}),
  );
  expect(seats).toEqual(Array(6).fill([0, 1]));
});

test('an idle match is given up, and belongs to the next node that is asked for it', async () => {
  const nodes = await startNodes(2, { idleSeconds: 0.2 });
  const { tickets, sessions } = await startMatch(nodes[0].url);
  await sessions[0].send(ADD);
  for (const session of sessions) session.close();
  await eventually(() => query(nodes.database, 'SELECT "leaseId" FROM "Match"')).toEqual([{ leaseId: null }]);
  expect(await (await open(nodes[1].url, tickets[0])).send(ADD)).toEqual({ ok: true, seq: 2 });
  expect(await nodes[0].metric('tilewright_cluster_batches_total')).toBe(0);
});

describe('rate limits hold across nodes', () => {
  test('for requests', async () => {
    await redisClient();
    const nodes = await startNodes(2, { rateLimit: true });
    const ask = (count) => new Api(nodes[count % 2].url).replay('none').catch(({ code }) => code);
    const codes = [];
    for (let count = 0; count < 32; count++) codes.push(await ask(count));
    expect(codes).toEqual([...Array(30).fill('notFound'), 'rateLimited', 'rateLimited']);
  });

  test('for connections', async () => {
    await redisClient();
    const nodes = await startNodes(2, { rateLimit: true });
    const ids = await Promise.all([0, 0, 1, 1].map((node) => nodes[node].api.create({ game: 'tally', seats: 1 })));
    const visit = (count) => rawSocket(nodes[(count % 4) >> 1].url, { matchId: ids[count % 4] });
    const visits = [];
    for (let count = 0; count < 500; count += 50)
      visits.push(...(await Promise.all(Array.from({ length: 50 }, (_, more) => visit(count + more)))));
    expect(visits.filter(({ socket }) => socket.connected)).toHaveLength(500);
    expect((await visit(0)).first).toBeInstanceOf(Error);
    visits[2].socket.close();
    await eventually(async () => (await visit(0)).socket.connected).toBe(true);
  });
});
