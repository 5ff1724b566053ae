import { ServiceError } from '../errors.js';
import { NotSent, type Dialect, type Driver } from './driver.js';
import type { PrismaClient } from './generated/client.js';
import { SqliteDriver } from './sqlite-driver.js';
import { sqlitePath } from './sqlite-file.js';

export const isPostgresUrl = (url: string): boolean => /^postgres(ql)?:/i.test(url);

/** The connection to the database. Whatever goes wrong below it becomes a `busy` error. */
export class Database {
  /** False from a failed write until one succeeds. */
  writable = true;
  /** Called when `writable` has changed. */
  onWritable: (() => void) | undefined;
  readonly dialect: Dialect;
  /** Whether other servers may be using it too, so that writes need a fence. */
  readonly isShared: boolean;

  private constructor(private readonly driver: Driver) {
    this.dialect = driver.dialect;
    this.isShared = driver.dialect === 'postgresql';
  }

  static async open(url: string): Promise<Database> {
    if (!isPostgresUrl(url)) return new Database(await SqliteDriver.open(sqlitePath(url)));
    // Loaded here, so that a server on SQLite starts without it.
    const { PostgresDriver } = await import('./postgres-driver.js');
    return new Database(await PostgresDriver.open(url));
  }

  read<T>(query: (client: PrismaClient) => Promise<T>): Promise<T> {
    return this.driver.use(query).catch((cause: unknown) => {
      throw new ServiceError('busy', 'The database cannot be read just now. Try again.', { cause });
    });
  }

  /** Resolves once the change is on disk. */
  write<T>(change: (client: PrismaClient) => Promise<T>): Promise<T> {
    return this.follow(this.driver.use(change));
  }

  /** For the statements that every command and tick takes. On PostgreSQL it gives the first column that they return. */
  writeDirectly(sql: string, parameters: readonly unknown[]): Promise<unknown[]> {
    return this.follow(this.driver.run(sql, parameters));
  }

  async exclusively<T>(name: string, task: () => Promise<T>): Promise<T> {
    const [result] = await this.driver
      .exclusively(name, () => Promise.allSettled([task()]))
      .catch((cause: unknown) => {
        throw new ServiceError('busy', 'The database does not answer. Try again.', { cause });
      });
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private follow<T>(writing: Promise<T>): Promise<T> {
    return writing.then(
      (result) => (this.setWritable(true), result),
      (cause: unknown) => {
        this.setWritable(false);
        const isInDoubt = this.isShared && !(cause instanceof NotSent);
        const message = isInDoubt
          ? 'The database did not confirm that. Try again.'
          : 'The server could not store that, so it did not happen. Try again.';
        throw new ServiceError('busy', message, { cause, isInDoubt });
      },
    );
  }

  private setWritable(writable: boolean): void {
    if (writable === this.writable) return;
    this.writable = writable;
    this.onWritable?.();
  }
}
