// What is stored of a match in real time beside its commands: how far it has come, and its state now and then.
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Keyframe, Save } from 'tilewright/engine';
import type { Database } from './database.js';

/** The ticks of all matches are stored together this often. */
const TICKS_EVERY_MS = 250;

const UPDATE_TICKS = `
  UPDATE "Match" SET "tick" = max("tick", ticks.value) FROM json_each(?) AS ticks WHERE "Match"."id" = ticks.key`;

export class Keyframes {
  private readonly ticks = new Map<string, number>();
  private ticksStored: Promise<void> | undefined;

  constructor(private readonly database: Database) {}

  /** Resolves once the match is known to have come at least this far. */
  noteTick(matchId: string, tick: number): Promise<void> {
    this.ticks.set(matchId, tick);
    return (this.ticksStored ??= sleep(TICKS_EVERY_MS).then(() => {
      const ticks = JSON.stringify(Object.fromEntries(this.ticks));
      this.ticks.clear();
      this.ticksStored = undefined;
      return this.database.writeDirectly(UPDATE_TICKS, [ticks]);
    }));
  }

  async drained(): Promise<void> {
    await this.ticksStored?.catch(() => undefined);
  }

  async lastTick(matchId: string): Promise<number> {
    const where = { id: matchId };
    return (await this.database.read((client) => client.match.findUniqueOrThrow({ where, select: { tick: true } })))
      .tick;
  }

  /** In place of an earlier one of the same tick. */
  async add(matchId: string, { seq, save }: Keyframe): Promise<void> {
    const packed = await promisify(gzip)(JSON.stringify(save));
    await this.database.write(
      (client) => client.$executeRaw`
        INSERT INTO "Keyframe" ("matchId", "tick", "seq", "save") VALUES (${matchId}, ${save.turn.tick}, ${seq}, ${packed})
        ON CONFLICT ("matchId", "tick") DO UPDATE SET "seq" = excluded."seq", "save" = excluded."save"`,
    );
  }

  /** The earliest first. */
  async ticksOf(matchId: string): Promise<number[]> {
    const query = { where: { matchId }, select: { tick: true }, orderBy: { tick: 'asc' } } as const;
    return (await this.database.read((client) => client.keyframe.findMany(query))).map(({ tick }) => tick);
  }

  async at(matchId: string, tick: number): Promise<Keyframe> {
    const where = { matchId_tick: { matchId, tick } };
    const { seq, save } = await this.database.read((client) => client.keyframe.findUniqueOrThrow({ where }));
    return { seq, save: JSON.parse((await promisify(gunzip)(save)).toString()) as Save };
  }
}
