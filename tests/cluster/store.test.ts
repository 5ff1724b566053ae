import { readFileSync } from 'node:fs';
import { PrismaPg } from '@prisma/adapter-pg';
import { describe, expect, test } from 'vitest';
import { freePort } from '../../bench/cluster/daemon.js';
import { Database } from '../../packages/server/store/database.js';
import { tilewright } from '../support/cli.js';
import { query, useServices } from '../support/cluster.js';
import { schemaSql } from '../support/schema-sql.js';
import { ADD, eventually, newDatabase, open, openSql, PASS, startMatch, startServer } from '../support/service.js';
import { ODD_TEXT, openStore, progressAt, saveAt, storeSuite } from '../support/store-suite.js';

const services = useServices();
const emptySchema = async () => {
  const url = services().newDatabase();
  await query(url, `CREATE SCHEMA ${new URL(url).searchParams.get('schema')}`);
  return url;
};

storeSuite('PostgreSQL', () => services().newDatabase());

test('the migrations make just what schema.prisma describes', async () => {
  const [migrated, described] = [services().newDatabase(), await emptySchema()];
  await (await Database.open(migrated)).close();
  await query(described, await schemaSql('postgresql/schema.prisma', new PrismaPg(services().postgresUrl)));
  const catalog = `
    SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, column_default) AS line FROM information_schema.columns
      WHERE table_schema = current_schema() AND table_name != '_prisma_migrations'
    UNION SELECT replace(indexdef, current_schema() || '.', '') FROM pg_indexes
      WHERE schemaname = current_schema() AND tablename != '_prisma_migrations'
    UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint
      WHERE connamespace = current_schema()::regnamespace AND contype = 'f'
    ORDER BY 1`;
  expect((await query(described, catalog)).length).toBeGreaterThan(60);
  expect(await query(migrated, catalog)).toEqual(await query(described, catalog));
});

test('nodes that start together migrate once', async () => {
  const url = services().newDatabase();
  const databases = await Promise.all(Array.from({ length: 6 }, () => Database.open(url)));
  await Promise.all(databases.map((database) => database.close()));
  expect(await query(url, 'SELECT migration_name FROM _prisma_migrations')).toEqual([
    { migration_name: '20261220000000_start' },
  ]);
});

test("sessions are set up by statements, whatever the server's defaults and the schema's name", async () => {
  const defaults = '-c default_transaction_isolation=serializable -c synchronous_commit=off';
  const url = `${services().postgresUrl}?schema=user&options=${encodeURIComponent(defaults)}`;
  const databases = await Promise.all(Array.from({ length: 3 }, () => Database.open(url)));
  const sql = `SELECT name || '=' || setting FROM pg_settings WHERE source = 'session' ORDER BY name`;
  expect(await databases[0].writeDirectly(sql, [])).toEqual(
    expect.arrayContaining([
      'default_transaction_isolation=read committed',
      'search_path="user"',
      'statement_timeout=8000',
      'synchronous_commit=on',
    ]),
  );
  expect(await databases[0].read((client) => client.match.count())).toBe(0);
  await Promise.all(databases.map((database) => database.close()));
});

test('a database that is not ours to change, or cannot be reached, is refused by name', async () => {
  const [foreign, newer] = [await emptySchema(), services().newDatabase()];
  await query(foreign, 'CREATE TABLE orders (id int)');
  await expect(Database.open(foreign)).rejects.toThrow("It holds another program's tables");
  await (await Database.open(newer)).close();
  await query(newer, `INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '2099_later')`);
  await expect(Database.open(newer)).rejects.toThrow('written by a newer Tilewright');
  const nowhere = `127.0.0.1:${await freePort()}`;
  await expect(Database.open(`postgres://ada:secret@${nowhere}/x`)).rejects.toThrow(
    `Cannot open the database postgres://${nowhere}/x. connect ECONNREFUSED`,
  );
  const redis = `redis://:secret@${nowhere}`;
  await expect(startServer({ database: services().newDatabase(), redis })).rejects.toThrow(
    `Cannot reach Redis at redis://${nowhere}. connect ECONNREFUSED`,
  );
});

