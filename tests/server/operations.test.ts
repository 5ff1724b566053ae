import { readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import Fastify from 'fastify';
import { Api } from 'tilewright/client';
import { command, MAX_COMMANDS_PER_SECOND, MAX_SPECTATORS } from 'tilewright/engine';
import { tilewright } from 'tilewright/server';
import { expect, onTestFinished, test } from 'vitest';
import { startProxy } from '../support/proxy.js';
import { serve } from '../support/server-process.js';
import {
  ADD,
  eventually,
  newDatabase,
  open,
  openSql,
  rawSocket,
  startMatch,
  startServer,
  tally,
} from '../support/service.js';

const create = (app, options) =>
  app.inject({ method: 'POST', url: '/api/matches', payload: { game: 'tally' }, ...options });

test('settings come from the environment unless a flag is given; tokens are stored hashed, and are in no log line', async () => {
  const file = newDatabase();
  const env = { TILEWRIGHT_LOG_LEVEL: 'debug', TILEWRIGHT_MAX_OPEN_MATCHES: '1', TILEWRIGHT_HOST: 'no.such.host' };
  const server = await serve(file, { env, args: ['--host', '127.0.0.1'] });
  const api = new Api(server.url);
  const { id, tickets, sessions } = await startMatch(server.url, { game: 'druids' });
  await expect(api.create({ game: 'druids' })).rejects.toThrow('limit of 1 open matches');
  await sessions[0].send({ type: 'resign' });
  await api.rematch(tickets[0]);
  await fetch(`${server.url}/api/matches/${id}/nothing?token=${tickets[0].token}`);
  await server.stop('SIGTERM');

  const lines = server
    .log()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ route: '/api/matches/:id/rematch', statusCode: 200 }));
  const kept =
    server.log() + readdirSync(dirname(file)).map((name) => readFileSync(join(dirname(file), name), 'latin1'));
  expect([kept.includes(id), ...tickets.map(({ token }) => kept.includes(token))]).toEqual([true, false, false]);
  expect(tickets.map(({ token }) => Buffer.from(token, 'base64url').length)).toEqual([32, 32]);
});

test('the cap on open matches holds under a race, and a finished match makes room', async () => {
  const { app, url } = await startServer({ maxOpenMatches: 3 });
  const { sessions } = await startMatch(url);
  const statuses = async (count) =>
    (await Promise.all(Array.from({ length: count }, () => create(app)))).map(({ statusCode }) => statusCode).sort();
  expect(await statuses(4)).toEqual([201, 201, 503, 503]);
  await sessions[0].send({ type: 'resign' });
  expect(await statuses(2)).toEqual([201, 503]);
});

test("rate limits go by the client's address, which only a trusted proxy can name", async () => {
  const refusedAfterMany = async (options, forwardedFor) => {
    const { app } = await startServer(options);
    let last;
    for (let count = 0; count < 121; count++)
      last = await create(app, { payload: {}, headers: { 'x-forwarded-for': forwardedFor(count) } });
    expect((await app.inject('/healthz')).statusCode).toBe(200);
    return last.statusCode === 429 && last.headers['retry-after'] > 0;
  };
  const proxied = { trustProxy: ['loopback'] };
  expect(await refusedAfterMany({}, (n) => `203.0.113.${n}`)).toBe(true);
  expect(await refusedAfterMany(proxied, (n) => `203.0.113.${n}`)).toBe(false);
  expect(await refusedAfterMany(proxied, (n) => `203.0.113.${n}, 198.51.100.1`)).toBe(true);
  expect(await refusedAfterMany(proxied, (n) => `2001:db8::${n}`)).toBe(true);
  expect(await refusedAfterMany({ rateLimit: false }, () => '203.0.113.1')).toBe(false);
});

test('a flood of commands is refused by name, while a session paces itself', async () => {
  const { url } = await startServer();
  const {
    id,
    tickets,
    sessions: [ada],
  } = await startMatch(url);
  for (let seq = 1; seq <= 2 * MAX_COMMANDS_PER_SECOND; seq++) expect(await ada.send(ADD)).toEqual({ ok: true, seq });

  const { socket } = await rawSocket(url, { matchId: id, token: tickets[0].token });
  const answers = await Promise.all(
    Array.from({ length: 200 }, (_, n) => socket.emitWithAck('c', `flood-${n}`, 100, ADD)),
  );
  expect(answers.slice(0, MAX_COMMANDS_PER_SECOND).every((answer) => typeof answer === 'string')).toBe(true);
  expect(answers).toContainEqual(
    expect.objectContaining({ code: 'rateLimited', reason: expect.stringContaining('MAX_COMMANDS_PER_SECOND') }),
  );
});

