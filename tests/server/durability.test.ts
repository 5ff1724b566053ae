import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Api, ReplaySession } from 'tilewright/client';
import { command, createRandom, readReplay, verifyReplay, viewReplay } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { describe, expect, test } from 'vitest';
import { backUp } from '../../packages/server/store/sqlite-file.js';
import { TEST_FLAGS } from '../../scripts/test-flags.js';
import { tilewright } from '../support/cli.js';
import { schemaSql } from '../support/schema-sql.js';
import { CLI, serve, startProcess, tempFolder } from '../support/server-process.js';
import {
  ADD,
  eventually,
  newDatabase,
  open,
  openSql,
  PASS,
  startMatch,
  startServer,
  tally,
} from '../support/service.js';
import { reaches } from './sharing.js';

const END_TURN = { type: 'endTurn' };
const repeat = async (count, task) => {
  for (let done = 0; done < count; done++) await task(done);
};
const endTurn = (sessions) => sessions[Math.max(...sessions.map(({ seq }) => seq)) % 2].send(END_TURN);

test('a match goes on after a restart, undo included, whenever its last snapshot was taken', async () => {
  let server = await startServer({ rateLimit: false });
  const {
    sessions: [ada],
  } = await startMatch(server.url);
  for (const total of [3, 200, 230]) {
    await repeat(total - ada.view.state.total, () => ada.send(ADD));
    server = await server.restart();
    expect((await ada.send({ type: 'undo' })).ok).toBe(true);
    expect(ada.view.state.total).toBe(total - 1);
  }
});

describe('a failing write refuses the command, rolls the match back and heals', () => {
  test('with the database locked', async () => {
    const { url, file, app, api } = await startServer();
    const {
      id,
      sessions: [ada, bo],
    } = await startMatch(url);
    const waiting = await api.create({ game: 'tally', seats: 1 });
    await ada.send(ADD);
    const sql = await openSql(file);
    await sql.run('BEGIN IMMEDIATE');
    for (const given of [ADD, PASS])
      expect(await ada.send(given)).toMatchObject({
        code: 'unavailable',
        reason: expect.stringContaining('did not happen'),
      });
    await expect(api.join(waiting, 'Cy')).rejects.toMatchObject({ code: 'busy' });
    expect([(await ada.say('Hello?')).code, (await app.inject('/healthz')).json().writable]).toEqual([
      'unavailable',
      false,
    ]);
    expect([bo.seq, (await open(url, { id })).view.state.total]).toEqual([1, 1]);

    await sql.run('ROLLBACK');
    expect(await ada.send(ADD)).toEqual({ ok: true, seq: 2 });
    expect([(await api.join(waiting, 'Cy')).seat, ada.view.state.total]).toEqual([0, 2]);
    // Read by another connection, so it has really been committed.
    expect(await sql.column('SELECT CAST(count(*) AS TEXT) FROM Step')).toEqual(['2']);
  });

  test('with the disk full', async () => {
    const file = newDatabase();
    // The system refuses to let any file of the server grow past 600 blocks.
    const limited = [
      '-c',
      'ulimit -f 600; exec "$@"',
      'sh',
      process.execPath,
      ...TEST_FLAGS,
      CLI,
      'serve',
      '--port',
      '0',
      '--database',
      `file:${file}`,
    ];
    const server = await startProcess('sh', limited);
    const sql = await openSql(file);
    const { id, sessions } = await startMatch(server.url, { game: 'druids' });
    // An open read keeps SQLite from making room in its log by itself.
    await sql.run('BEGIN');
    await sql.column('SELECT id FROM Match');
    let stored = 0;
    while (stored < 1000 && (await endTurn(sessions)).ok) stored++;
    expect([(await endTurn(sessions)).code, (await new Api(server.url).info(id)).seq]).toEqual(['unavailable', stored]);

    await sql.run('COMMIT');
    await sql.column('PRAGMA wal_checkpoint(TRUNCATE)');
    expect(await endTurn(sessions)).toEqual({ ok: true, seq: stored + 1 });
    await server.stop('SIGKILL');
    expect((await open((await startServer({ file })).url, { id })).view.turn.number).toBe(stored + 2);
  });
});

