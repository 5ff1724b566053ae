import { MAX_UPLOAD_BYTES } from 'tilewright/engine';
import { druids, skirmish } from 'tilewright/games';
import { expect, test } from 'vitest';
import { rowsMap } from '../../packages/engine/match/games.fixture.js';
import { ADD, eventually, open, PASS, startMatch, startServer, tally } from '../support/service.js';
import { useServer } from './sharing.js';

const post = (app, url, payload) => app.inject({ method: 'POST', url, payload });
const RESIGN = { type: 'resign' };
const shared = useServer([druids, skirmish, tally()]);

test('the fixed routes make, fill and describe a match', async () => {
  const { app, url } = shared;
  expect((await app.inject('/healthz')).statusCode).toBe(200);
  const made = await post(app, '/api/matches', { game: 'druids' });
  const { id } = made.json();
  expect([made.statusCode, made.json()]).toEqual([201, { id: expect.any(String) }]);

  const joined = await post(app, `/api/matches/${id}/join`, { name: 'Ada', seat: 1 });
  expect([joined.statusCode, joined.json()]).toEqual([200, { seat: 1, token: expect.any(String) }]);
  expect((await post(app, `/api/matches/${id}/join`, { name: 'Bo', seat: 1 })).statusCode).toBe(409);
  const early = await open(url, { id, ...joined.json() });
  expect([early.legalCommands(), (await early.send({ type: 'endTurn' })).code]).toEqual([[], 'notStarted']);

  const first = await open(url, { id, ...(await post(app, `/api/matches/${id}/join`, { name: 'Bo' })).json() });
  expect((await post(app, `/api/matches/${id}/join`, { name: 'Cy' })).statusCode).toBe(409);
  expect(await first.send({ type: 'endTurn' })).toEqual({ ok: true, seq: 1 });
  await eventually(() => early.legalCommands()).toContainEqual({ type: 'endTurn' });
  expect((await app.inject(`/api/matches/${id}`)).json()).toMatchObject({
    id,
    game: 'druids',
    status: 'running',
    seq: 1,
    seats: [
      { name: 'Bo', connected: true },
      { name: 'Ada', connected: true },
    ],
  });
});

test('an unknown match is a 404 everywhere, never a new match', async () => {
  const { app, url, metric } = await startServer();
  const answers = [
    await app.inject('/api/matches/nope'),
    await post(app, '/api/matches/nope/join', { name: 'Ada' }),
    await app.inject('/api/matches/nope/replay'),
  ];
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([404, 404, 404]);
  await expect(open(url, { id: 'nope' })).rejects.toMatchObject({ code: 'notFound' });
  expect(await metric('tilewright_matches_in_memory')).toBe(0);
});

test('a match takes a shipped map by name, or a whole one', async () => {
  const { api } = shared;
  const seatsOn = async (request) =>
    (({ map, seats }) => [map, seats.length])(await api.info(await api.create({ game: 'druids', ...request })));
  expect(await seatsOn({ seats: 3 })).toEqual(['Three Crowns', 3]);
  expect(await seatsOn({ map: 'old-grove', seats: 2 })).toEqual(['Old Grove', 2]);
  expect(await seatsOn({ map: { ...druids.maps.get('four-winds'), name: '<b>Mine</b>' } })).toEqual(['<b>Mine</b>', 4]);
});

test.each([
  [{ game: 'chess' }, 400, 'There is no game "chess". This server has: druids, skirmish, tally.'],
  [{ game: 'druids', map: '../../package.json' }, 400, 'druids has no map'],
  [{ game: 'druids', seats: 5 }, 400, 'druids is for 2 to 4 seats, not 5.'],
  [{ game: 'tally', seats: 17 }, 400, 'MAX_SEATS'],
  [{ game: 'druids', seats: ['human', 'cat'] }, 400, 'a list of "human" and "bot"'],
  [{ game: 'druids', seats: 2, teams: [0] }, 400, 'teams must name a team for each of the 2 seats.'],
  [{ game: 'druids', seed: 7 }, 400, 'Unrecognized key: "seed"'],
  [{ game: 'druids', clock: { turnSeconds: 0 } }, 400, 'clock.turnSeconds'],
  [{ game: 'tally', map: rowsMap(['.?']) }, 400, 'terrain[0] has "?", which is not in the legend.'],
  [{ game: 'tally', map: rowsMap(['.'.repeat(513)]) }, 413, 'MAX_UPLOAD_SIDE'],
  [{ game: 'tally', map: { name: 'x'.repeat(MAX_UPLOAD_BYTES + 2000) } }, 413, 'MAX_UPLOAD_BYTES'],
])('a bad request for a match is refused: %#', async (request, status, message) => {
  const { statusCode, body } = await post(shared.app, '/api/matches', request);
  expect([statusCode, JSON.parse(body).message]).toEqual([status, expect.stringContaining(message)]);
});

