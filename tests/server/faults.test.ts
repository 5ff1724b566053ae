import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom, loadMatch } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { expect, test } from 'vitest';
import { hashJson } from '../../packages/engine/match/hash.js';
import { IS_LONG } from '../support/forms.js';
import { startProxy } from '../support/proxy.js';
import { serve } from '../support/server-process.js';
import { eventually, newDatabase, open, openSql, startMatch, startServer } from '../support/service.js';

const [KILLS, MOST_COMMANDS_BETWEEN] = IS_LONG ? [30, 200] : [4, 50];
const MATCHES = 8;

/** Plays at random for as long as `load.on`, and notes each answer and each view that the server confirmed. */
function watchAndPlay(session, random, load) {
  const [acknowledged, shown] = [[], new Map()];
  let [unanswered, wake] = [false, () => {}];
  session.subscribe((view) => {
    if (!unanswered) shown.set(session.seq, hashJson(view));
    wake();
  });
  const done = (async () => {
    while (load.on) {
      const legal = session.legalCommands();
      if (legal.length === 0) {
        await Promise.race([new Promise((resolve) => (wake = resolve)), sleep(200)]);
        continue;
      }
      // Undo is legal again after itself, so a repeat that ran twice would not be refused, but counted.
      const command = session.view.turn.undoable > 1 && random.chance(0.4) ? { type: 'undo' } : random.pick(legal);
      unanswered = true;
      const result = await session.send(command);
      unanswered = false;
      expect(result).toEqual({ ok: true, seq: expect.any(Number) });
      acknowledged.push({ seq: result.seq, seat: session.view.seat, command });
    }
  })();
  return { session, acknowledged, shown, done };
}

test(
  `${KILLS} kills under load, with connections dropping, lose nothing and double nothing`,
  { timeout: 900_000 },
  async () => {
    const file = newDatabase();
    const args = ['--no-rate-limit', '--log-level', 'warn'];
    let server = await serve(file, { args });
    const proxy = await startProxy(server.port);
    const random = createRandom(30);
    const load = { on: true };
    const matches = [];

    async function addMatch() {
      // Half of the clients predict, and half are told their legal commands.
      const { id, sessions } = await startMatch(
        proxy.url,
        { game: 'druids', map: 'old-grove' },
        matches.length % 2 ? { games: [druids] } : {},
      );
      matches.push({
        id,
        clients: [...sessions, await open(proxy.url, { id })].map((session) => watchAndPlay(session, random, load)),
      });
    }
    const running = () => matches.filter(({ clients }) => !clients[2].session.view.outcome);
    const answered = () =>
      matches.flatMap(({ clients }) => clients).reduce((sum, { acknowledged }) => sum + acknowledged.length, 0);
    async function letPlay() {
      const target = answered() + random.int(30, MOST_COMMANDS_BETWEEN);
      await eventually(async () => {
        while (running().length < MATCHES) await addMatch();
        return answered();
      }).toBeGreaterThan(target);
      await sleep(random.int(0, 30));
    }

    let repeats = 0;
    for (let kill = 0; kill < KILLS; kill++) {
      await letPlay();
      // Answers are lost for a moment, and then so are the connections.
      proxy.blocked.down = true;
      await sleep(random.int(0, 40));
      proxy.cut();
      proxy.blocked.down = false;
      await letPlay();
      repeats += Number(/result="repeat"} (\d+)/.exec(await (await fetch(`${server.url}/metrics`)).text())?.[1] ?? 0);
      await server.stop('SIGKILL');
      expect(server.log()).toBe('');
      if (kill + 1 < KILLS) server = await serve(file, { port: server.port, args });
    }
    load.on = false;
    server = await startServer({ file, port: server.port, rateLimit: false });
    await Promise.all(matches.flatMap(({ clients }) => clients.map(({ done }) => done)));
    expect(repeats).toBeGreaterThan(0);

    const sql = await openSql(file);
    expect(await sql.column('PRAGMA integrity_check')).toEqual(['ok']);
    for (const { id, clients } of matches) {
      const steps = (await sql.column(`SELECT data FROM Step WHERE matchId = '${id}' ORDER BY seq`)).map((data) =>
        JSON.parse(data),
      );
      const acknowledged = clients.flatMap((client) => client.acknowledged).sort((a, b) => a.seq - b.seq);
      expect(steps.map(({ seat, command }, index) => ({ seq: index + 1, seat, command }))).toEqual(acknowledged);

      // The rules run again, without the server: whatever any client was shown must be what they give.
      const [opening] = await sql.column(`SELECT save FROM Snapshot WHERE matchId = '${id}' AND opening`);
      const match = loadMatch(druids, JSON.parse(opening));
      steps.forEach(({ seat, command }, index) => {
        expect(match.submit(seat, command).ok).toBe(true);
        for (const { session, shown } of clients) {
          if (shown.has(index + 1)) expect(shown.get(index + 1)).toBe(hashJson(match.view(session.view.seat)));
        }
      });
      for (const { session, shown } of clients) {
        await eventually(() => session.view).toEqual(match.view(session.view.seat));
        expect(Math.max(0, ...shown.keys())).toBeLessThanOrEqual(steps.length);
      }
      expect((await open(server.url, { id })).view).toEqual(match.view(null));
    }
    console.log(`${KILLS} kills, ${answered()} commands in ${matches.length} matches, ${repeats} repeats answered.`);
  },
);