test('spectators and connections from one address are limited', async () => {
  const { url } = await startServer();
  const watch = async (count) => {
    const { id } = await startMatch(url, { seats: 1 });
    const sockets = await Promise.all(Array.from({ length: count }, () => rawSocket(url, { matchId: id })));
    return sockets.map(({ first }) => first).filter(({ info }) => !info);
  };
  expect(await watch(MAX_SPECTATORS + 1)).toEqual([
    { code: 'full', reason: expect.stringContaining('MAX_SPECTATORS') },
  ]);
  expect(await watch(MAX_SPECTATORS)).toEqual([]);
  expect((await watch(110)).length).toBeGreaterThan(0);
});

test('pages of other origins are turned away unless they are listed, and the policy is strict', async () => {
  const { app, url } = await startServer({ origins: ['https://friend.example'] });
  const { id } = await startMatch(url);
  for (const [origin, isAllowed] of [
    [url, true],
    ['https://friend.example', true],
    ['https://other.example', false],
    ['null', false],
  ]) {
    const { statusCode, headers } = await create(app, { headers: { origin, host: new URL(url).host } });
    expect([statusCode, headers['access-control-allow-origin']]).toEqual([
      isAllowed ? 201 : 403,
      origin.includes('friend') ? origin : undefined,
    ]);
    for (const transport of ['websocket', 'polling']) {
      const { first } = await rawSocket(url, { matchId: id }, { transports: [transport], extraHeaders: { origin } });
      expect('info' in first).toBe(isAllowed);
    }
  }
  const policy = (await app.inject('/healthz')).headers['content-security-policy'];
  expect([policy.startsWith("default-src 'self'"), policy.includes('unsafe')]).toEqual([true, false]);
});

