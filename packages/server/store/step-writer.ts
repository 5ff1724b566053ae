import type { Step } from 'tilewright/engine';
import type { Database } from './database.js';
import type { Progress } from './records.js';

/** Stores the commands of all matches in groups: one statement and one flush for all that are waiting. */
export class StepWriter {
  private rows: string[] = [];
  private stored: Promise<void> | undefined;

  constructor(private readonly database: Database) {}

  /** Resolves once the step is on disk. */
  append(matchId: string, commandId: string | null, step: Step, progress: Progress): Promise<void> {
    const { seq, active, outcome, clocks, dueAt } = progress;
    this.rows.push(JSON.stringify([matchId, seq, commandId, step, active, outcome, clocks, dueAt]));
    // After the event loop has read every socket that has something to say.
    return (this.stored ??= new Promise((resolve) => setImmediate(resolve)).then(() => this.flush()));
  }

  private async flush(): Promise<void> {
    const group = `[${this.rows.join()}]`;
    this.rows = [];
    this.stored = undefined;
    // The group is one JSON parameter, since Prisma spends more on each parameter than SQLite does on a row.
    await this.database.write(
      (client) => client.$executeRaw`
        INSERT INTO "Step" ("matchId", "seq", "commandId", "data", "active", "outcome", "clocks", "dueAt", "at")
        SELECT value ->> 0, value ->> 1, value ->> 2, value -> 3, value -> 4, value ->> 5, value ->> 6, value ->> 7, ${Date.now()}
        FROM json_each(${group})`,
    );
  }
}
