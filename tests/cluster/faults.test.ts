import { setTimeout as sleep } from 'node:timers/promises';
import { Api } from 'tilewright/client';
import { createRandom, loadMatch } from 'tilewright/engine';
import { Rerun } from '#engine';
import { druids, skirmish } from 'tilewright/games';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { balance, Node } from '../../bench/cluster/node.js';
import { hashJson } from '../../packages/engine/match/hash.js';
import { LEASE_MS } from '../../packages/server/store/lease.js';
import { closing, query, useServices } from '../support/cluster.js';
import { eventually, open, rawSocket } from '../support/service.js';

const services = useServices();
const random = createRandom(8);
let database;
let nodes = [];

beforeAll(async () => {
  database = services().newDatabase();
  const args = ['--database', database, '--redis', services().redisUrl, '--no-rate-limit', '--bot-delay-ms', '50'];
  nodes = [await Node.create(args), await Node.create(args), await Node.create(args)];
  await Promise.all(nodes.map((node) => node.start()));
});
afterAll(() => Promise.all(nodes.map((node) => node.stop('SIGKILL'))));

const health = (node) =>
  fetch(`${node.url}/healthz`).then(async (response) => [response.status, (await response.json()).message]);
const allWell = () => eventually(() => Promise.all(nodes.map(health))).toEqual(nodes.map(() => [200, undefined]));

function nextCommand({ view }) {
  if (view.game === 'skirmish') {
    const actors = view.actors.filter(({ seat, kind }) => seat === view.seat && kind === 'worker').map(({ id }) => id);
    const [{ x, y }] = view.actors.filter(({ seat, kind }) => seat === view.seat && kind === 'keep');
    return {
      type: 'move',
      actors,
      to: { x: Math.max(0, x + random.int(-3, 5)), y: Math.max(0, y + random.int(-3, 5)) },
    };
  }
  if (!view.turn.active.includes(view.seat)) return undefined;
  // Undo is legal again after itself, so a repeat that ran twice would not be refused, but counted.
  return view.turn.undoable > 1 ? { type: 'undo' } : undefined;
}

/** Plays for as long as `load.on`, and notes each answer and each view that it was shown. */
function play(session, load) {
  const client = { session, acknowledged: [], refusals: [], shown: [] };
  session.subscribe((view) => client.shown.push({ seq: session.seq, hash: view.game === 'druids' && hashJson(view) }));
  client.done = (async () => {
    for (; load.on; await sleep(60)) {
      const harmless = session
        .legalCommands()
        .filter(({ type }) => ['endTurn', 'bridge', 'shift', 'recruit'].includes(type));
      const fallback = harmless.length > 0 && (random.chance(0.2) ? { type: 'endTurn' } : random.pick(harmless));
      const command = nextCommand(session) ?? fallback;
      const result = command && (await session.send(command));
      if (result.ok) client.acknowledged.push({ seq: result.seq, seat: session.view.seat, command });
      else if (result) client.refusals.push(result);
    }
  })();
  return client;
}

/** Two matches of each game that the first node owns: one with a player on it, and one with both on the others. */
async function startLoad() {
  await allWell();
  const doors = await Promise.all(
    nodes.map(async (_, first) => closing(await balance([...nodes.slice(first), ...nodes.slice(0, first)]))),
  );
  const api = new Api(nodes[0].url);
  const load = { on: true, matches: [] };
  onTestFinished(() => void (load.on = false));
  for (const game of [druids, skirmish]) {
    for (const first of [0, 1]) {
      const id = await api.create({ game: game.name, seats: 2 });
      const tickets = [await api.join(id, 'Ada'), await api.join(id, 'Grace')];
      const options = { games: first === 0 ? [game] : [], predict: false };
      const sessions = await Promise.all(tickets.map((ticket, seat) => open(doors[first + seat].url, ticket, options)));
      load.matches.push({ id, game, clients: sessions.map((session) => play(session, load)) });
    }
  }
  await goesOn(load);
  return load;
}

/** Waits until each player has had more commands stored, and ticks run. */
async function goesOn({ matches }) {
  const clients = matches.flatMap((match) => match.clients);
  const progress = () =>
    clients.flatMap(({ acknowledged, session }) => [acknowledged.length, session.view.turn.tick ?? Infinity]);
  const before = progress();
  await eventually(() => progress().map((now, place) => now === Infinity || now > before[place] + 1)).toEqual(
    before.map(() => true),
  );
}

/** What the players were told is just what the database holds, and running that again gives their views. */
async function expectNothingLost(load, mayBeRefused = false) {
  await goesOn(load);
  load.on = false;
  for (const { id, game, clients } of load.matches) {
    await Promise.all(clients.map(({ done }) => done));
    const refusals = clients.flatMap((client) => client.refusals);
    expect(refusals.filter(({ code }) => !mayBeRefused || code !== 'unavailable')).toEqual([]);
    const steps = (await query(database, 'SELECT data FROM "Step" WHERE "matchId" = $1 ORDER BY seq', [id])).map(
      ({ data }) => JSON.parse(data),
    );
    const acknowledged = clients.flatMap((client) => client.acknowledged).sort((a, b) => a.seq - b.seq);
    expect(steps.map(({ seat, command }, index) => ({ seq: index + 1, seat, command }))).toEqual(acknowledged);

    const [{ save }] = await query(database, 'SELECT save FROM "Snapshot" WHERE "matchId" = $1 AND opening', [id]);
    let match = loadMatch(game, JSON.parse(save));
    if (game === skirmish) {
      expect(await clients[0].session.setPace({ paused: true })).toEqual({ ok: true });
      const rerun = new Rerun(game, { seq: 0, save: match.save() }, steps);
      expect(rerun.runTo(clients[0].session.view.turn.tick)).toBeUndefined();
      ({ match } = rerun);
    } else {
      steps.forEach(({ seat, command }, index) => {
        expect(match.submit(seat, command).ok).toBe(true);
        for (const { session, shown } of clients)
          for (const { hash } of shown.filter(({ seq }) => seq === index + 1))
            expect(hash).toBe(hashJson(match.view(session.view.seat)));
      });
    }
    for (const { session, shown } of clients) {
      await eventually(() => session.view).toEqual(match.view(session.view.seat));
      const seqs = [...shown.map(({ seq }) => seq), steps.length];
      expect(seqs).toEqual(seqs.toSorted((a, b) => a - b));
    }
  }
}

