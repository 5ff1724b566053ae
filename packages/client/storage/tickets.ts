import type { MatchInfo } from 'tilewright/engine';
import * as z from 'zod/mini';
import type { Ticket } from '../session/api.js';
import { readStored, storedKeys, writeStored } from './browser-store.js';

const ticketSchema = z.object({ id: z.string(), seat: z.int(), token: z.string() });
const keyOf = ({ id, seat }: Ticket): string => `ticket.${id}.${seat}`;
/** Stands in when the browser denies storage, so that a seat lasts at least as long as the page. */
const ofThisPage = new Map<string, Ticket>();

/** Every seat that this browser holds. */
export function allTickets(): Ticket[] {
  return storedKeys('ticket.').flatMap((key) => ticketSchema.safeParse(readStored(`ticket.${key}`)).data ?? []);
}

export function keepTicket(ticket: Ticket): void {
  ofThisPage.set(ticket.id, ticket);
  writeStored(keyOf(ticket), ticket);
  writeStored(`tab.${ticket.id}`, ticket, 'sessionStorage');
}

export function dropTicket(ticket: Ticket): void {
  ofThisPage.delete(ticket.id);
  writeStored(keyOf(ticket), undefined);
  writeStored(`tab.${ticket.id}`, undefined, 'sessionStorage');
}

export function ticketOfTab(id: string): Ticket | undefined {
  return ofThisPage.get(id) ?? ticketSchema.safeParse(readStored(`tab.${id}`, 'sessionStorage')).data;
}

/** For a tab that has no seat yet. While seats are free it takes none that is in use, so two tabs can play each other. */
export function ticketFor({ id, seats, status }: MatchInfo): Ticket | undefined {
  const held = allTickets().filter((ticket) => ticket.id === id);
  return held.find(({ seat }) => !seats[seat]?.connected) ?? (status === 'waiting' ? undefined : held[0]);
}

export function rememberedName(): string {
  const name = readStored('name');
  return typeof name === 'string' ? name : '';
}

export function rememberName(name: string): void {
  writeStored('name', name);
}
