import type { Database } from './database.js';

/** Milliseconds that some server has been running on this database. Clocks use it, so downtime costs a player nothing. */
export interface Uptime {
  now(): number;
  save(): Promise<void>;
}

/** That of a database's one server. */
export class SoleUptime implements Uptime {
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

  static async load(database: Database): Promise<SoleUptime> {
    const row = await database.read((client) => client.uptime.findUnique({ where: { id: 1 } }));
    return new SoleUptime(database, Number(row?.ms ?? 0));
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
