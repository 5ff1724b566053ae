import { isDeepStrictEqual } from 'node:util';
import {
  applyPatch,
  command,
  createMatch,
  createRandom,
  MAX_COMMAND_BYTES,
  roundRobin,
  simultaneous,
} from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { describe, expect, test } from 'vitest';
import { spyGame, spyMap } from '../../packages/engine/match/games.fixture.js';
import { startProxy } from '../support/proxy.js';
import { ADD, eventually, open, openSql, PASS, rawSocket, startMatch, startServer, tally } from '../support/service.js';
import { reaches, useServer } from './sharing.js';

const spies = spyGame(roundRobin());
const shared = useServer([druids, tally(), spies]);

/** Node compares many times faster, and Vitest says better what differs. */
const expectEqual = (actual, expected) => isDeepStrictEqual(actual, expected) || expect(actual).toEqual(expected);

test.each([
  ['with the rules', { games: [druids] }],
  ['without them', {}],
])('sessions %s have the views and legal commands of a local match', async (_name, options) => {
  const { url } = shared;
  const { sessions } = await startMatch(url, { game: 'druids' }, options);
  const local = createMatch({ game: druids });
  const random = createRandom(5);
  let followed = sessions[0].view;
  sessions[0].subscribe((view, { patch }) => (followed = patch ? applyPatch(followed, patch) : view));

  for (let seq = 1; seq <= 250 && !local.outcome; seq++) {
    const [seat] = local.activeSeats;
    const given = local.turn.undoable > 0 && random.chance(0.1) ? { type: 'undo' } : local.sampleCommand(seat, random);
    local.submit(seat, given);
    expect(await sessions[seat].send(given)).toEqual({ ok: true, seq });
    expect(await reaches(sessions[1 - seat], seq)).toBe(seq);
    for (const each of [0, 1]) {
      expectEqual(sessions[each].view, local.view(each));
      expectEqual(sessions[each].legalCommands(), [...local.legalCommands(each)]);
    }
    expectEqual(followed, local.view(0));
  }
});

test('every command gets an answer, with a typed reason when refused', async () => {
  const crash = command({
    run: () => {
      throw new Error('the ace is on top');
    },
  });
  const { url } = await startServer({ games: [tally({ commands: { crash, add: command({ run() {} }) } })] });
  const {
    id,
    tickets,
    sessions: [ada, bo],
  } = await startMatch(url);
  const refusalOf = async (session, given) => (({ code, reason }) => `${code}: ${reason}`)(await session.send(given));
  expect(await refusalOf(bo, ADD)).toBe('notYourTurn: It is not your turn.');
  expect(await refusalOf(ada, { type: 'undo' })).toMatch(/^illegal/);
  expect(await refusalOf(ada, { type: 'timeOut' })).toMatch(/^malformed: There is no command/);
  for (const given of [null, undefined, 7, [], { type: 1 }]) expect(await refusalOf(ada, given)).toMatch(/^malformed/);
  expect(await refusalOf(ada, { type: 'add', pad: 'x'.repeat(20 * MAX_COMMAND_BYTES) })).toContain('MAX_COMMAND_BYTES');
  expect(await refusalOf(ada, { type: 'crash' })).toBe(
    "ruleFailed: The game's rules failed on that command, so nothing has changed.",
  );

  const { socket } = await rawSocket(url, { matchId: id, token: tickets[0].token });
  socket.emit('c', 'no-answer-wanted', 0, ADD);
  expect(
    (await socket.emitWithAck('c', 'big', 0, { type: 'add', pad: '€'.repeat(MAX_COMMAND_BYTES / 2) })).reason,
  ).toContain('MAX_COMMAND_BYTES');
  for (const message of [['c'], ['c', {}, 0, ADD], ['c', 'a', -1, ADD], ['say', {}], ['dance']]) {
    expect((await socket.emitWithAck(...message)).code).toBe('malformed');
  }
  expect(bo.seq).toBe(0);
});

test('a choice that throws while legal commands are listed does not turn a stored command into a refusal', async () => {
  const refuseAll = (board) => board.state.total === 1 && board.missing.field;
  const add = command({ refuseAll, run: (world) => void world.state.total++ });
  const { url } = await startServer({ games: [tally({ commands: { add } })] });
  const {
    tickets,
    sessions: [ada],
  } = await startMatch(url);
  expect([await ada.send(ADD), ada.view.state.total, ada.legalCommands()]).toEqual([{ ok: true, seq: 1 }, 1, []]);
  expect((await (await open(url, tickets[0])).send({ type: 'resign' })).ok).toBe(true);
});

test("two seats' simultaneous commands both count", async () => {
  const { url } = await startServer({ games: [tally({ turns: simultaneous() })] });
  const { sessions } = await startMatch(url, { seats: 4 });
  for (let round = 1; round <= 10; round++) {
    const results = await Promise.all(sessions.map((session) => session.send(ADD)));
    expect(results.map(({ seq }) => round * 4 - seq).sort()).toEqual([0, 1, 2, 3]);
  }
  await eventually(() => sessions.map(({ view }) => view.state.total)).toEqual([40, 40, 40, 40]);
});

