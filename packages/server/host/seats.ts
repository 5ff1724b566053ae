import { createHash } from 'node:crypto';
import type { BotName, Game } from 'tilewright/engine';
import { ServiceError } from '../errors.js';
import { randomText } from '../random.js';
import type { SeatRecord } from '../store/records.js';

export const newToken = (): string => randomText(32);
/** A token has 256 random bits, so it needs neither salt nor a slow hash. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

export const freeSeat = (team: number): SeatRecord => ({ kind: 'human', team, name: null, tokenHash: null });
export const botSeat = (team: number, bot?: BotName): SeatRecord => ({
  kind: 'bot',
  team,
  name: bot ? `Bot (${bot})` : 'Bot',
  tokenHash: null,
  bot,
});
export const isFree = ({ name, tokenHash }: SeatRecord): boolean => name === null && tokenHash === null;

export function findSeat(seats: readonly SeatRecord[], token: string): number | undefined {
  const hash = hashToken(token);
  const seat = seats.findIndex(({ tokenHash }) => tokenHash === hash);
  return seat < 0 ? undefined : seat;
}

export function seatOf(seats: readonly SeatRecord[], token: string | undefined): number {
  const seat = token === undefined ? undefined : findSeat(seats, token);
  if (seat === undefined) throw new ServiceError('badToken', 'That takes the token of a seat in this match.');
  return seat;
}

/** The wanted seat, or else the first that `isOpen` allows. */
export function chooseSeat(seats: readonly SeatRecord[], wanted: number | undefined, isOpen = isFree): number {
  if (wanted !== undefined && wanted >= seats.length) {
    throw new ServiceError('badRequest', `There is no seat ${wanted}; this match has ${seats.length}, counted from 0.`);
  }
  const seat = wanted ?? seats.findIndex(isOpen);
  if (seat < 0) throw new ServiceError('conflict', 'Every seat is taken.');
  if (!isOpen(seats[seat])) throw new ServiceError('conflict', `Seat ${seat} is taken.`);
  return seat;
}

export function namedBot({ name, turns }: Game, bot: BotName): BotName {
  if (turns.realTime)
    throw new ServiceError('badRequest', `${name} runs in real time, so its one kind of bot is "bot".`);
  return bot;
}
