// What server and client say to each other. docs/protocol.md tells the order.
import type { Refusal } from '../rules/refusal.js';
import type { Outcome } from '../rules/world.js';

/** The version of the socket's messages, on which client and server must agree. */
export const PROTOCOL = 1;

/** A match on a server waits until its seats are filled, and then runs. */
export type MatchStatus = 'waiting' | 'running' | 'finished';

/** Who sits in a seat of a match on a server. */
export interface SeatInfo {
  readonly seat: number;
  readonly kind: 'human' | 'bot';
  /** Null while the seat is free. */
  readonly name: string | null;
  /** A free seat that is kept for its player of the match before. */
  readonly reserved: boolean;
  readonly team: number;
  readonly connected: boolean;
}

/** How much time each seat gets in a timed match. */
export interface ClockRules {
  /** For each turn. */
  readonly turnSeconds: number;
  /** For the whole match; it runs down once a turn's own time is used up. */
  readonly bankSeconds: number;
}

/** A seat's time, as it stood when the message was made. */
export interface ClockReading {
  readonly running: boolean;
  readonly turnMs: number;
  readonly bankMs: number;
}

/** How a match in real time runs. */
export interface PaceInfo {
  /** False while it is paused, waits for someone, or has no player there. */
  readonly running: boolean;
  readonly pausedBy: number | null;
  /** After a restart: the seats that were there before it and are not back yet. */
  readonly awaited: readonly number[];
  readonly speed: number;
  /** True in a match between people. */
  readonly speedFixed: boolean;
}

/** Asks a match in real time to pause, go on or change speed. What is left out stays. */
export interface PaceRequest {
  /** False also stops the wait for those who are not back. */
  readonly paused?: boolean;
  /** One of `SPEEDS`. */
  readonly speed?: number;
}

/** What anyone who knows a match's id may know of it. */
export interface MatchInfo {
  readonly id: string;
  readonly game: string;
  /** The map's name. */
  readonly map: string;
  readonly status: MatchStatus;
  /** Whether the lobby lists it. */
  readonly public: boolean;
  /** Whether it was made by a quick match. */
  readonly quick: boolean;
  readonly seats: readonly SeatInfo[];
  readonly spectators: number;
  /** How many commands are stored. */
  readonly seq: number;
  /** Whose turn it is. */
  readonly active: readonly number[];
  readonly outcome: Outcome | null;
  readonly clock: (ClockRules & { readonly seats: readonly ClockReading[] }) | null;
  /** Only in real time. */
  readonly pace: PaceInfo | null;
  /** Whether spectators see through the fog. */
  readonly openFog: boolean;
  readonly rematchId: string | null;
}

/** Something that a seat said to the whole match. */
export interface ChatLine {
  /** Rises with each line. */
  readonly id: number;
  readonly seat: number;
  readonly name: string;
  readonly text: string;
}

/** The handshake's `auth`. */
export interface Hello {
  readonly protocol: number;
  readonly matchId: string;
  readonly token?: string;
  /** The versions of the games whose rules the client has. Without the match's, it is told its legal commands. */
  readonly rules?: Readonly<Record<string, number>>;
  /** Counts one client's connections, so that a half-dead earlier one cannot take the seat from a later one. */
  readonly attempt?: { readonly client: string; readonly number: number };
  /** What a returning client already has. */
  readonly resume?: { readonly seq: number; readonly epoch: string };
}

/** A packed `[seq, patch with its edits laid end to end, events]`. */
export type PackedUpdate = string;

/** What a server sends a socket that connects: all that it needs to show the match. */
export interface Welcome {
  readonly seat: number | null;
  readonly version: number;
  /** Names this run of the server. A seq from another says nothing about what the client has. */
  readonly epoch: string;
  readonly info: MatchInfo;
  /** For the `Codec`. */
  readonly words: readonly string[];
  /** The packed view, unless `missed` brings the client's own up to date. */
  readonly view?: string;
  readonly missed?: readonly PackedUpdate[];
  /** With a view: the last updates that led up to it, for their events. */
  readonly recent?: readonly PackedUpdate[];
  readonly legal?: string;
  readonly chat: readonly ChatLine[];
}

/** With `retryAfter`, the client sends the command again after that many milliseconds. */
export type WireRefusal = Omit<Refusal, 'cause'> & {
  readonly retryAfter?: number;
  /** The command may have been stored all the same, which only sending it again can tell. */
  readonly inDoubt?: boolean;
  /** The server's PostgreSQL or Redis is down, which may last. */
  readonly outage?: boolean;
};

/** The update that the command made; or its seq, for a repeat and in real time, where its frame has come before. */
export type CommandAnswer = PackedUpdate | { readonly ok: true; readonly seq: number } | WireRefusal;

/** Why a connection is turned away or ended. After `busy` a client tries again. */
export interface Farewell {
  readonly code: 'badRequest' | 'notFound' | 'badToken' | 'signedOut' | 'full' | 'unreadable' | 'replaced' | 'busy';
  readonly reason: string;
}

/** The socket.io events that a server sends, by name. */
export interface ServerMessages {
  welcome(welcome: Welcome): void;
  /** An update. Sent for every command, so its name is short. */
  u(update: PackedUpdate, legal?: string): void;
  /** In real time: a frame, for a `FrameReader`. */
  f(frame: ArrayBuffer | Uint8Array): void;
  info(info: MatchInfo): void;
  chat(line: ChatLine): void;
  farewell(farewell: Farewell): void;
}

/** The socket.io events that a client sends, by name. */
export interface ClientMessages {
  /** A command, with an id that a repeat keeps and the seq that the client had when it first sent it. */
  c(id: string, since: number, command: unknown, answer: (answer: CommandAnswer, legal?: string) => void): void;
  pace(request: PaceRequest, answer: (answer: { readonly ok: true } | WireRefusal) => void): void;
  say(text: string, answer: (answer: { readonly ok: true } | WireRefusal) => void): void;
}
