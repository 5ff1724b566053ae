import type { PrismaClient } from './generated/client.js';

export type Dialect = 'sqlite' | 'postgresql';

/** What differs between SQLite and PostgreSQL below the store. The two generated clients have the same models. */
export interface Driver {
  readonly dialect: Dialect;
  /** Runs a use of the connection, in whatever order and with whatever recovery the database needs. */
  use<T>(task: (client: PrismaClient) => Promise<T>): Promise<T>;
  /** One statement past Prisma's query compiler. Gives the first column of what it returns. */
  run(sql: string, parameters: readonly unknown[]): Promise<unknown[]>;
  /** Runs the task while no other server on this database runs one of that name. */
  exclusively<T>(name: string, task: () => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** A statement that was never sent, and so has surely changed nothing. */
export class NotSent extends Error {}
