import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { Api, LocalSession, TickReplaySession } from 'tilewright/client';
import { createMatch, realTime } from 'tilewright/engine';
import { Codec, FrameReader, Rerun } from '#engine';
import { skirmish } from 'tilewright/games';
import { expect, onTestFinished, test } from 'vitest';
import { pictureMap } from '../../games/skirmish/rules/match.fixture.js';
import { tilewright } from '../support/cli.js';
import { startProxy } from '../support/proxy.js';
import { serve, tempFolder } from '../support/server-process.js';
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
import { sideBySide } from './sharing.js';

const map = pictureMap([
  'k...$..............T............K..',
  '...................T...............',
  '...................T...............',
  'wws................T...........WWS.',
]);
const SKIRMISH = { game: 'skirmish', map };
const own = ({ view }, kind) => view.actors.filter((actor) => actor.seat === view.seat && actor.kind === kind);
const patrol = (session, x) =>
  session.send({ type: 'patrol', actors: own(session, 'soldier').map(({ id }) => id), to: { x, y: 3 } });
const tickOf = (session) => session.view.turn.tick;
const passes = (session, ticks) => eventually(() => tickOf(session)).toBeGreaterThan(tickOf(session) + ticks);

/** Pauses the match, and expects the session to hold the very view that the server makes afresh. */
async function expectServersView(url, session, ticket) {
  expect(await session.setPace({ paused: true })).toEqual({ ok: true });
  const { view } = session;
  expect(view).toEqual((await open(url, ticket)).view);
}

const check = sideBySide('matches in real time');

check(
  'each seat follows its own view by frames, through delay, a lost connection and a join in the middle',
  async () => {
    const { url, port } = await startServer();
    const proxy = await startProxy(port, { delayMs: 75 });
    const { id, tickets, sessions } = await startMatch(proxy.url, SKIRMISH);
    const [first, second] = sessions;
    expect(await patrol(first, 12)).toEqual({ ok: true, seq: 1 });
    expect(own(first, 'soldier')[0].orders).toMatchObject([{ type: 'patrol' }]);
    await passes(first, 10);

    proxy.blocked.down = true;
    const unanswered = second.send({ type: 'train', building: own(second, 'keep')[0].id, kind: 'worker' });
    await eventually(async () => (await new Api(url).info(id)).seq).toBe(2);
    proxy.cut();
    proxy.blocked.down = false;
    expect(await unanswered).toEqual({ ok: true, seq: 2 });
    await eventually(() => first.connection).toBe('connected');
    await passes(first, 15);
    expect(own(second, 'keep')[0].queue).toEqual(['worker']);
    await expectServersView(url, first, tickets[0]);
    await expectServersView(url, second, tickets[1]);
  },
);

check(
  'no frame holds what its receiver cannot see, and spectators see through fog only where that is allowed',
  async () => {
    const { url, api } = await startServer();
    const { id, tickets, sessions } = await startMatch(url, SKIRMISH);
    const listeners = await Promise.all(
      [tickets[0].token, undefined].map((token) => rawSocket(url, { matchId: id, token })),
    );
    const heard = listeners.map(({ socket, first }) => {
      const codec = new Codec(first.words);
      const news = [codec.unpack(first.view)];
      const reader = new FrameReader(codec, news[0]);
      socket.on('f', (frame) => news.push(reader.read(frame)));
      return news;
    });
    const foe = sessions[1];
    await patrol(foe, 25);
    await foe.send({ type: 'gather', actors: own(foe, 'worker').map((worker) => worker.id), at: { x: 19, y: 1 } });
    await eventually(() => heard.map((news) => news.length > 30)).toEqual([true, true]);
    for (const news of heard) {
      expect(
        news.slice(1).flatMap(({ patch, events }) => [...patch.filter(([name]) => name !== 'turn.tick'), ...events]),
      ).toEqual([]);
      for (const actor of foe.view.actors) expect(JSON.stringify(news)).not.toContain(String(actor.id));
      expect(news[0].seats[1]).toEqual({ team: 1, out: false });
    }
    await expect(api.viewReplay(id, tickets[0].token)).rejects.toThrow('once it is over');

    const shown = await startMatch(url, { ...SKIRMISH, openFog: true });
    const { view } = await open(url, { id: shown.id });
    expect([view.actors.length, view.fog, view.actors.some((actor) => 'orders' in actor)]).toEqual([
      map.actors.length,
      undefined,
      false,
    ]);
  },
);