describe('the fence', () => {
  const writesBy = ({ store }, match) => [
    () => store.steps.append(match, null, {}, progressAt(1)),
    () => store.updateMatch({ ...match, rematchId: 'x' }),
    () => store.saveSnapshot(match, 0, saveAt(0), true),
    () => store.addChat(match, { seat: 0, name: 'A', text: 'B' }),
    () => store.keyframes.add(match, { seq: 0, save: saveAt(1) }),
    () => store.keyframes.noteTick(match, 1),
  ];
  async function expectFenced(url, node, match) {
    const everything = () =>
      Promise.all(
        ['Match', 'Step', 'Snapshot', 'ChatLine', 'Keyframe'].map((table) => query(url, `SELECT * FROM "${table}"`)),
      );
    const before = await everything();
    for (const write of writesBy(node, match))
      await expect(write()).rejects.toThrow('The match has moved to another server.');
    expect(await everything()).toEqual(before);
  }

  test('keeps out every write of a node whose lease has gone, before and after another claims the match', async () => {
    const url = services().newDatabase();
    const [old, next] = [await openStore(url, 'old'), await openStore(url, 'next')];
    const match = await old.create('a');
    await expect(next.ownership.claim('a', () => {})).rejects.toMatchObject({ node: 'old' });
    await query(url, `UPDATE "Lease" SET until = 0 WHERE id LIKE 'old.%'`);
    await eventually(async () => (await next.store.row('a')).leaseId).toBe(null);
    await expectFenced(url, old, match);
    const claimed = await next.ownership.claim('a', () => {});
    await expectFenced(url, old, match);
    for (const write of writesBy(next, claimed)) await write();
  });

  test("keeps out a node's own late write once it has claimed the match again", async () => {
    const url = services().newDatabase();
    const node = await openStore(url);
    const match = await node.create('a');
    await node.ownership.claim('a', () => {});
    await expectFenced(url, node, match);
  });

  test('lets one of many nodes claim a match', async () => {
    const url = services().newDatabase();
    const nodes = await Promise.all(['a', 'b', 'c', 'd'].map((name) => openStore(url, name)));
    for (const id of ['one', 'two', 'three']) await nodes[0].create(id);
    await query(url, 'UPDATE "Match" SET "leaseId" = NULL');
    for (const id of ['one', 'two', 'three']) {
      const results = await Promise.allSettled(nodes.map(({ ownership }) => ownership.claim(id, () => {})));
      expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    }
  });
});

describe('db copy', () => {
  async function playedOnSqlite() {
    const server = await startServer({ rateLimit: false });
    const [turns, ticks] = [
      await startMatch(server.url),
      await startMatch(server.url, { game: 'skirmish', seats: ['human', 'bot'] }),
    ];
    for (let count = 0; count < 1005; count++) await turns.sessions[0].send(ADD);
    await turns.sessions[0].send(PASS);
    await turns.sessions[1].say(ODD_TEXT);
    for (let count = 0; count < 11; count++)
      await server.api.create({ game: 'tally', seats: ['random'] }).then((id) => server.api.info(id));
    await ticks.sessions[0].setPace({ paused: true });
    return { server, turns, ticks };
  }

  test('moves a database whole, and its players play on', async () => {
    const { server, turns, ticks } = await playedOnSqlite();
    const target = services().newDatabase();
    const copy = () => tilewright(['db', 'copy', `file:${server.file}`, target]);
    expect(await copy()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Another Tilewright server is using it.'),
    });
    const { view } = ticks.sessions[0];
    const { url } = await server.restart({ database: target, rateLimit: false }, async () => {
      const original = readFileSync(server.file);
      expect(await copy()).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(/^Copied and verified: 13 matches with \d{4} commands/),
      });
      expect(await copy()).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('The target has matches already'),
      });
      expect(readFileSync(server.file).equals(original)).toBe(true);
    });
    expect(await turns.sessions[1].send(ADD)).toEqual({ ok: true, seq: 1007 });
    expect(await turns.sessions[1].say('Still here')).toEqual({ ok: true });
    const late = await open(url, { id: turns.id });
    expect([late.view.state.total, late.chat.map(({ text }) => text)]).toEqual([1006, [ODD_TEXT.trim(), 'Still here']]);
    expect((await open(url, ticks.tickets[0])).view).toEqual(view);
  });

  test('leaves nothing behind when a row does not arrive as it was', async () => {
    const server = await startServer();
    await (await startMatch(server.url)).sessions[0].send(ADD);
    await server.app.close();
    const target = services().newDatabase();
    await (await Database.open(target)).close();
    await query(
      target,
      `CREATE FUNCTION spoil() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.data = ''{}''; RETURN NEW; END';
      CREATE TRIGGER spoil BEFORE INSERT ON "Step" FOR EACH ROW EXECUTE FUNCTION spoil()`,
    );
    const { code, stderr } = await tilewright(['db', 'copy', server.file, target]);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/Nothing was copied from .* The copy of the table step differs/),
    ]);
    expect([
      await query(target, 'SELECT 1 FROM "Match"'),
      await (await openSql(server.file)).column('SELECT seq FROM Step'),
    ]).toEqual([[], [expect.anything()]]);
    expect((await tilewright(['db', 'copy', newDatabase(), target])).stderr).toContain('There is no database at');
  });
});