test('names are text of up to 40 characters, in any script', async () => {
  const { api } = shared;
  const id = await api.create({ game: 'tally', seats: 3 });
  for (const [name, message] of [
    ['x'.repeat(41), 'MAX_NAME_LENGTH'],
    [' ', 'empty'],
    ['a\0b', 'control'],
    [7, 'expected string'],
  ]) {
    await expect(api.join(id, name)).rejects.toThrow(message);
  }
  const names = ['🦉'.repeat(40), `'); DROP TABLE "Match"; <b>`];
  for (const name of names) await api.join(id, name);
  expect((await api.info(id)).seats.map(({ name }) => name)).toEqual([...names, null]);
});

test('of any number of joins racing for a seat, one wins, also on a match that is not in memory', async () => {
  const first = await startServer();
  const id = await first.api.create({ game: 'tally', seats: 4 });
  const { api } = await first.restart();
  const race = async (seat) => {
    const results = await Promise.allSettled(Array.from({ length: 30 }, (_, n) => api.join(id, `Racer ${n}`, seat)));
    expect(new Set(results.flatMap(({ reason }) => reason?.code ?? []))).toEqual(new Set(['conflict']));
    return results.flatMap(({ value }) => value?.seat ?? []).sort();
  };
  expect(await race(2)).toEqual([2]);
  expect(await race(undefined)).toEqual([0, 1, 3]);
});

test('the lobby lists public matches alone, in pages', async () => {
  const { api } = await startServer();
  await api.create({ game: 'tally' });
  const ids = await Promise.all(
    Array.from({ length: 25 }, () => api.create({ game: 'tally', seats: 1, public: true })),
  );
  await api.join(ids[0], 'Ada');
  const first = await api.list('waiting');
  const second = await api.list('waiting', first.next);
  expect([first.matches.length, second.next]).toEqual([20, null]);
  expect([...first.matches, ...second.matches].map(({ id }) => id).sort()).toEqual(ids.slice(1).sort());
  expect((await api.list('running')).matches).toMatchObject([{ id: ids[0], map: 'Plain' }]);
});

test('quick match pairs those who ask, however many ask at once', async () => {
  const { api } = await startServer();
  const tickets = await Promise.all(Array.from({ length: 10 }, (_, n) => api.quickMatch('druids', `Player ${n}`)));
  const infos = await Promise.all([...new Set(tickets.map(({ id }) => id))].map((id) => api.info(id)));
  expect(infos.map(({ status }) => status)).toEqual(new Array(5).fill('running'));
});

test('quick match pairs nobody with someone who has gone', async () => {
  const { api, url } = await startServer();
  const gone = await api.quickMatch('druids', 'Ada');
  (await open(url, gone)).close();
  await eventually(async () => (await api.info(gone.id)).seats[0].connected).toBe(false);
  expect((await api.quickMatch('druids', 'Bo')).id).not.toBe(gone.id);
});

test('a seat can be left before the start, or given to a bot', async () => {
  const { api, url } = await startServer({ botDelayMs: 0 });
  const id = await api.create({ game: 'tally', seats: 3, teams: [0, 1, 0] });
  const [stays, leaves] = [await api.join(id, 'Ada', 1), await api.join(id, 'Bo', 2)];
  await api.leave(leaves);
  await expect(open(url, leaves)).rejects.toMatchObject({ code: 'badToken' });
  await expect(api.addBot(leaves)).rejects.toMatchObject({ code: 'badToken' });
  await expect(api.addBot(stays, 1)).rejects.toMatchObject({ code: 'conflict' });

  const session = await open(url, stays);
  await api.addBot(stays);
  await api.addBot(stays);
  await eventually(() => session.view.turn.active).toEqual([1]);
  await expect(api.leave(stays)).rejects.toThrow('resign instead');
  await session.send(RESIGN);
  expect(session.view.outcome).toEqual({ winners: [0, 2] });
});

