import type { FastifyRequest } from 'fastify';
import type { Games } from 'tilewright/engine';

/** What `tilewright serve` has a flag for. */
export interface Settings {
  /** `file:PATH` for SQLite, whose file and folder are made when missing, or a `postgres://` address. */
  readonly database: string;
  /** A `redis://` address, through which several servers on one PostgreSQL database serve one lobby. */
  readonly redis: string | undefined;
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
  readonly expireWaitingHours: number;
  /** When a finished match is deleted. Never, unless set. */
  readonly deleteFinishedDays: number | undefined;
  /** When a running match without a new command is deleted. Never, unless set. */
  readonly deleteAbandonedDays: number | undefined;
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

/** What a setting is when it is left out. */
export const DEFAULT_SETTINGS: Settings = {
  database: 'file:tilewright.db',
  redis: undefined,
  rateLimit: true,
  trustProxy: [],
  origins: [],
  maxOpenMatches: 10_000,
  idleSeconds: 60,
  expireWaitingHours: 24,
  deleteFinishedDays: undefined,
  deleteAbandonedDays: undefined,
  botDelayMs: 300,
};

export function settingsFrom(options: Partial<Settings>): Settings {
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];
  const entries = keys.map((key) => [key, options[key] ?? DEFAULT_SETTINGS[key]] as const);
  for (const [key, value] of entries) {
    if (typeof value === 'number' && !(value >= 0))
      throw new RangeError(`${key} must be a number from 0, not ${value}.`);
  }
  return Object.fromEntries(entries) as unknown as Settings;
}
