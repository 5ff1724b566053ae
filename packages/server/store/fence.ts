// Each claim of a match raises its term, and a write counts only under the term that its node was given. The check and
// the write are one statement that locks the match's row, so no claim can come between them.
import { ServiceError } from '../errors.js';
import type { Database } from './database.js';
import { Prisma } from './generated/client.js';

/** A match as its owner holds it. */
export interface Held {
  readonly id: string;
  readonly term: number;
}

export class FencedOut extends ServiceError {
  constructor() {
    super('busy', 'The match has moved to another server. Try again.');
  }
}

/** For a change of the match's own row. */
export function whereHeld({ isShared }: Database, { id, term }: Held): Prisma.MatchWhereInput {
  return isShared ? { id, term, leaseId: { not: null } } : { id };
}

/** A condition, for a row that belongs to the match. */
export function isHeld({ isShared }: Database, { id, term }: Held): Prisma.Sql {
  if (!isShared) return Prisma.sql`true`;
  return Prisma.sql`EXISTS (SELECT 1 FROM "Match" WHERE "id" = ${id} AND "term" = ${term} AND "leaseId" IS NOT NULL FOR SHARE)`;
}

export function demandWritten(rows: number): void {
  if (rows === 0) throw new FencedOut();
}
