import { messageOf, ServiceError } from '../errors.js';
import { Queue } from '../queue.js';
import { PrismaClient } from './generated/client.js';
import { migrate } from './migrate.js';
import { lockDatabase, sqliteAdapter, sqlitePath, type RawConnection } from './sqlite-file.js';

/**
 * The connection to the database. Every write is one statement, never a Prisma transaction: libsql opens a new
 * connection for each of those and leaves closing the old one to the garbage collector.
 */
export class Database {
  /** False from a failed write until one succeeds. */
  writable = true;
  /** Called when `writable` has changed. */
  onWritable: (() => void) | undefined;
  private client: PrismaClient;
  private connection: RawConnection | undefined;
  private readonly queue = new Queue();

  private constructor(
    private readonly path: string,
    private readonly unlock: () => Promise<void>,
  ) {
    this.client = this.connect();
  }

  static async open(url: string): Promise<Database> {
    const path = sqlitePath(url);
    let unlock: (() => Promise<void>) | undefined;
    try {
      unlock = await lockDatabase(path);
      const connection = await sqliteAdapter(path).connect();
      await migrate(connection).finally(() => connection.dispose());
      return new Database(path, unlock);
    } catch (cause) {
      await unlock?.();
      throw new Error(`Cannot open the database ${path}. ${messageOf(cause)}`, { cause });
    }
  }

  read<T>(query: (client: PrismaClient) => Promise<T>): Promise<T> {
    return this.queue.run(() => this.attempt(query, 'The database cannot be read just now. Try again.'));
  }

  /** Resolves once the change is on disk. */
  write<T>(change: (client: PrismaClient) => Promise<T>): Promise<T> {
    return this.queue.run(async () => {
      try {
        const result = await this.attempt(change, 'The server could not store that, so it did not happen. Try again.');
        this.setWritable(true);
        return result;
      } catch (error) {
        this.setWritable(false);
        throw error;
      }
    });
  }

  /** For the one statement that every command takes: on the client's connection, but past its query compiler. */
  async writeDirectly(sql: string, texts: readonly string[]): Promise<void> {
    await this.write(async (client) => {
      if (!this.connection) await client.$connect();
      const argTypes = texts.map(() => ({ scalarType: 'string', arity: 'scalar' }) as const);
      const rows = await this.connection?.executeRaw({ sql, args: [...texts], argTypes });
      if (!rows) throw new Error('Nothing was written.');
    });
  }

  close(): Promise<void> {
    return this.queue.run(async () => {
      // Leaves all data in the one file, for someone who copies it.
      await this.client.$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`.catch(() => undefined);
      await this.client.$disconnect();
      await this.unlock();
    });
  }

  private setWritable(writable: boolean): void {
    if (writable === this.writable) return;
    this.writable = writable;
    this.onWritable?.();
  }

  private connect(): PrismaClient {
    const factory = sqliteAdapter(this.path);
    const { provider, adapterName } = factory;
    const connect = async (): Promise<RawConnection> => (this.connection = await factory.connect());
    this.connection = undefined;
    return new PrismaClient({ adapter: { provider, adapterName, connect }, errorFormat: 'minimal' });
  }

  private async attempt<T>(use: (client: PrismaClient) => Promise<T>, failure: string): Promise<T> {
    try {
      return await use(this.client);
    } catch (cause) {
      // libsql leaves a statement that met a lock unfinished, and later writes on its connection would not commit.
      await this.client.$disconnect();
      this.client = this.connect();
      throw new ServiceError('busy', failure, { cause });
    }
  }
}
