import type { BotName, MatchInfo } from 'tilewright/engine';
import { ServiceError } from '../errors.js';
import type { SeatRecord } from '../store/records.js';
import { gameOf, type Context } from './context.js';
import type { MatchHost } from './match-host.js';
import type { MatchMaker } from './match-maker.js';
import { playableMap } from './open-match.js';
import { botSeat, chooseSeat, findSeat, freeSeat, hashToken, isFree, namedBot, newToken, seatOf } from './seats.js';
import type { StoredMatch } from './stored-match.js';

/** How long a player who has just asked for a quick match counts as waiting, without being connected yet. */
const QUICK_GRACE_MS = 15_000;

interface Bearer {
  readonly token?: string;
}

function change<T>(host: MatchHost, task: (stored: StoredMatch) => Promise<T>): Promise<T> {
  return host.run(async (stored) => {
    await stored.refresh();
    return task(stored);
  });
}

/** What a request can ask of a match's owner. Requests and results are plain JSON, since they may cross nodes. */
export class Errands {
  constructor(
    private readonly context: Context,
    private readonly maker: MatchMaker,
  ) {}

  info({ stored }: MatchHost): Promise<MatchInfo> {
    return Promise.resolve(stored.info);
  }

  /** The token comes with the request, so that doing it twice takes one seat. */
  join(host: MatchHost, { name, token, wanted }: { name: string; token: string; wanted?: number }): Promise<number> {
    return change(host, async (stored) => {
      const { seats, status } = stored.record;
      const taken = findSeat(seats, token);
      if (taken !== undefined) return taken;
      const seat = chooseSeat(seats, wanted, (each) => isFree(each) && status !== 'finished');
      await stored.seat(seats.with(seat, { ...seats[seat], name, tokenHash: hashToken(token) }));
      return seat;
    });
  }

  /** Frees the seat of a token that nobody was given, if it has one. A match that it has started stays started. */
  withdraw(host: MatchHost, { token }: { token: string }): Promise<null> {
    return change(host, async (stored) => {
      const { seats } = stored.record;
      const seat = findSeat(seats, token);
      if (seat !== undefined) await stored.seat(seats.with(seat, freeSeat(seats[seat].team)));
      return null;
    });
  }

  /** Only if all who are seated are still there. */
  async joinQuickly(host: MatchHost, request: { name: string; token: string }): Promise<number> {
    const { record, audience } = host.stored;
    const isFresh = host.lastUsed > this.context.uptime.now() - QUICK_GRACE_MS;
    const isPresent = (seat: SeatRecord, index: number): boolean =>
      isFree(seat) || seat.kind === 'bot' || audience.isConnected(index) || (isFresh && !audience.hasLeft(index));
    if (!record.seats.every(isPresent)) throw new ServiceError('conflict', 'Its players have left.');
    return this.join(host, request);
  }

  /** Any seated player can fill a seat that nobody has come for. */
  addBot(host: MatchHost, { token, wanted, bot }: Bearer & { wanted?: number; bot?: BotName }): Promise<number> {
    return change(host, async (stored) => {
      const { seats, status } = stored.record;
      seatOf(seats, token);
      const seat = chooseSeat(seats, wanted, ({ name }) => name === null && status === 'waiting');
      const seated = botSeat(seats[seat].team, bot && namedBot(gameOf(this.context, stored.record).game, bot));
      stored.audience.dismiss(seat, { code: 'badToken', reason: 'A bot has taken this seat.' });
      await stored.seat(seats.with(seat, seated));
      return seat;
    });
  }

  leave(host: MatchHost, { token }: Bearer): Promise<null> {
    return change(host, async (stored) => {
      const { seats, status } = stored.record;
      const seat = seatOf(seats, token);
      if (status !== 'waiting') throw new ServiceError('conflict', 'The match has started; resign instead.');
      // A new seed, since the leaver has seen the seat's secrets and could come back in another.
      await stored.update({ seats: seats.with(seat, freeSeat(seats[seat].team)), seed: newToken() });
      stored.live = undefined;
      stored.audience.dismiss(seat, { code: 'badToken', reason: 'You have left this match.' });
      stored.audience.welcomeAgain(await stored.open(), stored.info);
      return null;
    });
  }

  /** The first to ask opens the rematch, where each seat is kept for the same token. */
  offerRematch(host: MatchHost, { token }: Bearer): Promise<{ id: string; seat: number; name: string | null }> {
    const { context } = this;
    return change(host, async (stored) => {
      const { record } = stored;
      const seat = seatOf(record.seats, token);
      if (record.status !== 'finished') throw new ServiceError('conflict', 'The match is not over yet.');
      const { name } = record.seats[seat];
      // One that nobody came to has expired.
      const [offered] = record.rematchId ? await context.store.matches([record.rematchId]) : [];
      if (offered) return { id: offered.id, seat, name };
      const id = await this.maker.open({
        served: gameOf(context, record),
        map: await playableMap(context, record),
        seats: record.seats.map((each) => (each.kind === 'bot' ? each : { ...each, name: null })),
        access: 'link',
        clock: record.clocks,
        openFog: record.openFog,
      });
      await stored.update({ rematchId: id });
      stored.announce();
      return { id, seat, name };
    });
  }

  enterRematch(
    host: MatchHost,
    { token, seat, name }: { token: string; seat: number; name: string | null },
  ): Promise<null> {
    return change(host, async (stored) => {
      const { seats } = stored.record;
      const tokenHash = hashToken(token);
      if (!isFree(seats[seat]) && seats[seat].tokenHash !== tokenHash)
        throw new ServiceError('conflict', 'Your seat in the rematch has been given away.');
      if (seats[seat].name === null) await stored.seat(seats.with(seat, { ...seats[seat], name, tokenHash }));
      return null;
    });
  }
}

export type ErrandName = keyof Errands;
export type RequestOf<Name extends ErrandName> = Parameters<Errands[Name]>[1];
export type ResultOf<Name extends ErrandName> = Awaited<ReturnType<Errands[Name]>>;

/** Those that must not be tried again when it is unknown whether they were done. */
export const UNREPEATABLE: readonly ErrandName[] = ['addBot', 'leave'];
