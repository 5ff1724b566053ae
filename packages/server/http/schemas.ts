import { MAX_CHAT_LENGTH, MAX_NAME_LENGTH, MAX_SEATS } from 'tilewright/engine';
import { BOT_NAMES, SPEEDS } from '#engine';
import { z } from 'zod';

const YEAR_SECONDS = 365 * 24 * 3600;
export const MAX_PAGE = 100;

/** One line of anyone's text, counted in characters rather than UTF-16 units. */
function line(limit: number, limitName: string): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .refine(
      (text) => text.length <= 2 * limit && [...text].length <= limit,
      `must be at most ${limit} characters (${limitName})`,
    )
    .refine((text) => text.isWellFormed() && !/\p{Cc}/u.test(text), 'must not hold control characters')
    .meta({ maxLength: limit });
}

export const playerName = line(MAX_NAME_LENGTH, 'MAX_NAME_LENGTH');
export const chatText = line(MAX_CHAT_LENGTH, 'MAX_CHAT_LENGTH');
export const seat = z
  .int()
  .min(0)
  .max(MAX_SEATS - 1);
export const token = z.string().max(200);
export const gameName = z.string().max(100);
export const matchId = z.string().max(200);
export const status = z.enum(['waiting', 'running', 'finished']);

const tooManySeats = `must be at most ${MAX_SEATS} (MAX_SEATS)`;
export const seatCount = z.int().min(1).max(MAX_SEATS, tooManySeats);
const clockRules = {
  turnSeconds: z.number().min(1).max(YEAR_SECONDS),
  bankSeconds: z.number().min(0).max(YEAR_SECONDS).default(0),
};

export const matchRequest = z.strictObject({
  game: gameName,
  map: z.union([z.string(), z.looseObject({})], "must be a shipped map's name or a whole map").optional(),
  seats: z
    .union(
      [seatCount, z.array(z.enum(['human', 'bot', ...BOT_NAMES])).max(MAX_SEATS, tooManySeats)],
      `must be a count, or a list of "human" and "bot", or of a bot's names: ${BOT_NAMES.join(', ')}`,
    )
    .optional(),
  teams: z.array(seat).max(MAX_SEATS, tooManySeats).optional(),
  public: z.boolean().optional(),
  clock: z.strictObject(clockRules).optional(),
  openFog: z.boolean().optional(),
});

export const paceRequest = z.strictObject({ paused: z.boolean().optional(), speed: z.literal(SPEEDS).optional() });

export const matchInfo = z.object({
  id: z.string(),
  game: z.string(),
  map: z.string(),
  status,
  public: z.boolean(),
  quick: z.boolean(),
  seats: z
    .array(
      z.object({
        seat,
        kind: z.enum(['human', 'bot']),
        name: z.string().nullable(),
        reserved: z.boolean(),
        team: seat,
        connected: z.boolean(),
      }),
    )
    .readonly(),
  spectators: z.int(),
  seq: z.int(),
  active: z.array(seat).readonly(),
  outcome: z.object({ winners: z.array(seat).readonly() }).nullable(),
  clock: z
    .object({
      ...clockRules,
      seats: z.array(z.object({ running: z.boolean(), turnMs: z.number(), bankMs: z.number() })).readonly(),
    })
    .nullable(),
  pace: z
    .object({
      running: z.boolean(),
      pausedBy: seat.nullable(),
      awaited: z.array(seat).readonly(),
      speed: z.number(),
      speedFixed: z.boolean(),
    })
    .nullable(),
  openFog: z.boolean(),
  rematchId: z.string().nullable(),
});

export const ticket = z.object({ id: z.string(), seat, token: z.string() });
export const pageSize = z.coerce.number().int().min(1).max(MAX_PAGE).default(20);

/** The first few faults of an input, each with its place. */
export function explain({ issues }: z.ZodError, subject: string): string {
  const named = issues.slice(0, 5).map(({ path, message }) => `${path.join('.') || subject}: ${message.slice(0, 200)}`);
  return `${named.join('; ')}.`;
}