check(
  'players pause and resume; the speed is for one who plays bots; and it stands still with nobody there',
  async () => {
    const { url, api } = await startServer();
    const { id, tickets, sessions } = await startMatch(url, SKIRMISH);
    const [first, second] = sessions;
    expect((await first.setPace({ speed: 2 })).reason).toBe('The speed is fixed in a match between people.');
    expect((await first.setPace({ speed: 3 })).code).toBe('malformed');
    expect((await (await open(url, { id })).setPace({ paused: true })).code).toBe('spectator');
    await first.setPace({ paused: true });
    await eventually(() => second.pace).toEqual({
      running: false,
      pausedBy: 0,
      awaited: [],
      speed: 1,
      speedFixed: true,
    });
    const tick = tickOf(second);
    await sleep(200);
    expect([(await patrol(second, 25)).ok, tickOf(second)]).toEqual([true, tick]);
    await second.setPace({ paused: false });
    await passes(first, 2);

    for (const session of sessions) session.close();
    await eventually(async () => (await api.info(id)).pace.running).toBe(false);
    await passes(await open(url, tickets[1]), 2);
    await expect(api.create({ ...SKIRMISH, clock: { turnSeconds: 5 } })).rejects.toThrow('has no clock');

    const alone = await startMatch(url, { ...SKIRMISH, seats: ['human', 'bot'] });
    expect(await alone.sessions[0].setPace({ speed: 8 })).toEqual({ ok: true });
    await eventually(async () => (await api.info(alone.id)).seq).toBeGreaterThan(2);
    expect(alone.sessions[0].legalCommands().length).toBeGreaterThan(3);
  },
);

check('after kill -9 it comes back paused, with every acknowledged order and at most a second rewound', async () => {
  const database = newDatabase();
  let server = await serve(database);
  const { id, tickets, sessions } = await startMatch(server.url, SKIRMISH);
  await passes(sessions[0], 25);
  for (const session of sessions) session.close();

  for (let kill = 1; kill <= 3; kill++) {
    const players = await Promise.all(tickets.map((ticket) => open(server.url, ticket)));
    await passes(players[0], 7 * kill);
    const [keep] = own(players[0], 'keep');
    expect(await players[0].send({ type: 'rally', actors: [keep.id], to: { x: kill, y: 3 } })).toEqual({
      ok: true,
      seq: kill,
    });
    await passes(players[0], 11 * (kill - 1) - 1);
    await server.stop();
    await eventually(() => players[0].connection).toBe('reconnecting');
    const shown = tickOf(players[0]);
    for (const player of players) player.close();

    server = await (kill < 3 ? serve(database) : startServer({ file: database }));
    const back = await open(server.url, tickets[0]);
    expect([back.pace, own(back, 'keep')[0].rally]).toEqual([
      { running: false, pausedBy: null, awaited: [1], speed: 1, speedFixed: true },
      { x: kill, y: 3 },
    ]);
    const resumedAt = tickOf(back);
    expect(shown - resumedAt).toBeLessThanOrEqual(20);
    await sleep(200);
    expect(tickOf(back)).toBe(resumedAt);
    const other = kill === 2 ? await back.setPace({ paused: false }) : await open(server.url, tickets[1]);
    await passes(back, 2);
    for (const session of [back, other]) session.close?.();
  }
  expect((await new Api(server.url).info(id)).seq).toBe(3);
});

