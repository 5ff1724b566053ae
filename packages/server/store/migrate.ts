import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { queryColumn, type RawConnection } from './sqlite-file.js';

const FOLDER = new URL('../../../prisma/migrations/', import.meta.url);

// Prisma's own ledger, so that its tools see what has been applied.
const LEDGER = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" TEXT PRIMARY KEY NOT NULL, "checksum" TEXT NOT NULL, "finished_at" DATETIME, "migration_name" TEXT NOT NULL,
  "logs" TEXT, "rolled_back_at" DATETIME, "started_at" DATETIME NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER UNSIGNED NOT NULL DEFAULT 0)`;

async function appliedMigrations(connection: RawConnection): Promise<unknown[]> {
  const tables = await queryColumn(connection, `SELECT name FROM sqlite_master WHERE type = 'table'`);
  if (tables.includes('_prisma_migrations'))
    return queryColumn(connection, 'SELECT migration_name FROM _prisma_migrations');
  if (tables.length > 0) throw new Error("It holds another program's tables, and was left untouched.");
  return [];
}

/** Applies the missing migrations, each in a transaction. A database from a newer release is refused untouched. */
export async function migrate(connection: RawConnection): Promise<void> {
  const known = readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
  const applied = await appliedMigrations(connection);
  const unknown = applied.find((name) => !known.includes(String(name)));
  if (unknown) {
    throw new Error(`It was written by a newer Tilewright (migration ${String(unknown)}), and was left untouched.`);
  }

  await connection.executeScript('PRAGMA journal_mode = WAL');
  for (const name of known.filter((candidate) => !applied.includes(candidate))) {
    const sql = readFileSync(new URL(`${name}/migration.sql`, FOLDER), 'utf8');
    const checksum = createHash('sha256').update(sql).digest('hex');
    await connection.executeScript(`BEGIN IMMEDIATE; ${LEDGER}; ${sql};
      INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, applied_steps_count)
      VALUES ('${randomUUID()}', '${checksum}', current_timestamp, '${name}', 1); COMMIT;`);
  }
}
