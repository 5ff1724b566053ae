import { createMatch } from 'tilewright/engine';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Database } from '../../packages/server/store/database.js';
import { Lease } from '../../packages/server/store/lease.js';
import { soleOwnership } from '../../packages/server/store/ownership.js';
import { Store } from '../../packages/server/store/store.js';
import { deleteSome, dueMatches, markForDeletion, staleMatches } from '../../packages/server/store/upkeep.js';
import { ADD, eventually, open, PASS, startMatch, startServer, tally } from './service.js';

export const ODD_TEXT = `"'\\ {a,b} NULL $1 ? é 漢 🧙 \u2028`;
const SILENT = { warn() {}, error() {} };
const seats = [{ kind: 'human', team: 0, name: ODD_TEXT, tokenHash: 'hash' }];
const save = createMatch({ game: tally(), seats: 1 }).save();

export const progressAt = (seq, changes) => ({
  seq,
  active: [0],
  outcome: null,
  clocks: null,
  dueAt: null,
  ...changes,
});
export const saveAt = (tick) => ({ ...save, turn: { ...save.turn, tick } });

/** A store with its hold on its matches, as a server has them. */
export async function openStore(url, node = 'node') {
  const database = await Database.open(url);
  const store = new Store(database, () => {});
  const ownership = database.isShared ? await Lease.take(store, node, SILENT) : soleOwnership(store);
  onTestFinished(async () => (await ownership.end(), database.close()));
  const create = (id, changes, map = { name: ODD_TEXT }) => {
    const fixed = {
      game: 'tally',
      version: 1,
      mapName: ODD_TEXT,
      seed: 'seed',
      status: 'running',
      access: 'public',
      seats,
    };
    return store.createMatch(
      { id, ...fixed, openFog: false, pace: null, rematchId: null, term: 0, ...progressAt(0), ...changes },
      map,
      ownership.leaseId,
    );
  };
  return { database, store, ownership, create };
}

