import { setTimeout as sleep } from 'node:timers/promises';
import { simultaneous } from 'tilewright/engine';
import { expect } from 'vitest';
import { ADD, eventually, open, openSql, PASS, startMatch, startServer, tally } from '../support/service.js';
import { sideBySide } from './sharing.js';

const eventsOf = (session) => {
  const events = [];
  session.subscribe((_view, update) => events.push(...update.events));
  return events;
};

const check = sideBySide('clocks');

check('a turn takes its own time and then the bank, and by default a timeout ends it', async () => {
  const { url } = await startServer();
  const {
    sessions: [ada, bo],
  } = await startMatch(url, { clock: { turnSeconds: 1, bankSeconds: 60 } });
  await sleep(1300);
  await ada.send(ADD);
  await ada.send(PASS);
  await eventually(() => bo.info.clock.seats.map(({ running }) => running)).toEqual([false, true]);
  expect(bo.info.clock.seats[0]).toEqual({
    running: false,
    turnMs: 1000,
    bankMs: expect.toSatisfy((ms) => ms > 0 && ms <= 59_700),
  });

  const {
    sessions: [late],
  } = await startMatch(url, { clock: { turnSeconds: 1, bankSeconds: 0.5 } });
  const events = eventsOf(late);
  await eventually(() => events.slice(0, 2)).toEqual([
    { type: 'timedOut', seat: 0 },
    { type: 'turnStarted', seats: [1], round: 1 },
  ]);
  await eventually(() => late.info.clock.seats[0].bankMs).toBe(0);
});

check('clocks run while nobody is there, and the third timeout in a row resigns', async () => {
  const first = await startServer({ idleSeconds: 0.1 });
  const id = await first.api.create({ game: 'tally', seats: 2, clock: { turnSeconds: 1 } });
  for (const name of ['Ada', 'Bo']) await first.api.join(id, name);
  const { api } = await first.restart();
  await eventually(() => api.info(id)).toMatchObject({ status: 'finished', seq: 5, outcome: { winners: [1] } });
});

check('a game says what a timeout does', async () => {
  const onTimeout = (world, { inARow }) =>
    inARow < 2 ? world.state.total-- : world.finish({ winners: [1 - world.seat] });
  const { url } = await startServer({ games: [tally({ onTimeout })] });
  const {
    sessions: [ada],
  } = await startMatch(url, { clock: { turnSeconds: 1 } });
  await eventually(() => ada.view).toMatchObject({ state: { total: -1 }, outcome: { winners: [1] } });
});

check('among sealed orders, a timeout closes the late seat alone', async () => {
  const { url } = await startServer({ games: [tally({ turns: simultaneous() })] });
  const {
    sessions: [ada],
  } = await startMatch(url, { clock: { turnSeconds: 2 } });
  const events = eventsOf(ada);
  await ada.send(ADD);
  await eventually(() => ada.view.state.total).toBe(1);
  expect(events.filter(({ type }) => type === 'timedOut')).toEqual([{ type: 'timedOut', seat: 1 }]);
});

check('time used is kept across a restart, and downtime is charged to nobody', async () => {
  const first = await startServer();
  const startedAt = performance.now();
  const { id, tickets, sessions } = await startMatch(first.url, { clock: { turnSeconds: 100 } });
  for (const session of sessions) session.close();
  await sleep(500);
  const { url, api } = await first.restart({}, () => sleep(3000));
  const used = 100_000 - (await api.info(id)).clock.seats[0].turnMs;
  expect(used).toBeGreaterThanOrEqual(500);
  expect(used).toBeLessThanOrEqual(performance.now() - startedAt - 2990);
  expect((await (await open(url, tickets[0])).send(ADD)).ok).toBe(true);
});

check('time in which no command can be stored is charged to nobody', async () => {
  const { url, file } = await startServer();
  const sql = await openSql(file);
  const {
    sessions: [ada],
  } = await startMatch(url, { clock: { turnSeconds: 3 } });
  await sql.run('BEGIN IMMEDIATE');
  expect((await ada.send(ADD)).code).toBe('unavailable');
  await sleep(3200);
  await sql.run('ROLLBACK');
  await ada.say('Back?');
  await sleep(700);
  expect(await ada.send(ADD)).toEqual({ ok: true, seq: 1 });
});