const counting = (overrides) =>
  tally({
    turns: realTime(),
    state: { total: 0, ticks: 0 },
    onTick: (world) => void world.state.ticks++,
    ...overrides,
  });

check('a shutdown rewinds nothing, and the match opens under new rules', async () => {
  const server = await startServer({ games: [counting()] });
  const { tickets, sessions } = await startMatch(server.url, { seats: 1 });
  await sessions[0].send(ADD);
  await passes(sessions[0], 8);
  const migrate = (save) => ({ ...save, state: { ...save.state, total: save.state.total + 100 } });
  let before;
  const later = await server.restart({ games: [counting({ version: 2, migrate, onTick: undefined })] }, () => {
    before = sessions[0].view.state.ticks;
    sessions[0].close();
  });
  expect((await open(later.url, tickets[0])).view.state).toEqual({ total: 101, ticks: before });
});

check('a match that left memory before a shutdown is not run again by new rules', async () => {
  const server = await startServer({ games: [counting()], idleSeconds: 0.2 });
  const { tickets, sessions } = await startMatch(server.url, { seats: 1 });
  await passes(sessions[0], 3);
  await sessions[0].setPace({ paused: true });
  await sessions[0].send(ADD);
  const { state } = sessions[0].view;
  sessions[0].close();
  await eventually(() => server.metric('tilewright_matches_in_memory')).toBe(0);
  const later = await server.restart({ games: [counting({ onTick: undefined })] });
  expect((await open(later.url, tickets[0])).view.state).toEqual(state);
});

check('while nothing can be stored it stands still, refuses commands, and then heals', async () => {
  const server = await startServer({ games: [counting()] });
  const { tickets, sessions } = await startMatch(server.url, { seats: 1 });
  const [session] = sessions;
  const sql = await openSql(server.file);
  await passes(session, 3);
  const refuse = (event) =>
    `CREATE TRIGGER no_${event.slice(0, 6)} BEFORE ${event} BEGIN SELECT RAISE(ABORT, 'disk full'); END;`;
  await sql.script(refuse('UPDATE ON "Match"') + refuse('INSERT ON "Step"'));
  const [stored] = await sql.column('SELECT tick FROM "Match"');
  await eventually(() => tickOf(session)).toBe(Number(stored) + 20);
  await sleep(400);
  expect(tickOf(session)).toBe(Number(stored) + 20);
  expect((await session.send(ADD)).code).toBe('unavailable');

  await sql.script('DROP TRIGGER no_UPDATE; DROP TRIGGER no_INSERT;');
  await eventually(() => tickOf(session)).toBeGreaterThan(Number(stored) + 30);
  expect([await session.send(ADD), session.view.state.total]).toEqual([{ ok: true, seq: 1 }, 1]);
  await expectServersView(server.url, session, tickets[0]);
});

check('a rule that fails on every tick is logged, and stops nothing', async () => {
  const lines = [];
  const onTick = () => {
    throw new Error('Oops.');
  };
  const server = await startServer({
    games: [counting({ onTick })],
    logger: { stream: { write: (line) => lines.push(line) } },
  });
  const { sessions } = await startMatch(server.url, { seats: 1 });
  await passes(sessions[0], 10);
  expect(lines.filter((line) => line.includes('Oops.'))).toHaveLength(1);
});

