import { createHash } from 'node:crypto';
import type { ChatLine, GameMap, MatchStatus, Save } from 'tilewright/engine';
import { ServiceError } from '../errors.js';
import { Queue } from '../queue.js';
import type { Database } from './database.js';
import { demandWritten, isHeld, whereHeld, type Held } from './fence.js';
import type { Match as MatchRow } from './generated/client.js';
import { Keyframes } from './keyframes.js';
import { toRecord, toRow, wallTime, type MatchRecord } from './records.js';
import { StepWriter } from './step-writer.js';

const STEPS_PER_READ = 1000;
const exists = { status: { not: 'deleting' } };
const chatLine = { id: true, seat: true, name: true, text: true } as const;

export interface StoredStep {
  readonly seq: number;
  readonly commandId: string | null;
  /** JSON. */
  readonly data: string;
}

export interface StoredSnapshot {
  readonly seq: number;
  readonly version: number;
  readonly opening: boolean;
  /** JSON. */
  readonly save: string;
}

interface ListQuery {
  readonly status: MatchStatus;
  readonly game?: string;
  readonly limit: number;
  /** The `next` of the page before. */
  readonly cursor?: string;
}

/** PostgreSQL takes no NUL in text, even to look for it. */
const isStorable = (text: string): boolean => !text.includes('\0');

/** One damaged match must not spoil a list. */
function readable(rows: readonly MatchRow[]): MatchRecord[] {
  return rows.flatMap((row) => {
    try {
      return [toRecord(row)];
    } catch (error) {
      if (error instanceof ServiceError) return [];
      throw error;
    }
  });
}

/** Matches, their steps, snapshots and chat. */
export class Store {
  readonly steps: StepWriter;
  readonly keyframes: Keyframes;

  constructor(
    readonly database: Database,
    onStepsWritten: (seconds: number) => void,
  ) {
    const groups = new Queue();
    this.steps = new StepWriter(database, groups, onStepsWritten);
    this.keyframes = new Keyframes(database, groups);
  }

  /** Returns the match as it was stored. */
  async createMatch(draft: Omit<MatchRecord, 'mapId'>, map: GameMap, leaseId: string | null): Promise<MatchRecord> {
    const json = JSON.stringify(map);
    const record = { ...draft, mapId: createHash('sha256').update(json).digest('hex') };
    await this.database.write(async (client) => {
      await client.$executeRaw`INSERT INTO "Map" ("id", "json") VALUES (${record.mapId}, ${json}) ON CONFLICT DO NOTHING`;
      await client.match.create({ data: { ...toRow(record), leaseId, createdAt: wallTime() }, select: { id: true } });
    });
    return record;
  }

  async updateMatch(record: MatchRecord): Promise<void> {
    const { id: _id, term: _term, ...data } = toRow(record);
    const where = whereHeld(this.database, record);
    demandWritten((await this.database.write((client) => client.match.updateMany({ where, data }))).count);
  }

  async row(id: string): Promise<MatchRow> {
    const row =
      isStorable(id) && (await this.database.read((client) => client.match.findFirst({ where: { id, ...exists } })));
    if (!row) throw new ServiceError('notFound', 'There is no such match.');
    return row;
  }

  async match(id: string): Promise<MatchRecord> {
    return toRecord(await this.row(id));
  }

  /** The quick matches of a game that wait on some node, the oldest first. */
  async quickMatches(game: string): Promise<MatchRecord[]> {
    const where = { status: 'waiting', access: 'quick', game, leaseId: { not: null } };
    return readable(
      await this.database.read((client) => client.match.findMany({ where, orderBy: { createdAt: 'asc' } })),
    );
  }

  async matches(ids: readonly string[]): Promise<MatchRecord[]> {
    return readable(
      await this.database.read((client) =>
        client.match.findMany({ where: { id: { in: ids.filter(isStorable) }, ...exists } }),
      ),
    );
  }

