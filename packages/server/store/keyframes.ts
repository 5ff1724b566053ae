// What is stored of a match in real time beside its commands: how far it has come, and its state now and then.
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Keyframe } from 'tilewright/engine';
import type { Queue } from '../queue.js';
import type { Database } from './database.js';
import { demandWritten, isHeld, type Held } from './fence.js';
import { parseSave } from './formats.js';

/** The ticks of all matches are stored together this often. */
const TICKS_EVERY_MS = 250;

const UPDATE_IN_SQLITE = `
  UPDATE "Match" SET "tick" = max("tick", ticks.value) FROM json_each(?) AS ticks WHERE "Match"."id" = ticks.key`;
const UPDATE_IN_POSTGRES = `
  UPDATE "Match" AS m SET "tick" = greatest(m."tick", t.tick) FROM unnest($1::text[], $2::int[], $3::int[]) AS t(id, term, tick)
  WHERE m."id" = t.id AND m."term" = t.term AND m."leaseId" IS NOT NULL RETURNING m."id"`;

export class Keyframes {
  private readonly ticks = new Map<string, Held & { readonly tick: number }>();
  /** Gives the ids of the matches whose ticks were stored. */
  private ticksStored: Promise<ReadonlySet<unknown>> | undefined;
  private lastStored: Promise<unknown> | undefined;

  constructor(
    private readonly database: Database,
    private readonly groups: Queue,
  ) {}

  /** Resolves once the match is known to have come at least this far. */
  async noteTick({ id, term }: Held, tick: number): Promise<void> {
    this.ticks.set(id, { id, term, tick });
    this.lastStored = this.ticksStored ??= sleep(TICKS_EVERY_MS).then(() => this.groups.run(() => this.storeTicks()));
    demandWritten(Number((await this.ticksStored).has(id)));
  }

  private async storeTicks(): Promise<ReadonlySet<unknown>> {
    const { database } = this;
    const noted = [...this.ticks.values()];
    this.ticks.clear();
    this.ticksStored = undefined;
    const columns = (['id', 'term', 'tick'] as const).map((key) => noted.map((each) => each[key]));
    if (database.isShared) return new Set(await database.writeDirectly(UPDATE_IN_POSTGRES, columns));
    await database.writeDirectly(UPDATE_IN_SQLITE, [
      JSON.stringify(Object.fromEntries(noted.map(({ id, tick }) => [id, tick]))),
    ]);
    return new Set(columns[0]);
  }

  async drained(): Promise<void> {
    await this.lastStored?.catch(() => undefined);
  }

  async lastTick(matchId: string): Promise<number> {
    const where = { id: matchId };
    return (await this.database.read((client) => client.match.findUniqueOrThrow({ where, select: { tick: true } })))
      .tick;
  }

  /** In place of an earlier one of the same tick. */
  async add(match: Held, { seq, save }: Keyframe): Promise<void> {
    const packed = await promisify(gzip)(JSON.stringify(save));
    const rows = await this.database.write(
      (client) => client.$executeRaw`
        INSERT INTO "Keyframe" ("matchId", "tick", "seq", "save")
        SELECT ${match.id}, ${save.turn.tick}, ${seq}, ${packed} WHERE ${isHeld(this.database, match)}
        ON CONFLICT ("matchId", "tick") DO UPDATE SET "seq" = excluded."seq", "save" = excluded."save"`,
    );
    demandWritten(rows);
  }

  /** The earliest first. */
  async ticksOf(matchId: string): Promise<number[]> {
    const query = { where: { matchId }, select: { tick: true }, orderBy: { tick: 'asc' } } as const;
    return (await this.database.read((client) => client.keyframe.findMany(query))).map(({ tick }) => tick);
  }

  async at(matchId: string, tick: number): Promise<Keyframe> {
    const where = { matchId_tick: { matchId, tick } };
    const { seq, save } = await this.database.read((client) => client.keyframe.findUniqueOrThrow({ where }));
    return { seq, save: parseSave((await promisify(gunzip)(save)).toString()) };
  }
}