test('bots play on by themselves, across a restart too', async () => {
  const first = await startServer();
  const id = await first.api.create({ game: 'druids', seats: ['greedy', 'greedy'] });
  await eventually(async () => (await first.api.info(id)).seq).toBeGreaterThan(5);
  const { api } = await first.restart();
  const { seq } = await api.info(id);
  await eventually(async () => (await api.info(id)).seq).toBeGreaterThan(seq + 5);
});

test('everyone sees who is connected, and a spectator can only watch', async () => {
  const { url } = shared;
  const {
    id,
    sessions: [ada, bo],
  } = await startMatch(url);
  const spectator = await open(url, { id });
  bo.close();
  await eventually(() => [ada.info.spectators, ...ada.info.seats.map(({ connected }) => connected)]).toEqual([
    1,
    true,
    false,
  ]);
  expect([(await spectator.send(ADD)).code, (await spectator.say('Hi')).code]).toEqual(['spectator', 'spectator']);
  await ada.send(ADD);
  await eventually(() => spectator.view).toMatchObject({ seat: null, state: { total: 1 } });
});

test('chat is stored, stays text, and is read in pages', async () => {
  const first = await startServer();
  const {
    id,
    sessions: [ada, bo],
  } = await startMatch(first.url);
  const texts = ['<script>alert(1)</script>', '💬'.repeat(500), 'third'];
  for (const text of texts) expect(await ada.say(text)).toEqual({ ok: true });
  expect((await ada.say('x'.repeat(501))).reason).toContain('MAX_CHAT_LENGTH');

  const { app, url } = await first.restart();
  const { chat } = await open(url, { id });
  expect(chat).toMatchObject(texts.map((text) => ({ seat: 0, name: 'Player 0', text })));
  await eventually(() => bo.connection).toBe('connected');
  expect(bo.chat).toEqual(chat);
  expect((await app.inject(`/api/matches/${id}/chat?limit=1&before=${chat[2].id}`)).json().lines).toEqual([chat[1]]);
});

test('"my matches" says whose turn it is, to the holder of the token alone', async () => {
  const first = await startServer();
  const [one, two] = [await startMatch(first.url), await startMatch(first.url)];
  await two.sessions[0].send(PASS);
  for (const session of [...one.sessions, ...two.sessions]) session.close();
  const { api, metric } = await first.restart();
  const mine = await api.myMatches([
    one.tickets[0],
    two.tickets[0],
    { id: one.id, token: 'guess' },
    { id: 'gone', token: 'x' },
  ]);
  expect(mine).toMatchObject([
    { id: one.id, seat: 0, yourTurn: true },
    { id: two.id, active: [1], yourTurn: false },
  ]);
  expect(await metric('tilewright_matches_in_memory')).toBe(0);
});

test('a seat can resign out of turn, and a rematch keeps each seat for its player', async () => {
  const { api, url } = shared;
  const { tickets, sessions } = await startMatch(url, {
    game: 'druids',
    map: 'stepping-stones',
    clock: { turnSeconds: 60 },
  });
  await expect(api.rematch(tickets[0])).rejects.toThrow('not over yet');
  expect(await sessions[1].send(RESIGN)).toEqual({ ok: true, seq: 1 });
  expect([sessions[1].view.outcome, sessions[1].view.actors.map(({ seat }) => seat)]).toEqual([
    { winners: [0] },
    [0, 0],
  ]);

  const [again, twice] = await Promise.all([api.rematch(tickets[1]), api.rematch(tickets[1])]);
  expect(twice).toEqual(again);
  await eventually(() => sessions[0].info.rematchId).toBe(again.id);
  await expect(api.join(again.id, 'Stranger')).rejects.toMatchObject({ code: 'conflict' });
  await api.leave(again);
  expect((await api.info(again.id)).seats).toMatchObject([
    { name: null, reserved: true },
    { name: null, reserved: false },
  ]);
  for (const ticket of tickets) await api.rematch(ticket);
  expect(await api.info(again.id)).toMatchObject({
    status: 'running',
    map: 'Stepping Stones',
    clock: { turnSeconds: 60 },
    seats: [{ name: 'Player 0' }, { name: 'Player 1' }],
  });
});