test('SIGTERM answers what is under way, ends cleanly, and clients carry on after it', async () => {
  const file = newDatabase();
  const server = await serve(file, { args: ['--no-rate-limit'] });
  const matches = await Promise.all(Array.from({ length: 5 }, () => startMatch(server.url, { game: 'druids' })));
  let last = Infinity;
  const playing = matches.map(async ({ sessions }) => {
    for (let seq = 1; seq <= last; seq++) expect(await endTurn(sessions)).toEqual({ ok: true, seq });
  });
  await eventually(() => matches[0].sessions[0].seq).toBeGreaterThan(3);
  expect(await server.stop('SIGTERM')).toBe(0);
  await eventually(() =>
    matches.flatMap(({ sessions }) => sessions).every(({ connection }) => connection === 'reconnecting'),
  ).toBe(true);
  const seqs = await (await openSql(file)).column(`SELECT id || ' ' || seq FROM Match`);
  expect(seqs.sort()).toEqual(matches.map(({ id, sessions }) => `${id} ${sessions[0].seq}`).sort());
  last = Math.max(...matches.map(({ sessions }) => sessions[0].seq)) + 10;
  await startServer({ file, port: server.port, rateLimit: false });
  await Promise.all(playing);
});

test('a second server on the same file is refused, and the first goes on', async () => {
  const { url, file } = await startServer();
  await expect(startServer({ file })).rejects.toThrow('Another Tilewright server');
  // After that try, since a process that closes a file may lose every lock that it has on it.
  const second = await tilewright(['serve', '--port', '0', '--database', `file:${file}`]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('Another Tilewright server is using it.') });
  expect((await (await startMatch(url)).sessions[0].send(ADD)).ok).toBe(true);
});

const HARMS = [
  [`UPDATE Snapshot SET save = '{"cut' WHERE matchId = ?`, 'damaged'],
  [`UPDATE Step SET data = 'null' WHERE matchId = ?`, 'damaged'],
  [`DELETE FROM Step WHERE seq = 1 AND matchId = ?`, 'damaged'],
  [`DELETE FROM Snapshot WHERE matchId = ?`, 'damaged'],
  [`UPDATE Match SET seats = '[7]', dueAt = 0 WHERE id = ?`, 'damaged'],
  [`UPDATE Match SET format = 2 WHERE id = ?`, 'from a newer Tilewright'],
  [`UPDATE Match SET version = 2 WHERE id = ?`, 'this server has the older version 1'],
  [`UPDATE Match SET game = 'chess', dueAt = 0 WHERE id = ?`, 'does not have the game "chess"'],
  [`UPDATE Snapshot SET save = json_set(save, '$.format', 2) WHERE matchId = ?`, 'state has format 2, from a newer'],
  [`INSERT INTO Snapshot SELECT matchId, 1, false, 2, '{"format":2}' FROM Snapshot WHERE matchId = ?`, 'from a newer'],
];

test('a match that is damaged or newer is refused untouched, and the others go on', async () => {
  const first = await startServer();
  const sound = await startMatch(first.url, { public: true });
  const hurt = await Promise.all(HARMS.map(() => startMatch(first.url, { public: true })));
  for (const { sessions } of hurt) await repeat(2, () => sessions[0].send(ADD));
  const sql = await openSql(first.file);
  const rows = () =>
    sql.column(`SELECT id || format || version || seats || seq || updatedAt FROM Match WHERE id != '${sound.id}'`);
  let before;
  const { url, api } = await first.restart({}, async () => {
    for (const [place, [statement]] of HARMS.entries()) await sql.run(statement.replace('?', `'${hurt[place].id}'`));
    before = await rows();
  });
  for (const [place, [statement, message]] of HARMS.entries()) {
    await expect(open(url, hurt[place].tickets[0]), statement).rejects.toMatchObject({
      code: 'unreadable',
      message: expect.stringContaining(message),
    });
  }
  expect((await sound.sessions[0].send(ADD)).ok).toBe(true);
  expect((await api.list('running')).matches.map(({ id }) => id)).toContain(sound.id);
  expect(await rows()).toEqual(before);
});

