import type { FastifyRequest } from 'fastify';
import type { Games } from 'tilewright/engine';
import { z } from 'zod';
import { explain } from './http/schemas.js';

/** What `tilewright serve` has a flag for. */
export interface Settings {
  /** `file:PATH` for SQLite, whose file and folder are made when missing, or a `postgres://` address. */
  readonly database: string;
  /** A `redis://` address, through which several servers on one PostgreSQL database serve one lobby. */
  readonly redis?: string;
  /** False lifts the limits per address and per connection, for load tests. */
  readonly rateLimit: boolean;
  /** Addresses or ranges of proxies whose X-Forwarded-For counts, such as `loopback` or `10.0.0.0/8`. */
  readonly trustProxy: readonly string[];
  /** Other sites whose pages may use this server, such as `https://example.org`. */
  readonly origins: readonly string[];
  /** Matches that are waiting or running. */
  readonly maxOpenMatches: number;
  /** How long a match that nobody uses stays in memory. */
  readonly idleSeconds: number;
  /** When a match that never started is deleted. */
  readonly deleteWaitingHours: number;
  /** When a finished match is deleted. Never, unless set. */
  readonly deleteFinishedDays?: number;
  /** When a running match without a new command is deleted. Never, unless set. */
  readonly deleteAbandonedDays?: number;
  /** A bot's pause before each command, while someone is watching. */
  readonly botDelayMs: number;
}

/** True, or a user, lets a request in. A `name` is the player's, in place of any that they give. */
export type SignedIn = boolean | null | undefined | { readonly name?: string };
/** Asks the app's own sign-in who sent a request. It is called for each request to the API, and for each socket. */
export type SignIn = (request: FastifyRequest) => SignedIn | Promise<SignedIn>;

/** Of the plugin. */
export interface TilewrightOptions extends Partial<Settings> {
  readonly games: Games;
  /** Default: anyone may play, under any name. */
  readonly signIn?: SignIn;
}

const amount = z.custom<number>((value) => typeof value === 'number' && value >= 0, 'must be a number from 0');
const texts = z.array(z.string(), 'must be a list of texts');
const settingsSchema = z.object({
  database: z.string().default('file:tilewright.db'),
  redis: z.string().optional(),
  rateLimit: z.boolean().default(true),
  trustProxy: texts.default([]),
  origins: texts.default([]),
  maxOpenMatches: amount.default(10_000),
  idleSeconds: amount.default(60),
  deleteWaitingHours: amount.default(24),
  deleteFinishedDays: amount.optional(),
  deleteAbandonedDays: amount.optional(),
  botDelayMs: amount.default(300),
});

/** With the defaults filled in. Other keys are ignored, since Fastify passes a plugin its own too. */
export function settingsFrom(options: Partial<Settings>): Settings {
  const { data, error } = settingsSchema.safeParse(options);
  if (error) throw new TypeError(`The setting ${explain(error, 'options')}`);
  return data;
}