describe('a retry is applied once', () => {
  test.each([
    ['the command was lost', 'up', false],
    ['its answer was lost', 'down', false],
    ['its answer was lost and the server restarted', 'down', true],
  ])('when %s', async (_name, direction, restarts) => {
    const server = restarts ? await startServer() : shared;
    const proxy = await startProxy(server.port);
    const {
      id,
      sessions: [ada],
    } = await startMatch(proxy.url, {}, { games: [tally()] });
    proxy.blocked[direction] = true;
    const sent = [ada.send(ADD), ada.send(ADD)];
    await eventually(async () => (await server.api.info(id)).seq).toBe(direction === 'down' ? 1 : 0);
    if (restarts) await server.restart();
    proxy.cut();
    proxy.blocked[direction] = false;
    expect(await Promise.all(sent)).toEqual([
      { ok: true, seq: 1 },
      { ok: true, seq: 2 },
    ]);
    expect(ada.view.state.total).toBe(2);
  });

  test('however long ago it was first sent, and only for its own seat', async () => {
    const first = await startServer({ rateLimit: false });
    const { id, tickets, sessions } = await startMatch(first.url);
    // Left open, they would come back after the restart and take the seats from the sockets below.
    for (const session of sessions) session.close();
    const socketOf = async (url, seat) => (await rawSocket(url, { matchId: id, token: tickets[seat].token })).socket;
    const ada = await socketOf(first.url, 0);
    for (let seq = 0; seq < 250; seq++) await ada.emitWithAck('c', `id-${seq}`, seq, seq < 249 ? ADD : PASS);
    const { url, api } = await first.restart();
    expect(await (await socketOf(url, 0)).emitWithAck('c', 'id-3', 3, ADD)).toEqual({ ok: true, seq: 4 });
    await (await socketOf(url, 1)).emitWithAck('c', 'id-3', 3, ADD);
    expect((await api.info(id)).seq).toBe(251);
  });
});

test('a returning client is sent what it missed, or else a snapshot', async () => {
  const { url } = shared;
  const {
    id,
    sessions: [ada],
  } = await startMatch(url);
  for (let count = 0; count < 50; count++) await ada.send(ADD);
  const { first } = await rawSocket(url, { matchId: id });
  const welcomeAt = async (seq, epoch = first.epoch) =>
    (await rawSocket(url, { matchId: id, resume: { seq, epoch } })).first;
  expect((await welcomeAt(47)).missed).toHaveLength(3);
  for (const welcome of [await welcomeAt(2), await welcomeAt(51), await welcomeAt(50, 'another run')]) {
    expect([welcome.missed, typeof welcome.view]).toEqual([undefined, 'string']);
  }
});

test('reconnecting is automatic and visible, and brings the missed events', async () => {
  const server = shared;
  const proxy = await startProxy(server.port);
  const {
    id,
    sessions: [ada],
  } = await startMatch(server.url);
  await ada.send(ADD);
  const watcher = await open(proxy.url, { id });
  // Its own arrival is announced, and the answer to its line comes after that.
  await eventually(() => ada.info.spectators).toBe(1);
  await watcher.say('Hello');
  const heard = [];
  watcher.subscribe((_view, { events }) => heard.push(watcher.connection, ...events.map(({ type }) => type)));
  proxy.blocked.down = true;
  await ada.send(PASS);
  proxy.cut();
  proxy.blocked.down = false;
  await eventually(() => heard).toEqual(['reconnecting', 'connected', 'turnStarted']);
  expect(watcher.view.turn.active).toEqual([1]);
});

test('a valid token replaces a live connection, and a wrong one does not', async () => {
  const { url } = shared;
  const {
    id,
    tickets,
    sessions: [ada],
  } = await startMatch(url);
  await expect(open(url, { id, token: 'guess' })).rejects.toMatchObject({ code: 'badToken' });
  expect((await ada.send(ADD)).ok).toBe(true);
  const moved = await open(url, tickets[0]);
  await eventually(() => [ada.connection, ada.farewell?.code]).toEqual(['closed', 'replaced']);
  expect([(await ada.send(ADD)).code, await moved.send(ADD)]).toEqual(['unavailable', { ok: true, seq: 2 }]);
});

describe('prediction', () => {
  const walk = (x, y) => ({ type: 'walk', who: 1, to: { x, y } });
  const guardOf = ({ view }) => [view.actors[0].x, view.actors[0].y];

  async function start(server = shared) {
    const {
      sessions: [ada],
    } = await startMatch(server.url, { game: 'spies', map: spyMap }, { games: [spies] });
    const events = [];
    ada.subscribe((_view, update) => events.push(...update.events.map(({ type }) => type)));
    return { server, ada, events };
  }

  test('shows moves at once, one on another, and their events once', async () => {
    const { ada, events } = await start();
    const sent = [ada.send(walk(2, 0)), ada.send(walk(5, 0)), ada.send({ type: 'flood', at: { x: 0, y: 0 } })];
    expect([guardOf(ada), ada.view.terrain[0][0], ada.seq]).toEqual([[5, 0], 'water', 0]);
    await Promise.all(sent);
    expect([guardOf(ada), ada.view.terrain[0][0], events]).toEqual([[5, 0], 'water', ['walked', 'walked']]);
  });

  test.each([{ type: 'gamble' }, { type: 'draw' }, { type: 'drop', at: { x: 0, y: 0 } }])(
    'leaves $type, and what follows it, to the server',
    async (given) => {
      const { ada } = await start();
      const { view } = ada;
      const sent = [ada.send(given), ada.send(walk(2, 0))];
      expect(ada.view).toBe(view);
      await Promise.all(sent);
      expect(guardOf(ada)).toEqual([2, 0]);
    },
  );

  test('is taken back cleanly when the server refuses', async () => {
    const { server, ada } = await start(await startServer({ games: [spies] }));
    const before = structuredClone(ada.view);
    const legal = ada.legalCommands();
    await (await openSql(server.file)).run('BEGIN IMMEDIATE');
    const sent = ada.send(walk(2, 0));
    expect(guardOf(ada)).toEqual([2, 0]);
    expect((await sent).code).toBe('unavailable');
    expect([ada.view, ada.legalCommands()]).toEqual([before, legal]);
  });
});
