import type { BotName, ClockRules, MatchStatus, Outcome } from 'tilewright/engine';
import { BOT_NAMES } from '#engine';
import { z } from 'zod';
import { damaged, demandFormat, STORE_FORMAT } from './formats.js';
import type { Match as MatchRow } from './generated/client.js';

export interface SeatRecord {
  readonly kind: 'human' | 'bot';
  /** In turns. Left out, a bot is the default one. */
  readonly bot?: BotName;
  readonly team: number;
  /** Null until someone sits down. */
  readonly name: string | null;
  /** With no name, the seat is kept for the holder of this token, as in a rematch. */
  readonly tokenHash: string | null;
}

export interface SeatClock {
  readonly bankMs: number;
  /** The uptime at which it began to run; null while it stands. */
  readonly since: number | null;
  /** Timeouts since the seat's last command. */
  readonly timeouts: number;
}

export interface Clocks extends ClockRules {
  /** Names the turn that the running clocks were started for. */
  readonly turn: string;
  readonly seats: readonly SeatClock[];
}

export interface PaceRecord {
  readonly speed: number;
  readonly pausedBy: number | null;
  /** The seats of the people who are connected. */
  readonly present: readonly number[];
}

/** What each command updates. */
export interface Progress {
  readonly seq: number;
  readonly active: readonly number[];
  readonly outcome: Outcome | null;
  readonly clocks: Clocks | null;
  /** The uptime at which a bot or a clock needs the match. */
  readonly dueAt: number | null;
}

export interface MatchRecord extends Progress {
  readonly id: string;
  readonly game: string;
  readonly version: number;
  readonly mapId: string;
  readonly mapName: string;
  readonly seed: string;
  readonly status: MatchStatus;
  readonly access: 'public' | 'link' | 'quick';
  readonly seats: readonly SeatRecord[];
  readonly openFog: boolean;
  /** Only in real time. */
  readonly pace: PaceRecord | null;
  readonly rematchId: string | null;
  /** The fence of its owner's writes. */
  readonly term: number;
}

/** The record of a match that has started. Spelt out, since a spread costs many times as much for each command. */
export function advanced(record: MatchRecord, { seq, active, outcome, clocks, dueAt }: Progress): MatchRecord {
  const { id, game, version, mapId, mapName, seed, access, seats, openFog, pace, rematchId, term } = record;
  const status = outcome ? 'finished' : 'running';
  return {
    id,
    game,
    version,
    mapId,
    mapName,
    seed,
    access,
    seats,
    openFog,
    pace,
    rematchId,
    term,
    status,
    seq,
    active,
    outcome,
    clocks,
    dueAt,
  };
}

const seatList = z.array(z.int());
const jsonColumns = z.object({
  seats: z.array(
    z.object({
      kind: z.enum(['human', 'bot']),
      bot: z.enum(BOT_NAMES).optional(),
      team: z.int(),
      name: z.string().nullable(),
      tokenHash: z.string().nullable(),
    }),
  ),
  active: seatList,
  pace: z.object({ speed: z.number().positive(), pausedBy: z.int().nullable(), present: seatList }).nullable(),
  outcome: z.object({ winners: seatList }).nullable(),
  clocks: z
    .object({
      turnSeconds: z.number(),
      bankSeconds: z.number(),
      turn: z.string(),
      seats: z.array(z.object({ bankMs: z.number(), since: z.number().nullable(), timeouts: z.int() })),
    })
    .nullable(),
});

export const wallTime = (): bigint => BigInt(Date.now());

export function toRecord({ format, createdAt, updatedAt, tick, leaseId, ...row }: MatchRow): MatchRecord {
  demandFormat('This match', format, STORE_FORMAT);
  try {
    const texts = Object.entries({
      seats: row.seats,
      active: row.active,
      outcome: row.outcome,
      clocks: row.clocks,
      pace: row.pace,
    });
    const parsed = Object.fromEntries(texts.map(([key, text]): [string, unknown] => [key, JSON.parse(text ?? 'null')]));
    const { status, access } = row as Pick<MatchRecord, 'status' | 'access'>;
    return {
      ...row,
      status,
      access,
      dueAt: row.dueAt === null ? null : Number(row.dueAt),
      ...jsonColumns.parse(parsed),
    };
  } catch (cause) {
    throw damaged(cause);
  }
}

export function toRow(record: MatchRecord): Omit<MatchRow, 'createdAt' | 'tick' | 'leaseId'> {
  return {
    ...record,
    format: STORE_FORMAT,
    seats: JSON.stringify(record.seats),
    active: JSON.stringify(record.active),
    outcome: record.outcome && JSON.stringify(record.outcome),
    clocks: record.clocks && JSON.stringify(record.clocks),
    pace: record.pace && JSON.stringify(record.pace),
    dueAt: record.dueAt === null ? null : BigInt(record.dueAt),
    updatedAt: wallTime(),
  };
}
