import type { Tile } from '../playground/index.js';
import type { CommandJson } from './refusal.js';

/** Someone who might be told of an event: a seat, or the spectators. */
export interface Onlooker {
  readonly seat: number | null;
  /** Whether the actor is in their view as the event happens. */
  sees(actorId: number): boolean;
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

export const engineEvents = {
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

export type EngineEvent = EventsOf<typeof engineEvents>;