/** What any database must do. `newDatabase` gives the address of an empty one. */
export function storeSuite(name, newDatabase) {
  describe(`the store on ${name}`, () => {
    test('gives a match back as it was stored and updated', async () => {
      const { store, create } = await openStore(newDatabase());
      const made = await create('a');
      expect([await store.match('a'), JSON.parse(await store.mapJson(made.mapId))]).toEqual([made, { name: ODD_TEXT }]);
      const changed = {
        ...made,
        openFog: true,
        dueAt: 2 ** 40,
        pace: { speed: 0.5, pausedBy: 0, present: [0] },
        rematchId: 'b',
      };
      await store.updateMatch(changed);
      expect(await store.matches(['a', 'none', 'nul\0'])).toEqual([changed]);
      for (const id of ['none', 'nul\0', ODD_TEXT])
        await expect(store.match(id)).rejects.toMatchObject({ code: 'notFound' });
    });

    test("stores many matches' steps in one group, and moves their rows on", async () => {
      const { store, create } = await openStore(newDatabase());
      const [a, b] = [await create('a'), await create('b')];
      const step = { seat: 0, command: { type: `${ODD_TEXT}\0\ud800` } };
      const clocks = { turnSeconds: 1.5, bankSeconds: 0, turn: '1', seats: [{ bankMs: 0, since: null, timeouts: 0 }] };
      const [going, over] = [
        progressAt(1, { clocks, dueAt: 2 ** 40 }),
        progressAt(1, { active: [], outcome: { winners: [0] } }),
      ];
      await Promise.all([store.steps.append(a, '0:x', step, going), store.steps.append(b, null, step, over)]);
      expect([await store.match('a'), await store.match('b')]).toEqual([
        { ...a, ...going },
        { ...b, ...over, status: 'finished' },
      ]);
      expect(await store.stepsBetween('a', 0, 5)).toEqual([{ seq: 1, commandId: '0:x', data: JSON.stringify(step) }]);
      expect([await store.seqOfCommand('a', '0:x', 0), await store.seqOfCommand('a', '0:x', 1)]).toEqual([
        1,
        undefined,
      ]);
    });

    test('refuses a step that is there already, and not the others of its group', async () => {
      const { store, create } = await openStore(newDatabase());
      const [a, b] = [await create('a'), await create('b')];
      await store.steps.append(a, null, { first: true }, progressAt(1));
      const results = await Promise.allSettled(
        [a, b].map((match) => store.steps.append(match, null, {}, progressAt(1))),
      );
      expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
      expect((await store.stepsBetween('a', 0, 2)).map(({ data }) => data)).toEqual(['{"first":true}']);
    });

    test('keeps the opening and the latest snapshot, keyframes, and the furthest tick', async () => {
      const { store, create } = await openStore(newDatabase());
      const match = await create('a');
      for (const [seq, opening] of [
        [0, true],
        [200, false],
        [400, false],
      ])
        await store.saveSnapshot(match, seq, save, opening);
      expect((await store.snapshots('a')).map(({ seq, opening }) => [seq, opening])).toEqual([
        [400, false],
        [0, true],
      ]);
      for (const [seq, tick] of [
        [1, 600],
        [0, 20],
        [2, 600],
      ])
        await store.keyframes.add(match, { seq, save: saveAt(tick) });
      expect([await store.keyframes.ticksOf('a'), await store.keyframes.at('a', 600)]).toEqual([
        [20, 600],
        { seq: 2, save: saveAt(600) },
      ]);
      for (const tick of [40, 30]) await store.keyframes.noteTick(match, tick);
      expect(await store.keyframes.lastTick('a')).toBe(40);
    });

    test('pages chat and the list of matches', async () => {
      const { store, create } = await openStore(newDatabase());
      const made = [];
      for (const id of ['a', 'B', '_', '-', 'c'])
        made.push(await create(id, { access: id === 'c' ? 'link' : 'public' }));
      const lines = [];
      for (const text of ['one', ODD_TEXT, 'three'])
        lines.push(await store.addChat(made[0], { seat: 0, name: ODD_TEXT, text }));
      expect([await store.chat('a', 2), await store.chat('a', 2, lines[1].id)]).toEqual([lines.slice(1), [lines[0]]]);
      const first = await store.list({ status: 'running', limit: 3 });
      const second = await store.list({ status: 'running', limit: 3, cursor: first.next });
      expect([[...first.records, ...second.records].map(({ id }) => id).sort(), second.next]).toEqual([
        ['-', 'B', '_', 'a'],
        null,
      ]);
      expect([
        await store.countOpen(),
        (await store.list({ status: 'running', game: '\0', limit: 1 })).records,
      ]).toEqual([5, []]);
    });

    test('finds due matches, and deletes a stale one with all that only it had', async () => {
      const { database, store, ownership, create } = await openStore(newDatabase());
      const [old] = [await create('old', { dueAt: 5 }, { name: 'own' }), await create('kept', { dueAt: 50 })];
      await store.addChat(old, { seat: 0, name: 'A', text: 'B' });
      await store.steps.append(old, null, {}, progressAt(1, { dueAt: 5 }));
      expect(await dueMatches(database, 10, ownership.leaseId)).toEqual(['old']);
      ownership.release(old);
      // A setting in hours need not come to whole milliseconds.
      const before = Date.now() + 60_000.5;
      await eventually(() => staleMatches(database, { status: 'running', before, format: 1, limit: 9 })).toContain(
        'old',
      );
      await markForDeletion(database, 'old', before);
      await expect(store.match('old')).rejects.toMatchObject({ code: 'notFound' });
      expect([await deleteSome(database, 'old'), await deleteSome(database, 'old')]).toEqual([true, true]);
      const count = (model) => database.read((client) => client[model].count());
      expect(await Promise.all(['match', 'map', 'step', 'chatLine'].map(count))).toEqual([1, 1, 0, 0]);
    });

    test('serves a match with its chat and its clock across a restart', async () => {
      const first = await startServer({ database: newDatabase() });
      const { id, sessions } = await startMatch(first.url, { clock: { turnSeconds: 3600 } });
      for (const command of [ADD, ADD, PASS]) expect(await sessions[0].send(command)).toMatchObject({ ok: true });
      await sessions[1].say(ODD_TEXT);
      const { url, api } = await first.restart();
      expect(await sessions[1].send(ADD)).toEqual({ ok: true, seq: 4 });
      const { view, chat } = await open(url, { id });
      expect([view.state.total, chat[0].text, (await api.info(id)).clock.seats[1].running]).toEqual([
        3,
        ODD_TEXT.trim(),
        true,
      ]);
    });
  });
}
