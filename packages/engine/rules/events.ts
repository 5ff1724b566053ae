import type { Tile } from '../playground/index.js';
import type { Showing } from '../story/read-story.js';
import type { CommandJson } from './refusal.js';

/** Someone who might be told of an event: a seat, or the spectators. */
export interface Onlooker {
  readonly seat: number | null;
  /** Whether the actor is in their view as the event happens. */
  sees(actorId: number): boolean;
  /** Always true where there is no fog. */
  seesTile(tile: Tile): boolean;
  isAllyOf(seat: number): boolean;
}

export interface EventRule<Payload = unknown> {
  isShownTo(onlooker: Onlooker, payload: Payload): boolean;
}

/** Declares an event with its payload. Who is told has no default, so it cannot be forgotten. */
export function event<Payload extends object = Record<never, never>>(
  audience: 'everyone' | ((onlooker: Onlooker, payload: Payload) => boolean),
): EventRule<Payload> {
  return { isShownTo: audience === 'everyone' ? () => true : audience };
}

export type PayloadOf<Rule> = Rule extends EventRule<infer Payload> ? Payload : never;

/** The events that a table of rules declares, as players receive them. */
export type EventsOf<Rules> = {
  [Type in keyof Rules]: { readonly type: Type } & Readonly<PayloadOf<Rules[Type]>>;
}[keyof Rules];

interface ActorNews {
  actor: number;
  kind: string;
  seat: number;
  at: Tile;
}

const seesActor = (onlooker: Onlooker, { actor }: { actor: number }): boolean => onlooker.sees(actor);
const isAlly = (onlooker: Onlooker, { seat }: { seat: number }): boolean => onlooker.isAllyOf(seat);
const isAddressed = (onlooker: Onlooker, { seat }: { seat: number | null }): boolean =>
  seat === null || onlooker.isAllyOf(seat);

/** Those that traits and stories emit, through `world.emit` as a game's own are. */
export const traitEvents = {
  damaged: event<{ actor: number; amount: number }>(seesActor),
  /** A blow, a shot or a stroke of work. */
  acted: event<{ actor: number; deed: string }>(seesActor),
  landed: event<{ kind: string; at: Tile }>((onlooker, { at }) => onlooker.seesTile(at)),
  delivered: event<{ seat: number; actor: number; resource: string; amount: number }>(isAlly),
  trained: event<{ seat: number; actor: number; kind: string }>(isAlly),
  /** It is in the air for so many ticks. */
  leapt: event<{ actor: number; ticks: number }>(seesActor),
  /** `from` is the actor that it picked up, if it did. */
  gained: event<{ actor: number; item: string; count: number; from: number | null }>(
    (onlooker, { actor, from }) => onlooker.sees(actor) && (from === null || onlooker.sees(from)),
  ),
  lost: event<{ actor: number; item: string; count: number }>(seesActor),
  equipped: event<{ actor: number; item: string | null }>(seesActor),
  /** To the team of `seat`, or to everyone; `actor` is the speaker. */
  said: event<{ text: string; seat: number | null; actor: number | null }>(isAddressed),
  cutscene: event<Showing & { seat: number | null }>(isAddressed),
  scored: event<{ seat: number; points: number }>('everyone'),
  triggerFailed: event<{ reason: string }>('everyone'),
};

export const engineEvents = {
  ...traitEvents,
  spawned: event<ActorNews>(seesActor),
  removed: event<ActorNews>(seesActor),
  walked: event<{ actor: number; path: readonly Tile[] }>(seesActor),
  placed: event<{ actor: number; from: Tile; to: Tile }>(seesActor),
  turnStarted: event<{ seats: readonly number[]; round: number }>('everyone'),
  phaseStarted: event<{ phase: string }>('everyone'),
  ordersSealed: event<{ seat: number }>('everyone'),
  orderFailed: event<{ seat: number; command: CommandJson }>(isAlly),
  undone: event<{ seat: number; steps: number }>('everyone'),
  resigned: event<{ seat: number }>('everyone'),
  timedOut: event<{ seat: number }>('everyone'),
  eliminated: event<{ seat: number }>('everyone'),
  finished: event<{ winners: readonly number[] }>('everyone'),
};

/** The types of the events that every game has. */
export const ENGINE_EVENTS: readonly string[] = /* @__PURE__ */ Object.keys(engineEvents);

/** An event that any game can have, such as `walked`, `damaged` or `finished`. */
export type EngineEvent = EventsOf<typeof engineEvents>;
