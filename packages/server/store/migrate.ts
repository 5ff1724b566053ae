import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { Dialect } from './driver.js';

const FOLDERS = { sqlite: 'migrations', postgresql: 'postgresql/migrations' };
const TIME_TYPES = { sqlite: 'DATETIME', postgresql: 'TIMESTAMPTZ' };

// Prisma's own ledger, so that its tools see what has been applied.
const ledger = (time: string): string => `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" TEXT PRIMARY KEY NOT NULL, "checksum" TEXT NOT NULL, "finished_at" ${time}, "migration_name" TEXT NOT NULL,
  "logs" TEXT, "rolled_back_at" ${time}, "started_at" ${time} NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0)`;

/** A script for each missing migration, to be run in a transaction. Throws for a database that is not ours to change. */
export async function migrationScripts(
  dialect: Dialect,
  tables: readonly unknown[],
  queryColumn: (sql: string) => Promise<unknown[]>,
): Promise<string[]> {
  const folder = new URL(`../../../prisma/${FOLDERS[dialect]}/`, import.meta.url);
  const known = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
  const hasLedger = tables.includes('_prisma_migrations');
  const applied = hasLedger ? await queryColumn('SELECT migration_name FROM _prisma_migrations') : [];
  if (tables.length > Number(hasLedger) && !applied.includes(known[0]))
    throw new Error("It holds another program's tables, and was left untouched.");
  const unknown = applied.find((name) => !known.includes(String(name)));
  if (unknown)
    throw new Error(`It was written by a newer Tilewright (migration ${String(unknown)}), and was left untouched.`);

  return known
    .filter((name) => !applied.includes(name))
    .map((name) => {
      const sql = readFileSync(new URL(`${name}/migration.sql`, folder), 'utf8');
      const checksum = createHash('sha256').update(sql).digest('hex');
      return `${ledger(TIME_TYPES[dialect])}; ${sql};
        INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, applied_steps_count)
        VALUES ('${randomUUID()}', '${checksum}', current_timestamp, '${name}', 1)`;
    });
}
