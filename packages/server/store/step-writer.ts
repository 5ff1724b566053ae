import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Step, TimedCommand } from 'tilewright/engine';
import { messageOf } from '#engine';
import type { Queue } from '../queue.js';
import type { Database } from './database.js';
import { FencedOut, type Held } from './fence.js';
import type { Progress } from './records.js';

// Two parameters for the whole group, since each costs as much as a row does. The steps go end to end in the first,
// which spares SQLite from parsing them; the second holds the other columns, and where each step starts.
const INSERT_INTO_SQLITE = `
  INSERT INTO "Step" ("matchId", "seq", "commandId", "data", "active", "outcome", "clocks", "dueAt", "at")
  SELECT value ->> 0, value ->> 1, value ->> 2, CAST(substr(CAST(? AS BLOB), value ->> 3, value ->> 4) AS TEXT),
    value -> 5, value ->> 6, value ->> 7, value ->> 8, round(unixepoch('subsec') * 1000)
  FROM json_each(?)`;

// A step is stored only if its match's row, which is the fence, could be moved on by it.
const INSERT_INTO_POSTGRES = `
  WITH held AS (
    UPDATE "Match" AS m
    SET "seq" = s.seq, "active" = s.active, "outcome" = s.outcome, "clocks" = s.clocks, "dueAt" = s.due,
      "status" = CASE WHEN s.outcome IS NULL THEN m."status" ELSE 'finished' END,
      "updatedAt" = (extract(epoch FROM now()) * 1000)::bigint
    FROM unnest($1::text[], $2::int[], $3::int[], $4::text[], $5::text[], $6::text[], $7::text[], $8::text[], $9::bigint[])
      AS s(id, term, seq, command, data, active, outcome, clocks, due)
    WHERE m."id" = s.id AND m."term" = s.term AND m."leaseId" IS NOT NULL AND m."seq" = s.seq - 1
    RETURNING s.id, s.seq, s.command, s.data, s.active, s.outcome, s.clocks, s.due, m."updatedAt")
  INSERT INTO "Step" ("matchId", "seq", "commandId", "data", "active", "outcome", "clocks", "dueAt", "at")
  SELECT * FROM held RETURNING "matchId"`;

interface Entry {
  readonly match: Held;
  readonly commandId: string | null;
  readonly step: Step | TimedCommand;
  readonly progress: Progress;
}

/** The ids of the matches whose steps were stored; undefined where there is no fence to keep any out. */
type Stored = ReadonlySet<unknown> | undefined;

/** PostgreSQL words its messages in the server's language, so there the class of the SQLSTATE tells. */
function breaksConstraint(cause: unknown): boolean {
  const { code = '' } = (cause ?? {}) as { code?: string };
  return /^23\w{3}$/.test(code) || /constraint/i.test(messageOf(cause));
}

function forSqlite(entries: readonly Entry[]): string[] {
  let steps = '';
  let start = 1;
  const rows = entries.map(({ match, commandId, step, progress: { seq, active, outcome, clocks, dueAt } }) => {
    const json = JSON.stringify(step);
    const length = Buffer.byteLength(json);
    steps += json;
    start += length;
    return [match.id, seq, commandId, start - length, length, active, outcome, clocks, dueAt];
  });
  return [steps, JSON.stringify(rows)];
}

function forPostgres(entries: readonly Entry[]): unknown[][] {
  const rows = entries.map(({ match, commandId, step, progress: { seq, active, outcome, clocks, dueAt } }) => {
    const texts = [step, active, outcome, clocks].map((value) => value && JSON.stringify(value));
    return [match.id, match.term, seq, commandId, ...texts, dueAt];
  });
  return rows[0].map((_, column) => rows.map((row) => row[column]));
}

/** Stores the commands of all matches in groups: one statement and one flush for all that are waiting. */
export class StepWriter {
  private readonly waiting: Entry[] = [];
  private stored: Promise<Stored> | undefined;

  /** @param groups For statements that lock many matches' rows, of which two at once could deadlock. */
  constructor(
    private readonly database: Database,
    private readonly groups: Queue,
    private readonly onWritten: (seconds: number) => void,
  ) {}

  /** Resolves once the step is on disk. */
  append(match: Held, commandId: string | null, step: Entry['step'], progress: Progress): Promise<void> {
    const entry = { match, commandId, step, progress };
    const demand = (stored: Stored): void => {
      if (stored && !stored.has(match.id)) throw new FencedOut();
    };
    this.waiting.push(entry);
    return (this.stored ??= this.flushSoon()).then(demand, (error: unknown) => {
      // A row that the database objects to is one damaged match's, and must not take the others' with it.
      if (!(error instanceof Error) || !breaksConstraint(error.cause)) throw error;
      return this.write([entry]).then(demand);
    });
  }

  private async flushSoon(): Promise<Stored> {
    // Until every command that is under way has run. The group goes on growing while the one before is written.
    await nextTurn();
    return this.groups.run(() => {
      this.stored = undefined;
      return this.write(this.waiting.splice(0));
    });
  }

  private async write(entries: readonly Entry[]): Promise<Stored> {
    const { database } = this;
    const startedAt = performance.now();
    const ids = await (database.isShared
      ? database.writeDirectly(INSERT_INTO_POSTGRES, forPostgres(entries))
      : database.writeDirectly(INSERT_INTO_SQLITE, forSqlite(entries)));
    this.onWritten((performance.now() - startedAt) / 1000);
    return database.isShared ? new Set(ids) : undefined;
  }
}