  /** Public matches, the newest first. */
  async list({ status, game, limit, cursor }: ListQuery): Promise<{ records: MatchRecord[]; next: string | null }> {
    if (game && !isStorable(game)) return { records: [], next: null };
    const [time, id] = cursor?.split('.') ?? [];
    const older = cursor && { OR: [{ createdAt: { lt: BigInt(time) } }, { createdAt: BigInt(time), id: { lt: id } }] };
    const rows = await this.database.read((client) =>
      client.match.findMany({
        where: { status, access: 'public', game, ...older },
        orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
        take: limit + 1,
      }),
    );
    const last = rows[limit - 1];
    return {
      records: readable(rows.slice(0, limit)),
      next: rows.length > limit ? `${last.createdAt}.${last.id}` : null,
    };
  }

  countOpen(): Promise<number> {
    return this.database.read((client) => client.match.count({ where: { status: { in: ['waiting', 'running'] } } }));
  }

  async mapJson(id: string): Promise<string> {
    return (await this.database.read((client) => client.map.findUniqueOrThrow({ where: { id } }))).json;
  }

  async saveSnapshot(match: Held, seq: number, save: Save, opening: boolean): Promise<void> {
    const json = JSON.stringify(save);
    const rows = await this.database.write(
      (client) => client.$executeRaw`
        INSERT INTO "Snapshot" ("matchId", "version", "opening", "seq", "save")
        SELECT ${match.id}, ${save.version}, ${opening}, ${seq}, ${json} WHERE ${isHeld(this.database, match)}
        ON CONFLICT ("matchId", "version", "opening") DO UPDATE SET "seq" = excluded."seq", "save" = excluded."save"`,
    );
    demandWritten(rows);
  }

  /** The latest first. */
  snapshots(matchId: string): Promise<StoredSnapshot[]> {
    return this.database.read((client) =>
      client.snapshot.findMany({ where: { matchId }, orderBy: [{ version: 'desc' }, { seq: 'desc' }] }),
    );
  }

  /** In pages, so that other matches' commands get through meanwhile. */
  async stepsBetween(matchId: string, after: number, upTo: number): Promise<StoredStep[]> {
    const steps: StoredStep[] = [];
    for (let from = after; from < upTo; from += STEPS_PER_READ) {
      const seq = { gt: from, lte: Math.min(upTo, from + STEPS_PER_READ) };
      const select = { seq: true, commandId: true, data: true };
      steps.push(
        ...(await this.database.read((client) =>
          client.step.findMany({ where: { matchId, seq }, select, orderBy: { seq: 'asc' } }),
        )),
      );
      if (seq.lte < upTo) await new Promise((resolve) => setImmediate(resolve));
    }
    return steps;
  }

  async seqOfCommand(matchId: string, commandId: string, after: number): Promise<number | undefined> {
    const where = { matchId, commandId, seq: { gt: after } };
    return (await this.database.read((client) => client.step.findFirst({ where, select: { seq: true } })))?.seq;
  }

  async addChat(match: Held, { seat, name, text }: Omit<ChatLine, 'id'>): Promise<ChatLine> {
    const rows = await this.database.write(
      (client) => client.$queryRaw<{ id: number | bigint }[]>`
        INSERT INTO "ChatLine" ("matchId", "seat", "name", "text", "at")
        SELECT ${match.id}, ${seat}, ${name}, ${text}, ${wallTime()} WHERE ${isHeld(this.database, match)} RETURNING "id"`,
    );
    demandWritten(rows.length);
    return { id: Number(rows[0].id), seat, name, text };
  }

  /** The last lines before an id, the oldest first. */
  async chat(matchId: string, limit: number, before?: number): Promise<ChatLine[]> {
    const lines = await this.database.read((client) =>
      client.chatLine.findMany({
        where: { matchId, id: { lt: before } },
        orderBy: { id: 'desc' },
        take: limit,
        select: chatLine,
      }),
    );
    return lines.reverse();
  }
}
