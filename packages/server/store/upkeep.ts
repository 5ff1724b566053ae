// What housekeeping asks of the database.
import type { MatchStatus } from 'tilewright/engine';
import type { Database } from './database.js';

const ROWS_PER_DELETE = 500;

/** Milliseconds that a server has been running on this database. Clocks use it, so downtime costs a player nothing. */
export class Uptime {
  /** Undefined while writes fail: nobody can move then, so that is downtime too. */
  private runningSince: number | undefined = performance.now();

  private constructor(
    private readonly database: Database,
    private before: number,
  ) {
    database.onWritable = () => {
      this.before = this.now();
      this.runningSince = database.writable ? performance.now() : undefined;
    };
  }

  static async load(database: Database): Promise<Uptime> {
    const row = await database.read((client) => client.uptime.findUnique({ where: { id: 1 } }));
    return new Uptime(database, Number(row?.ms ?? 0));
  }

  now(): number {
    return this.before + (this.runningSince === undefined ? 0 : Math.floor(performance.now() - this.runningSince));
  }

  /** A crash sets the uptime back to the last call, which errs in the players' favour. */
  async save(): Promise<void> {
    await this.database.write(
      (client) => client.$executeRaw`
        INSERT INTO "Uptime" ("id", "ms") VALUES (1, ${this.now()}) ON CONFLICT ("id") DO UPDATE SET "ms" = excluded."ms"`,
    );
  }
}

const idsOf = (rows: readonly { id: string }[]): string[] => rows.map(({ id }) => id);

export async function dueMatches(database: Database, uptime: number): Promise<string[]> {
  const where = { dueAt: { lte: BigInt(Math.ceil(uptime)) }, status: 'running' };
  return idsOf(
    await database.read((client) => client.match.findMany({ where, select: { id: true }, orderBy: { dueAt: 'asc' } })),
  );
}

export async function staleMatches(
  database: Database,
  query: { status: MatchStatus | 'deleting'; before: number; format: number; limit: number },
): Promise<string[]> {
  const where = {
    status: query.status,
    updatedAt: { lte: BigInt(Math.floor(query.before)) },
    format: { lte: query.format },
  };
  return idsOf(
    await database.read((client) => client.match.findMany({ where, select: { id: true }, take: query.limit })),
  );
}

/** Makes a match unknown at once, unless it has been touched since. Its rows go later, by `deleteSome`. */
export async function markForDeletion(database: Database, id: string, before: number): Promise<void> {
  await database.write(
    (client) =>
      client.$executeRaw`UPDATE "Match" SET "status" = 'deleting' WHERE "id" = ${id} AND "updatedAt" <= ${before}`,
  );
}

/** Deletes a few rows of a marked match. Returns whether it is gone. */
export function deleteSome(database: Database, id: string): Promise<boolean> {
  return database.write(async (client) => {
    const steps = await client.$executeRaw`
      DELETE FROM "Step" WHERE "matchId" = ${id}
      AND "seq" IN (SELECT "seq" FROM "Step" WHERE "matchId" = ${id} LIMIT ${ROWS_PER_DELETE})`;
    const lines = await client.$executeRaw`
      DELETE FROM "ChatLine" WHERE "id" IN (SELECT "id" FROM "ChatLine" WHERE "matchId" = ${id} LIMIT ${ROWS_PER_DELETE})`;
    if (steps === ROWS_PER_DELETE || lines === ROWS_PER_DELETE) return false;
    const { mapId } = await client.match.delete({ where: { id }, select: { mapId: true } });
    await client.$executeRaw`
      DELETE FROM "Map" WHERE "id" = ${mapId} AND NOT EXISTS (SELECT 1 FROM "Match" WHERE "mapId" = ${mapId})`;
    return true;
  });
}
