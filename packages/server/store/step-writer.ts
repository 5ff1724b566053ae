import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Step, TimedCommand } from 'tilewright/engine';
import { messageOf } from '../errors.js';
import type { Database } from './database.js';
import type { Progress } from './records.js';

// Two parameters for the whole group, since each costs as much as a row does. The steps go end to end in the first,
// which spares SQLite from parsing them; the second holds the other columns, and where each step starts.
const INSERT_GROUP = `
  INSERT INTO "Step" ("matchId", "seq", "commandId", "data", "active", "outcome", "clocks", "dueAt", "at")
  SELECT value ->> 0, value ->> 1, value ->> 2, CAST(substr(CAST(? AS BLOB), value ->> 3, value ->> 4) AS TEXT),
    value -> 5, value ->> 6, value ->> 7, value ->> 8, round(unixepoch('subsec') * 1000)
  FROM json_each(?)`;

interface Entry {
  readonly matchId: string;
  readonly commandId: string | null;
  readonly step: Step | TimedCommand;
  readonly progress: Progress;
}

/** Stores the commands of all matches in groups: one statement and one flush for all that are waiting. */
export class StepWriter {
  private readonly waiting: Entry[] = [];
  private stored: Promise<void> | undefined;

  constructor(
    private readonly database: Database,
    private readonly onWritten: (seconds: number) => void,
  ) {}

  /** Resolves once the step is on disk. */
  append(matchId: string, commandId: string | null, step: Entry['step'], progress: Progress): Promise<void> {
    const entry = { matchId, commandId, step, progress };
    this.waiting.push(entry);
    return (this.stored ??= this.flushSoon()).catch((error: unknown) => {
      // A row that the database objects to is one damaged match's, and must not take the others' with it.
      if (!(error instanceof Error) || !/constraint/i.test(messageOf(error.cause))) throw error;
      return this.write([entry]);
    });
  }

  private async flushSoon(): Promise<void> {
    // Until every command that is under way has run.
    await nextTurn();
    this.stored = undefined;
    await this.write(this.waiting.splice(0));
  }

  private async write(entries: readonly Entry[]): Promise<void> {
    const startedAt = performance.now();
    let steps = '';
    let start = 1;
    const rows = entries.map(({ matchId, commandId, step, progress: { seq, active, outcome, clocks, dueAt } }) => {
      const json = JSON.stringify(step);
      const length = Buffer.byteLength(json);
      steps += json;
      start += length;
      return [matchId, seq, commandId, start - length, length, active, outcome, clocks, dueAt];
    });
    await this.database.writeDirectly(INSERT_GROUP, [steps, JSON.stringify(rows)]);
    this.onWritten((performance.now() - startedAt) / 1000);
  }
}
