import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '#engine';
import { isPostgresUrl } from './database.js';
import type { Driver } from './driver.js';
import type { PrismaClient } from './generated/client.js';
import { SqliteDriver } from './sqlite-driver.js';
import { backUp, lockDatabase, sqlitePath } from './sqlite-file.js';

type Row = Readonly<Record<string, unknown>>;

/** What the copy needs of any of Prisma's models. */
interface Model {
  findMany(query: object): Promise<Row[]>;
  createMany(query: { data: Row[] }): Promise<unknown>;
  count(): Promise<number>;
}

/** Each after those that it points at, with its key and how many rows are sure to fit in memory. */
const TABLES = {
  map: { key: ['id'], page: 10 },
  match: { key: ['id'], page: 500 },
  step: { key: ['matchId', 'seq'], page: 1000 },
  snapshot: { key: ['matchId', 'version', 'opening'], page: 10 },
  keyframe: { key: ['matchId', 'tick'], page: 50 },
  chatLine: { key: ['id'], page: 1000 },
  uptime: { key: ['id'], page: 1 },
};
type Table = keyof typeof TABLES;

const A_DAY_MS = 86_400_000;

const modelOf = (client: object, table: Table): Model => (client as Record<Table, Model>)[table];

/** Rows after one, by a key of several columns. Prisma cannot compare booleans, of which only true follows false. */
function after(row: Row, [column, ...rest]: readonly string[]): object {
  const value = row[column];
  const later = typeof value === 'boolean' ? (value ? [] : [{ [column]: true }]) : [{ [column]: { gt: value } }];
  if (rest.length === 0) return { OR: later };
  return { [column]: { gte: value }, OR: [...later, after(row, rest)] };
}

async function* pagesOf(model: Model, table: Table): AsyncGenerator<Row[]> {
  const { key, page } = TABLES[table];
  const orderBy = key.map((column) => ({ [column]: 'asc' }));
  for (let where = {}; ;) {
    const rows = await model.findMany({ where, orderBy, take: page });
    if (rows.length > 0) yield rows;
    if (rows.length < page) return;
    where = after(rows[page - 1], key);
  }
}

/** A count and a sum of hashes, since the two databases sort text differently. */
class Tally {
  rows = 0;
  sum = 0n;

  add(rows: readonly Row[]): void {
    const plain = (value: unknown): unknown =>
      value instanceof Uint8Array
        ? Buffer.from(value).toString('base64')
        : typeof value === 'bigint'
          ? String(value)
          : value;
    for (const row of rows) {
      const values = Object.keys(row)
        .sort()
        .map((column) => plain(row[column]));
      this.sum += BigInt(`0x${createHash('sha256').update(JSON.stringify(values)).digest('hex')}`);
    }
    this.rows += rows.length;
  }
}

async function copyTable(
  source: PrismaClient,
  target: object,
  table: Table,
  onRows: (count: number) => void,
): Promise<number> {
  const [from, to] = [modelOf(source, table), modelOf(target, table)];
  const [sent, kept] = [new Tally(), new Tally()];
  for await (const data of pagesOf(from, table)) {
    await to.createMany({ data });
    sent.add(data);
    onRows(data.length);
  }
  for await (const rows of pagesOf(to, table)) kept.add(rows);
  if (kept.rows !== (await from.count()) || kept.sum !== sent.sum)
    throw new Error(`The copy of the table ${table} differs from its original.`);
  return kept.rows;
}

async function copyTables(
  source: PrismaClient,
  client: PrismaClient,
  onProgress: CopyProgress,
): Promise<Record<string, number>> {
  const tables = Object.keys(TABLES) as Table[];
  const total = (await Promise.all(tables.map((table) => modelOf(source, table).count()))).reduce(
    (sum, count) => sum + count,
  );
  let done = 0;
  return client.$transaction(
    async (target) => {
      await target.$executeRaw`LOCK TABLE "Lease", "Match" IN EXCLUSIVE MODE`;
      const running = await target.$queryRaw<
        unknown[]
      >`SELECT 1 FROM "Lease" WHERE "until" > extract(epoch FROM now()) * 1000`;
      if (running.length > 0) throw new Error('A server is using the target. Stop it first.');
      if ((await target.match.count()) > 0)
        throw new Error('The target has matches already; a copy never replaces or mixes any.');
      await target.uptime.deleteMany();
      await target.map.deleteMany();
      const counts: Record<string, number> = {};
      for (const table of tables)
        counts[table] = await copyTable(source, target, table, (rows) => onProgress((done += rows), total));
      await target.$executeRaw`SELECT setval(pg_get_serial_sequence('"ChatLine"', 'id'), coalesce(max("id"), 0) + 1, false) FROM "ChatLine"`;
      return counts;
    },
    { timeout: A_DAY_MS, maxWait: 10_000 },
  );
}

/** Hears how many of all rows are copied. */
type CopyProgress = (done: number, total: number) => void;

/**
 * Copies a SQLite database that no server is using into an empty PostgreSQL one, in one transaction, and reads every row
 * back before it commits. The original is not changed. Gives the rows of each table.
 */
export async function copyDatabase(
  from: string,
  to: string,
  onProgress: CopyProgress = () => undefined,
): Promise<Record<string, number>> {
  if (isPostgresUrl(from) || !isPostgresUrl(to))
    throw new Error('A copy goes from a SQLite file:PATH to a postgres:// address.');
  const url = from.startsWith('file:') ? from : `file:${from}`;
  const path = sqlitePath(url);
  if (!existsSync(path)) throw new Error(`There is no database at ${path}.`);
  const folder = mkdtempSync(join(tmpdir(), 'tilewright-copy-'));
  const drivers: Driver[] = [];
  let unlock: (() => Promise<void>) | undefined;
  try {
    unlock = await lockDatabase(path);
    // One of an earlier release is migrated as a copy.
    await backUp(url, join(folder, 'original.db'));
    drivers.push(await SqliteDriver.open(join(folder, 'original.db')));
    drivers.push(await (await import('./postgres-driver.js')).PostgresDriver.open(to, true));
    return await drivers[0].use((source) => drivers[1].use((target) => copyTables(source, target, onProgress)));
  } catch (cause) {
    throw new Error(`Nothing was copied from ${path}. ${messageOf(cause).trim()}`, { cause });
  } finally {
    for (const driver of drivers) await driver.close();
    await unlock?.();
    rmSync(folder, { recursive: true, force: true });
  }
}
