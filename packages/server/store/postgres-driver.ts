import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { whyNotConnected, withoutPassword } from '../errors.js';
import { NotSent, type Driver } from './driver.js';
import type { PrismaClient } from './generated/client.js';
import { PrismaClient as PostgresClient } from './generated/postgresql/client.js';
import { migrationScripts } from './migrate.js';

const CONNECT_TIMEOUT_MS = 3000;
const STATEMENT_TIMEOUT_MS = 8000;
/** A node that freezes while it holds a lock loses it after this long. */
const HOLD_TIMEOUT_MS = 4000;
/** The pool for commands, ticks and the lease is apart, so that no flood of reads can starve them. */
const [MOST_CONNECTIONS, MOST_URGENT_CONNECTIONS] = [8, 3];

const LOCK = `SELECT pg_advisory_xact_lock(hashtextextended(current_schema() || ' tilewright ' || $1, 0))`;

/** `?schema=NAME`, as Prisma writes it, keeps the tables in a schema of their own. */
function configOf(url: string): pg.ClientConfig & { schema: string | null } {
  if (!URL.canParse(url)) throw new Error('Its address must look like postgres://user:password@host:5432/name.');
  const address = new URL(url);
  const schema = address.searchParams.get('schema');
  if (schema !== null && !/^[a-z_][a-z\d_]*$/.test(schema))
    throw new Error('A schema is named by small letters, digits and "_".');
  address.searchParams.delete('schema');
  return {
    schema,
    connectionString: address.href,
    application_name: 'tilewright',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  };
}

/** What each connection begins with. These are statements, since a pooler refuses or drops most startup parameters. */
function sessionSetup(schema: string | null, statementTimeoutMs: number): string {
  return [
    ...(schema ? [`SET search_path = "${schema}"`] : []),
    `SET statement_timeout = ${statementTimeoutMs}`,
    // The fence and the migrations count on seeing what was committed while they waited for a lock.
    `SET default_transaction_isolation = 'read committed'`,
    // Nobody may hear of a command that a crash could still take back.
    `SELECT set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)`,
  ].join('; ');
}

/** Gives the schema's name. Nodes that start together take turns here, so the first migrates and the others find nothing left to do. */
async function prepare(config: ReturnType<typeof configOf>): Promise<string> {
  const client = new pg.Client(config).on('error', () => undefined);
  const column = async (text: string): Promise<unknown[]> =>
    (await client.query<unknown[]>({ text, rowMode: 'array' })).rows.map(([first]) => first);
  try {
    await client.connect();
    await client.query(sessionSetup(config.schema, 0));
    await client.query(
      `BEGIN; SET LOCAL idle_in_transaction_session_timeout = 30000; SELECT pg_advisory_xact_lock(hashtextextended('tilewright migrations', 0))`,
    );
    if (config.schema && (await column('SELECT current_schema()'))[0] === null)
      await client.query(`CREATE SCHEMA "${config.schema}"`);
    const [encoding] = await column('SHOW server_encoding');
    if (encoding !== 'UTF8') throw new Error(`Its encoding is ${String(encoding)}. Names and chat need UTF8.`);
    const tables = await column('SELECT tablename FROM pg_tables WHERE schemaname = current_schema()');
    for (const script of await migrationScripts('postgresql', tables, column)) await client.query(script);
    await client.query('COMMIT');
    return String((await column('SELECT current_schema()'))[0]);
  } finally {
    await client.end();
  }
}

function createPool(config: pg.PoolConfig): pg.Pool {
  // Whoever uses a broken connection is told so by its query. Unheard, the event would end the process.
  return new pg.Pool(config)
    .on('error', () => undefined)
    .on('connect', (client) => client.on('error', () => undefined));
}

/** Pools of connections to PostgreSQL. A write is one statement, so a node that freezes holds no lock on a match. */
export class PostgresDriver implements Driver {
  readonly dialect = 'postgresql';
  private readonly client: PrismaClient;
  private readonly pool: pg.Pool;
  private readonly urgent: pg.Pool;
  private readonly names = new Map<string, string>();

  private constructor(config: pg.PoolConfig, schema: string) {
    this.pool = createPool({ ...config, max: MOST_CONNECTIONS });
    this.urgent = createPool({ ...config, max: MOST_URGENT_CONNECTIONS });
    const adapter = new PrismaPg(this.pool, { schema });
    this.client = new PostgresClient({ adapter, errorFormat: 'minimal' }) as unknown as PrismaClient;
  }

  /** `isPatient` lifts the time limit on statements. */
  static async open(url: string, isPatient = false): Promise<PostgresDriver> {
    try {
      const config = configOf(url);
      const schema = await prepare(config);
      const setup = sessionSetup(config.schema, isPatient ? 0 : STATEMENT_TIMEOUT_MS);
      // The pool awaits it, whatever its types say.
      const onConnect = (client: pg.ClientBase): unknown => client.query(setup);
      const limit = isPatient ? {} : { query_timeout: STATEMENT_TIMEOUT_MS + 1000 };
      return new PostgresDriver({ ...config, ...limit, onConnect }, schema);
    } catch (cause) {
      throw new Error(`Cannot open the database ${withoutPassword(url)}. ${whyNotConnected(cause)}`, { cause });
    }
  }

  use<T>(task: (client: PrismaClient) => Promise<T>): Promise<T> {
    return task(this.client);
  }

  run(text: string, values: readonly unknown[]): Promise<unknown[]> {
    // A named statement is planned once for each connection.
    const name = this.names.get(text) ?? createHash('sha256').update(text).digest('hex').slice(0, 24);
    this.names.set(text, name);
    return this.borrow(this.urgent, async (client) => {
      const { rows } = await client.query<unknown[]>({ name, text, values: [...values], rowMode: 'array' });
      return rows.map(([first]) => first);
    });
  }

  exclusively<T>(name: string, task: () => Promise<T>): Promise<T> {
    return this.borrow(this.pool, async (client) => {
      await client.query(`BEGIN; SET LOCAL idle_in_transaction_session_timeout = ${HOLD_TIMEOUT_MS}`);
      await client.query(LOCK, [name]);
      const alive = setInterval(() => void client.query('SELECT').catch(() => undefined), HOLD_TIMEOUT_MS / 4);
      const result = await task().finally(() => clearInterval(alive));
      // The task is done either way, and a connection that has ended holds no lock.
      await client.query('COMMIT').catch(() => undefined);
      return result;
    });
  }

  async close(): Promise<void> {
    await this.client.$disconnect();
    await Promise.all([this.pool.end(), this.urgent.end()]);
  }

  private async borrow<T>(pool: pg.Pool, task: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await pool.connect().catch((cause: unknown) => {
      throw new NotSent(whyNotConnected(cause), { cause });
    });
    try {
      const result = await task(client);
      client.release();
      return result;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }
}