check('a finished match has a replay that verifies, and that seeks by its keyframes', async () => {
  const { url, api, file } = await startServer();
  const duel = pictureMap(['k..$..ss.......F.', '.................', '...ww............']);
  const { id, sessions } = await startMatch(url, { game: 'skirmish', map: duel, seats: ['human', 'bot'] });
  const [player] = sessions;
  await player.setPace({ speed: 8 });
  await player.send({ type: 'gather', actors: own(player, 'worker').map((worker) => worker.id), at: { x: 3, y: 0 } });
  await eventually(() => tickOf(player)).toBeGreaterThan(400);
  await player.send({
    type: 'attackMove',
    actors: own(player, 'soldier').map((soldier) => soldier.id),
    to: { x: 14, y: 2 },
  });
  await eventually(() => player.view.outcome).toEqual({ winners: [0] });
  expect(await api.info(id)).toMatchObject({ status: 'finished', outcome: { winners: [0] }, seq: 2 });

  const replay = await api.replay(id);
  const path = join(tempFolder(), 'replay.json');
  writeFileSync(path, JSON.stringify(replay));
  expect((await tilewright(['replay', 'verify', path])).stdout).toContain(`ok (2 commands, hash ${replay.hash})`);
  expect(replay.keyframes.map(({ save }) => save.turn.tick).slice(0, 2)).toEqual([0, 600]);

  const session = new TickReplaySession(skirmish, replay, 0);
  for (const tick of [610, 590, 598, 606, 30, session.end]) {
    const straight = new Rerun(skirmish, replay.keyframes[0], replay.commands);
    straight.runTo(tick);
    session.seek(tick);
    expect(session.view).toEqual(straight.match.view(0));
  }
  expect(session.view).toEqual(player.view);

  // Rules that do something else are put right at the next keyframe.
  const drifting = new TickReplaySession(
    skirmish,
    { ...replay, commands: replay.commands.with(0, { ...replay.commands[0], command: { type: 'stop' } }) },
    0,
  );
  for (const tick of [595, 605]) for (const each of [session, drifting]) each.seek(tick);
  expect(drifting.view).toEqual(session.view);

  await (await openSql(file)).run(`UPDATE "Keyframe" SET save = x'00' WHERE tick > 600`);
  expect((await open(url, { id })).view.turn.tick).toBeGreaterThan(600);
});

check('a keyframe of a newer format is not taken for a damaged one', async () => {
  const server = await startServer({ games: [counting()] });
  const { id, sessions } = await startMatch(server.url, { seats: 1 });
  sessions[0].close();
  const newer = gzipSync('{ "format": 2 }').toString('hex');
  const sql = await openSql(server.file);
  const { url } = await server.restart({}, () => sql.run(`UPDATE "Keyframe" SET save = x'${newer}'`));
  await expect(open(url, { id })).rejects.toThrow('state has format 2, from a newer Tilewright');
});

check('a local match plays against bots, pauses, and is saved to go on from', async () => {
  const session = await LocalSession.open(skirmish, createMatch({ game: skirmish, map: 'two-fords' }).save(), {
    seat: 1,
  });
  onTestFinished(() => session.close());
  expect(await patrol(session, 3)).toMatchObject({ ok: false, code: 'illegal' });
  await session.setPace({ paused: false, speed: 8 });
  await passes(session, 40);
  await session.setPace({ paused: true });
  const save = await session.save();
  expect(save.actors.filter(({ seat, orders }) => seat === 0 && orders.length > 0)).toHaveLength(4);
  const later = await LocalSession.open(skirmish, save, { seat: 1 });
  onTestFinished(() => later.close());
  expect(later.view).toEqual(session.view);
  await expect(LocalSession.open(skirmish, { ...save, actors: 7 })).rejects.toThrow('damaged');
});

// Alone, since it blocks the thread.
test('ticks that take too long slow the match down, and leave no debt to race through', async () => {
  const starts = [];
  const onTick = ({ turn }) => {
    starts[turn.tick] = performance.now();
    if (turn.tick <= 15) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);
  };
  const server = await startServer({ games: [counting({ onTick })] });
  const { sessions } = await startMatch(server.url, { seats: 1 });
  expect((await sessions[0].send(ADD)).ok).toBe(true);
  expect(tickOf(sessions[0])).toBeLessThan(15);
  await eventually(() => tickOf(sessions[0])).toBeGreaterThan(31);
  // The slow ticks fell 21 behind. A bound from below holds however busy the machine is.
  expect(starts[30] - starts[16]).toBeGreaterThan(9 * 50);
});