test("a row that the database objects to fails its own match, not its group's others", async () => {
  const { url, file } = await startServer();
  const [hurt, sound] = [await startMatch(url), await startMatch(url)];
  const sql = await openSql(file);
  await sql.run(`INSERT INTO Step (matchId, seq, data, active, at) VALUES ('${hurt.id}', 1, '', '[0]', 0)`);
  await sql.run(`UPDATE Match SET seq = 0 WHERE id = '${hurt.id}'`);
  await repeat(10, async () => {
    const results = await Promise.all([hurt, sound].map(({ sessions }) => sessions[0].send(ADD)));
    expect(results.map(({ ok }) => ok)).toEqual([false, true]);
  });
});

test('a damaged snapshot is rebuilt from the opening one', async () => {
  const first = await startServer({ rateLimit: false });
  const {
    id,
    sessions: [ada],
  } = await startMatch(first.url);
  await repeat(205, () => ada.send(ADD));
  const sql = await openSql(first.file);
  const { url } = await first.restart({}, async () =>
    expect(await sql.run(`UPDATE Snapshot SET save = '' WHERE NOT opening`)).toBe(1),
  );
  expect((await open(url, { id })).view.state.total).toBe(205);
});

test.each([
  [
    `INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '2099_later')`,
    'written by a newer Tilewright',
  ],
  ['DROP TABLE _prisma_migrations', "another program's tables"],
])('a database that is not ours to change is refused untouched: %s', async (statement, message) => {
  const { app, file } = await startServer();
  await app.close();
  await (await openSql(file)).script(`${statement}; PRAGMA wal_checkpoint(TRUNCATE)`);
  const before = readFileSync(file);
  await expect(startServer({ file })).rejects.toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('the migrations make just what schema.prisma describes, in WAL mode with full syncs', async () => {
  const [migrated, described] = [await openSql((await startServer()).file), await openSql(newDatabase())];
  await described.script(await schemaSql());
  const catalog = `
    WITH tables AS (SELECT name FROM sqlite_master WHERE type = 'table' AND name != '_prisma_migrations')
    SELECT json_array(t.name, c.name, c.type, c."notnull", c.dflt_value, c.pk) FROM tables t, pragma_table_info(t.name) c
    UNION SELECT json_array(i.name, i."unique", c.seqno, c.name) FROM tables t, pragma_index_list(t.name) i, pragma_index_info(i.name) c
    UNION SELECT json_array(t.name, k."from", k."table", k.on_delete) FROM tables t, pragma_foreign_key_list(t.name) k`;
  expect((await described.column(catalog)).length).toBeGreaterThan(40);
  expect(await migrated.column(catalog)).toEqual(await described.column(catalog));
  expect([
    ...(await migrated.column('PRAGMA journal_mode')),
    Number(await migrated.column('PRAGMA synchronous')),
  ]).toEqual(['wal', 2]);
});

describe('after the rules have changed', () => {
  const totalsOf = (replay, read) => {
    const session = new ReplaySession(replay);
    return Array.from({ length: session.end + 1 }, (_, position) => (session.seek(position), read(session.view.state)));
  };

  test('a match opens and replays as it was played', async () => {
    const first = await startServer();
    const {
      id,
      sessions: [ada],
    } = await startMatch(first.url);
    await repeat(2, () => ada.send(ADD));
    const changed = tally({ commands: { add: command({ run: (world) => void (world.state.total += 10) }) } });
    const { api } = await first.restart({ games: [changed] });
    await ada.send(ADD);
    await ada.send({ type: 'resign' });
    expect(totalsOf(await api.viewReplay(id), ({ total }) => total)).toEqual([0, 1, 2, 12, 12]);
    expect(verifyReplay(changed, await api.replay(id)).reason).toMatch(
      /^Command 1 \(add by seat 0\) leads to the hash/,
    );
  });

  test('a map that they no longer take, or that is newer, is named as the reason', async () => {
    const first = await startServer();
    const { tickets, sessions } = await startMatch(first.url);
    await sessions[0].send({ type: 'resign' });
    const waiting = await first.api.create({ game: 'tally' });
    const checkMap = () => [{ path: [], message: 'is too small.' }];
    const { url, api, file } = await first.restart({ games: [tally({ checkMap, maps: {} })] });
    const refused = (message) => ({ code: 'unreadable', message: expect.stringContaining(message) });
    await expect(api.rematch(tickets[0])).rejects.toMatchObject(refused('map no longer fits the rules of "tally"'));
    await (await openSql(file)).run(`UPDATE Map SET json = json_set(json, '$.format', 2)`);
    await expect(open(url, { id: waiting })).rejects.toMatchObject(refused('map has format 2, from a newer'));
  });

  test("a new shape of state goes through the game's migrate", async () => {
    const first = await startServer();
    const {
      id,
      tickets,
      sessions: [ada],
    } = await startMatch(first.url);
    await repeat(2, () => ada.send(ADD));
    const second = {
      version: 2,
      state: { cents: 0 },
      commands: { add: command({ run: (world) => void (world.state.cents += 100) }) },
    };
    ada.close();

    const forgetful = await first.restart({ games: [tally(second)] });
    await expect(open(forgetful.url, { id })).rejects.toMatchObject({ code: 'unreadable' });

    const game = tally({
      ...second,
      migrate: (save, from) => ({ ...save, state: { cents: save.state.total * 100 * from } }),
    });
    const migrated = await forgetful.restart({ games: [game] });
    const again = await open(migrated.url, tickets[0]);
    await again.send(ADD);
    const { api } = await migrated.restart();
    await again.send({ type: 'resign' });
    expect(again.view.state).toEqual({ cents: 300 });
    for (const replay of [await api.viewReplay(id), viewReplay(game, await api.replay(id), 0)]) {
      expect(totalsOf(replay, ({ cents }) => cents)).toEqual([0, 100, 200, 300, 300]);
    }
  });
});

test('a finished match gives a file that verifies, and a changed one does not', async () => {
  const { url, api } = await startServer({ rateLimit: false });
  const { id, sessions } = await startMatch(url, { game: 'druids' });
  const random = createRandom(2);
  await repeat(40, async (done) => {
    expect(await Promise.all(sessions.map((session) => reaches(session, done)))).toEqual([done, done]);
    const session = sessions[sessions[0].view.turn.active[0]];
    await session.send(random.pick(session.legalCommands()));
  });
  const [unfinished, cwd] = [await api.viewReplay(id), tempFolder()];
  await sessions[0].send({ type: 'resign' });
  const whole = await api.replay(id);
  const verify = (content) => (
    writeFileSync(join(cwd, 'r.json'), JSON.stringify(content)),
    tilewright(['replay', 'verify', 'r.json'], { cwd })
  );

  expect(await verify(whole)).toEqual({
    code: 0,
    stdout: `r.json: ok (41 commands, hash ${whole.hash})\n`,
    stderr: '',
  });
  const changed = structuredClone(whole);
  changed.parts[0].steps[0].patch.push(['seat.earned', 1, 99]);
  for (const [content, message] of [
    [changed, 'Command 1 '],
    [unfinished, 'one view only'],
  ]) {
    expect(await verify(content)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  }
  expect(verifyReplay(druids, { ...whole, hash: '0' }).reason).toContain('It ends at the hash');
  expect(() => readReplay(JSON.stringify({ ...whole, replay: 2 }))).toThrow('newer Tilewright');
  expect(() => readReplay('{}')).toThrow('not a replay');
  expect(() => new ReplaySession(whole)).toThrow('viewReplay(game, replay, eyes)');
  const played = new ReplaySession(viewReplay(druids, readReplay(JSON.stringify(whole)), 0));
  played.seek(Infinity);
  expect(played.view).toEqual(sessions[0].view);
});

test('backup copies a database while it is being written to', async () => {
  const { url, file } = await startServer({ rateLimit: false });
  const {
    id,
    sessions: [ada],
  } = await startMatch(url);
  const copy = join(tempFolder(), "it's a copy.db");
  await repeat(20, () => ada.send(ADD));
  let result;
  void tilewright(['backup', copy, '--database', `file:${file}`]).then((done) => (result = done));
  for (; !result; await sleep(5)) expect((await ada.send(ADD)).ok).toBe(true);
  expect(result.code).toBe(0);
  await expect(backUp(`file:${file}`, copy)).rejects.toThrow('exists already');

  const restored = await open((await startServer({ file: copy })).url, { id });
  expect([restored.view.state.total, restored.seq >= 20]).toEqual([restored.seq, true]);
});