const rowOf = async (id) =>
  (await query(database, 'SELECT seq, tick, status, "leaseId" FROM "Match" WHERE id = $1', [id]))[0];

test('kill -9 of the owner: its matches move, with the bots, clocks and ticks of those that nobody is watching', async () => {
  const api = new Api(nodes[0].url);
  const timed = await api.create({ game: 'druids', seats: 2, clock: { turnSeconds: 3 } });
  const load = await startLoad();
  for (const name of ['Ada', 'Grace']) await api.join(timed, name);
  const bots = await api.create({ game: 'druids', map: 'old-grove', seats: Array(4).fill('random') });
  const ticking = await api.create({ game: 'skirmish', seats: ['bot', 'bot'] });
  await nodes[0].stop('SIGKILL');
  const before = await Promise.all([timed, bots, ticking].map(rowOf));
  await eventually(async () => {
    const [clock, bot, ticks] = await Promise.all([timed, bots, ticking].map(rowOf));
    return [clock.seq > before[0].seq, bot.seq > before[1].seq, ticks.tick > before[2].tick];
  }).toEqual([true, true, true]);
  await expectNothingLost(load);
  // They would run through the other tests.
  await query(database, `UPDATE "Match" SET status = 'deleting', "leaseId" = NULL WHERE id = ANY($1)`, [
    [timed, bots, ticking],
  ]);
  await nodes[0].start();
});

test('SIGSTOP of the owner past its lease, and SIGCONT: it stores and tells nothing stale, and serves again', async () => {
  const load = await startLoad();
  const [{ id }] = load.matches;
  const { leaseId } = await rowOf(id);
  nodes[0].isHealthy = false;
  nodes[0].signal('SIGSTOP');
  await eventually(() => query(database, 'SELECT id FROM "Lease" WHERE id = $1', [leaseId])).toEqual([]);
  await goesOn(load);
  nodes[0].signal('SIGCONT');
  nodes[0].isHealthy = true;
  await expectNothingLost(load);
  expect(nodes[0].log).toContain('the lease has run out');
  expect((await open(nodes[0].url, { id })).seq).toBe((await rowOf(id)).seq);
});

test('a rolling restart hands each lease back, and loses nothing', async () => {
  const load = await startLoad();
  for (const node of nodes) {
    expect(await node.stop('SIGTERM')).toBe(0);
    expect(await query(database, 'SELECT id FROM "Lease"')).toHaveLength(2);
    await Promise.all([goesOn(load), node.start()]);
  }
  await expectNothingLost(load);
});

test.each([
  ['Redis', () => services().redis, 'SIGKILL', /Redis does not answer/],
  ['PostgreSQL', () => services().postgres, 'SIGQUIT', /database (cannot be read|does not answer)/],
])(
  'while %s is down, commands are refused for now and health says so; then all heals',
  async (_name, daemon, signal, words) => {
    const load = await startLoad();
    const api = new Api(nodes[0].url);
    const sitDown = async () => api.join(await api.create({ game: 'druids', seats: ['human', 'random'] }), 'Ada');
    const patient = await open(nodes[1].url, await sitDown());
    const { id, token } = await sitDown();
    const { socket } = await rawSocket(nodes[1].url, { matchId: id, token });
    await daemon().stop(signal);
    let restart;
    onTestFinished(() => restart ?? daemon().start());
    await eventually(() => Promise.all(nodes.map(health))).toEqual(
      nodes.map(() => [503, expect.stringMatching(words)]),
    );
    const refusal = { ok: false, code: 'unavailable', reason: expect.stringMatching(words) };
    await eventually(() => socket.emitWithAck('c', 'early', 0, { type: 'endTurn' })).toMatchObject(refusal);
    await expect(new Api(nodes[1].url).join(id, 'Late')).rejects.toMatchObject({ code: 'busy' });
    // A try that is under way as a lease runs out is in doubt, and a session then waits for the end of the outage.
    await sleep(LEASE_MS + 500);
    expect(await patient.send({ type: 'endTurn' })).toEqual(refusal);
    await (restart = daemon().start());
    await allWell();
    expect(await patient.send({ type: 'endTurn' })).toEqual({ ok: true, seq: 1 });
    expect((await rowOf(id)).seq).toBe(0);
    await expectNothingLost(load, true);
  },
);

test('a short restart of PostgreSQL loses nothing', async () => {
  const load = await startLoad();
  await services().postgres.stop('SIGINT');
  await services().postgres.start();
  await expectNothingLost(load, true);
});
