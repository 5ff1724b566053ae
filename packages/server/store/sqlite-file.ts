import { existsSync, mkdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { messageOf } from '#engine';

/** libsql waits on the main thread, so a lock that someone else holds must fail a write quickly. */
const BUSY_TIMEOUT_MS = 100;

export type RawConnection = Awaited<ReturnType<PrismaLibSql['connect']>>;

export function sqlitePath(url: string): string {
  if (!url.startsWith('file:') || url === 'file:' || url.includes(':memory:')) {
    // The rest of a URL may hold a password.
    throw new Error(
      `The database must be a SQLite file, given as file:PATH, or a postgres:// address, not "${url.replace(/\/\/.*/, '//…')}".`,
    );
  }
  return url.startsWith('file://') ? fileURLToPath(url) : resolve(url.slice('file:'.length));
}

export function sqliteAdapter(path: string): PrismaLibSql {
  return new PrismaLibSql({ url: pathToFileURL(path).href, timeout: BUSY_TIMEOUT_MS });
}

export async function queryColumn(connection: RawConnection, sql: string): Promise<unknown[]> {
  const { rows } = await connection.queryRaw({ sql, args: [], argTypes: [] });
  return rows.map(([first]) => first);
}

async function execute(connection: RawConnection, sql: string): Promise<void> {
  await connection.executeRaw({ sql, args: [], argTypes: [] });
}

/**
 * Keeps a second server off the database, by a transaction held open on a file beside it. The system ends that with
 * the process, so even `kill -9` leaves no stale lock. Returns the function that releases it.
 */
export async function lockDatabase(path: string): Promise<() => Promise<void>> {
  mkdirSync(dirname(path), { recursive: true });
  const lock = await sqliteAdapter(`${existsSync(path) ? realpathSync(path) : path}-lock`).connect();
  try {
    await lock.executeScript('PRAGMA journal_mode = OFF');
    await execute(lock, 'BEGIN EXCLUSIVE');
  } catch (cause) {
    await lock.dispose();
    if (!/BUSY|locked|SocketTimeout/i.test(messageOf(cause))) throw cause;
    throw new Error('Another Tilewright server is using it. Stop that one, or choose another database.', { cause });
  }
  return async () => {
    await execute(lock, 'COMMIT');
    await lock.dispose();
  };
}

/** Copies a database as it is at one moment, also while a server writes to it. */
export async function backUp(database: string, target: string): Promise<void> {
  if (database.startsWith('postgres')) throw new Error('Back a PostgreSQL database up with its own pg_dump.');
  const path = sqlitePath(database);
  if (!existsSync(path)) throw new Error(`There is no database at ${path}.`);
  if (existsSync(target)) throw new Error(`${target} exists already; a backup never replaces a file.`);
  const unfinished = resolve(`${target}.${process.pid}.part`);
  const connection = await sqliteAdapter(path).connect();
  try {
    await execute(connection, `VACUUM INTO '${unfinished.replaceAll("'", "''")}'`);
    renameSync(unfinished, target);
  } catch (cause) {
    throw new Error(`Cannot copy ${path} to ${target}: ${messageOf(cause)}`, { cause });
  } finally {
    rmSync(unfinished, { force: true });
    await connection.dispose();
  }
}