test('an upgrade to another path is closed, and one connection gets one greeting', async () => {
  const { url, port, api } = await startServer();
  const stray = connect(port, '127.0.0.1').resume();
  stray.write('GET /other HTTP/1.1\r\nHost: here\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
  await eventually(() => stray.closed).toBe(true);

  const { id } = await startMatch(url);
  const address = `${url}/socket.io/?EIO=4&transport=polling`;
  const { sid } = JSON.parse((await (await fetch(address)).text()).slice(1));
  const greeting = `40${JSON.stringify({ protocol: 1, matchId: id })}`;
  await fetch(`${address}&sid=${sid}`, { method: 'POST', body: [greeting, greeting, greeting].join('\x1e') });
  await open(url, { id });
  expect((await api.info(id)).spectators).toBe(1);
});

test('waiting matches with someone in them do not keep the others from expiring', async () => {
  const { api, url, file } = await startServer({ idleSeconds: 0.2 });
  for (let count = 0; count < 25; count++) await open(url, { id: await api.create({ game: 'tally' }) });
  const unattended = await api.create({ game: 'tally' });
  const sql = await openSql(file);
  await sql.run(`UPDATE Match SET updatedAt = 0`);
  await eventually(() => sql.column(`SELECT id FROM Match WHERE id = '${unattended}'`)).toEqual([]);
  expect(await sql.column('SELECT id FROM Match')).toHaveLength(25);
});

test('a client that stops reading is dropped, and the others are not', async () => {
  const shout = command({
    run: (world) => void (world.state.noise = String(world.turn.undoable).padEnd(100_000, 'a')),
  });
  const { url, port, metric } = await startServer({
    games: [tally({ state: { noise: '' }, commands: { shout } })],
    rateLimit: false,
  });
  const proxy = await startProxy(port);
  const {
    id,
    sessions: [ada, bo],
  } = await startMatch(url);
  await open(proxy.url, { id });
  await eventually(() => ada.info.spectators).toBe(1);
  proxy.pauseReading();
  // The system's own socket buffers take a few megabytes first.
  const dropped = () => metric('tilewright_slow_readers_dropped_total');
  for (let count = 0; count < 250 && (await dropped()) === 0; count++) await ada.send({ type: 'shout' });
  await eventually(async () => [await dropped(), ada.info.spectators, bo.connection]).toEqual([1, 0, 'connected']);
});

test('idle matches leave memory, connected or not, and come back on demand', async () => {
  const { url, metric } = await startServer({ idleSeconds: 0.2 });
  const [kept, left] = [await startMatch(url), await startMatch(url)];
  for (const { sessions } of [kept, left]) await sessions[0].send(ADD);
  for (const session of left.sessions) session.close();
  await eventually(() => metric('tilewright_matches_in_memory')).toBe(0);
  expect(await kept.sessions[0].send({ type: 'undo' })).toEqual({ ok: true, seq: 2 });
  expect(await (await open(url, left.tickets[0])).send(ADD)).toEqual({ ok: true, seq: 2 });
});

test('matches that never started expire, and others are deleted only when that is set', async () => {
  const first = await startServer({ idleSeconds: 0.2, rateLimit: false });
  const [finished, abandoned] = [await startMatch(first.url), await startMatch(first.url)];
  await first.api.create({ game: 'druids' });
  await finished.sessions[0].say('Bye');
  await finished.sessions[0].send({ type: 'resign' });
  for (const session of [...finished.sessions, ...abandoned.sessions]) session.close();

  const sql = await openSql(first.file);
  // More steps than are deleted at a time.
  await sql.run(`WITH RECURSIVE more(seq) AS (SELECT 2 UNION SELECT seq + 1 FROM more WHERE seq < 600)
    INSERT INTO Step (matchId, seq, data, active, outcome, at) SELECT matchId, more.seq, data, active, outcome, at FROM Step, more`);
  expect(await sql.column('SELECT seq FROM Step')).toHaveLength(600);
  const statuses = () => sql.column('SELECT status FROM Match ORDER BY status');
  const second = await first.restart({}, () => sql.run('UPDATE Match SET updatedAt = updatedAt - 10 * 86400000'));
  await eventually(statuses).toEqual(['finished', 'running']);
  const third = await second.restart({ deleteFinishedDays: 9, deleteAbandonedDays: 11 });
  await eventually(statuses).toEqual(['running']);
  await third.restart({ deleteAbandonedDays: 9 });
  const rows = ['Match', 'Step', 'Snapshot', 'ChatLine', 'Map']
    .map((table) => `SELECT '${table}' FROM ${table}`)
    .join(' UNION ');
  await eventually(() => sql.column(rows)).toEqual([]);
});

test('metrics count commands, and OpenAPI describes every route', async () => {
  const { app, url, metric } = await startServer();
  const { sessions } = await startMatch(url);
  for (const session of sessions) await session.send(ADD);
  const names = [
    'commands_total{result="stored"}',
    'commands_total{result="notYourTurn"}',
    'commit_seconds_count',
    'connections',
  ];
  await eventually(() => Promise.all(names.map((name) => metric(`tilewright_${name}`)))).toEqual([1, 1, 1, 2]);

  const { paths } = (await app.inject('/api/openapi.json')).json();
  const underMatch = ['', '/art', '/bots', '/chat', '/join', '/leave', '/rematch', '/replay'].map(
    (rest) => `/api/matches/{id}${rest}`,
  );
  expect(Object.keys(paths).sort()).toEqual([
    '/api/games',
    '/api/matches',
    ...underMatch,
    '/api/me',
    '/api/my-matches',
    '/api/quick-match',
    '/healthz',
    '/metrics',
  ]);
  expect(paths['/api/matches/{id}/join'].post.requestBody.content['application/json'].schema).toMatchObject({
    additionalProperties: false,
    properties: { name: { maxLength: 40 } },
  });
});

test('it works as a plugin under a prefix of another app', async () => {
  const app = Fastify();
  onTestFinished(() => app.close());
  app.get('/healthz', () => 'mine');
  await app.register(tilewright, { prefix: '/play', games: [tally()], database: `file:${newDatabase()}` });
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  const { sessions } = await startMatch(`${url}/play`);
  expect([await sessions[0].send(ADD), (await app.inject('/healthz')).body]).toEqual([{ ok: true, seq: 1 }, 'mine']);
});

test.each([
  [{ idleSeconds: -1 }, 'The setting idleSeconds: must be a number from 0.'],
  [{ maxOpenMatches: '5' }, 'The setting maxOpenMatches: must be a number from 0.'],
  [{ origins: 'https://example.org' }, 'The setting origins: must be a list of texts.'],
])('%j is refused at the start', async (settings, message) => {
  await expect(startServer(settings)).rejects.toThrow(message);
});
