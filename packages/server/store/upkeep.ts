// What housekeeping asks of the database.
import type { MatchStatus } from 'tilewright/engine';
import type { Database } from './database.js';

const ROWS_PER_DELETE = 500;

const idsOf = (rows: readonly { id: string }[]): string[] => rows.map(({ id }) => id);

/** Those that are under no lease, or under this one. */
export async function dueMatches(database: Database, uptime: number, leaseId: string | null): Promise<string[]> {
  const where = { dueAt: { lte: BigInt(Math.ceil(uptime)) }, status: 'running', OR: [{ leaseId: null }, { leaseId }] };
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
    leaseId: null,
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
      client.$executeRaw`UPDATE "Match" SET "status" = 'deleting' WHERE "id" = ${id} AND "updatedAt" <= ${Math.floor(before)} AND "leaseId" IS NULL`,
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
    // Another node may be deleting the same match.
    const [{ mapId } = { mapId: '' }] = await client.$queryRaw<
      { mapId: string }[]
    >`DELETE FROM "Match" WHERE "id" = ${id} RETURNING "mapId"`;
    await client.$executeRaw`
      DELETE FROM "Map" WHERE "id" = ${mapId} AND NOT EXISTS (SELECT 1 FROM "Match" WHERE "mapId" = ${mapId})`;
    return true;
  });
}
