import { messageOf } from '#engine';
import { Queue } from '../queue.js';
import type { Driver } from './driver.js';
import { PrismaClient } from './generated/client.js';
import { migrationScripts } from './migrate.js';
import { lockDatabase, queryColumn, sqliteAdapter, type RawConnection } from './sqlite-file.js';

async function migrateSqlite(path: string): Promise<void> {
  const connection = await sqliteAdapter(path).connect();
  try {
    const tables = await queryColumn(connection, `SELECT name FROM sqlite_master WHERE type = 'table'`);
    const scripts = await migrationScripts('sqlite', tables, (sql) => queryColumn(connection, sql));
    await connection.executeScript('PRAGMA journal_mode = WAL');
    for (const script of scripts) await connection.executeScript(`BEGIN IMMEDIATE; ${script}; COMMIT;`);
  } finally {
    await connection.dispose();
  }
}

/**
 * One connection to a SQLite file, used by one task at a time. Every write is one statement, never a Prisma
 * transaction: libsql opens a new connection for each of those and leaves closing the old one to the garbage collector.
 */
export class SqliteDriver implements Driver {
  readonly dialect = 'sqlite';
  private client: PrismaClient;
  private connection: RawConnection | undefined;
  private readonly queue = new Queue();

  private constructor(
    private readonly path: string,
    private readonly unlock: () => Promise<void>,
  ) {
    this.client = this.connect();
  }

  static async open(path: string): Promise<SqliteDriver> {
    let unlock: (() => Promise<void>) | undefined;
    try {
      unlock = await lockDatabase(path);
      await migrateSqlite(path);
      return new SqliteDriver(path, unlock);
    } catch (cause) {
      await unlock?.();
      throw new Error(`Cannot open the database ${path}. ${messageOf(cause)}`, { cause });
    }
  }

  use<T>(task: (client: PrismaClient) => Promise<T>): Promise<T> {
    return this.queue.run(async () => {
      try {
        return await task(this.client);
      } catch (error) {
        // libsql leaves a statement that met a lock unfinished, and later writes on its connection would not commit.
        await this.client.$disconnect();
        this.client = this.connect();
        throw error;
      }
    });
  }

  /** Takes text alone, and returns nothing: SQLite's one server has no fence to ask about. */
  run(sql: string, texts: readonly unknown[]): Promise<unknown[]> {
    return this.use(async (client) => {
      if (!this.connection) await client.$connect();
      const argTypes = texts.map(() => ({ scalarType: 'string', arity: 'scalar' }) as const);
      const rows = await this.connection?.executeRaw({ sql, args: [...texts], argTypes });
      if (!rows) throw new Error('Nothing was written.');
      return [];
    });
  }

  exclusively<T>(_name: string, task: () => Promise<T>): Promise<T> {
    return task();
  }

  close(): Promise<void> {
    return this.queue.run(async () => {
      // Leaves all data in the one file, for someone who copies it.
      await this.client.$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`.catch(() => undefined);
      await this.client.$disconnect();
      await this.unlock();
    });
  }

  private connect(): PrismaClient {
    const factory = sqliteAdapter(this.path);
    const { provider, adapterName } = factory;
    const connect = async (): Promise<RawConnection> => (this.connection = await factory.connect());
    this.connection = undefined;
    return new PrismaClient({ adapter: { provider, adapterName, connect }, errorFormat: 'minimal' });
  }
}
