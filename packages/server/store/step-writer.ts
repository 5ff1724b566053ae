import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Step } from 'tilewright/engine';
import type { Database } from './database.js';
import type { Progress } from './records.js';

// Two parameters for the whole group, since each costs as much as a row does. The steps go end to end in the first,
// which spares SQLite from parsing them; the second holds the other columns, and where each step starts.
const INSERT_GROUP = `
  INSERT INTO "Step" ("matchId", "seq", "commandId", "data", "active", "outcome", "clocks", "dueAt", "at")
  SELECT value ->> 0, value ->> 1, value ->> 2, CAST(substr(CAST(? AS BLOB), value ->> 3, value ->> 4) AS TEXT),
    value -> 5, value ->> 6, value ->> 7, value ->> 8, round(unixepoch('subsec') * 1000)
  FROM json_each(?)`;

/** Stores the commands of all matches in groups: one statement and one flush for all that are waiting. */
export class StepWriter {
  private rows: unknown[] = [];
  private steps = '';
  private bytes = 0;
  private stored: Promise<void> | undefined;

  constructor(
    private readonly database: Database,
    private readonly onWritten: (seconds: number) => void,
  ) {}

  /** Resolves once the step is on disk. */
  append(matchId: string, commandId: string | null, step: Step, progress: Progress): Promise<void> {
    const { seq, active, outcome, clocks, dueAt } = progress;
    const json = JSON.stringify(step);
    const length = Buffer.byteLength(json);
    this.rows.push([matchId, seq, commandId, this.bytes + 1, length, active, outcome, clocks, dueAt]);
    this.steps += json;
    this.bytes += length;
    return (this.stored ??= this.flushSoon());
  }

  private async flushSoon(): Promise<void> {
    // Until every command that is under way has run.
    await nextTurn();
    const texts = [this.steps, JSON.stringify(this.rows)];
    [this.rows, this.steps, this.bytes, this.stored] = [[], '', 0, undefined];
    const startedAt = performance.now();
    await this.database.writeDirectly(INSERT_GROUP, texts);
    this.onWritten((performance.now() - startedAt) / 1000);
  }
}
