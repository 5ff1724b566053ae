import type { BotName } from 'tilewright/engine';
import { seatsOfMap } from '#engine';
import { isBusy, ServiceError } from '../errors.js';
import { Queue } from '../queue.js';
import type { Context } from './context.js';
import type { RequestOf } from './errands.js';
import type { Hosts } from './hosts.js';
import { LostJoins } from './lost-joins.js';
import { settleMap, type MatchMaker } from './match-maker.js';
import type { Router } from './router.js';
import { isFree, newToken } from './seats.js';

interface Ticket {
  readonly id: string;
  readonly seat: number;
  readonly token: string;
}

/** Seats players, in matches of any node. */
export class Lobby {
  // One at a time, so that two players who ask for a quick match at once meet.
  private readonly pairings = new Queue();
  private readonly lostJoins: LostJoins;

  constructor(
    private readonly context: Context,
    private readonly hosts: Hosts,
    private readonly maker: MatchMaker,
    private readonly router: Router,
  ) {
    this.lostJoins = new LostJoins(context, router);
  }

  async join(id: string, name: string, wanted?: number): Promise<Ticket> {
    await this.lostJoins.settle(id);
    return this.takeSeat(id, { name, token: newToken(), wanted });
  }

  addBot(id: string, token: string | undefined, wanted?: number, bot?: BotName): Promise<number> {
    return this.router.errand(id, 'addBot', { token, wanted, bot });
  }

  async leave(id: string, token: string | undefined): Promise<void> {
    await this.router.errand(id, 'leave', { token });
  }

  /** A seat beside others who are waiting for the same game, or in a new match if there are none. */
  quickMatch(gameName: string, name: string, seats?: number): Promise<Ticket> {
    const { game } = this.maker.served(gameName);
    const most = seatsOfMap(game, settleMap(game, { game: gameName }).map);
    // Where all play together, one partner is enough.
    const count = seats ?? (game.seats.together ? Math.min(most, Math.max(2, game.seats.min)) : most);
    const pair = (): Promise<Ticket> => this.pair(gameName, name, count);
    return this.pairings.run(() => this.context.store.database.exclusively(`quick ${gameName} ${count}`, pair));
  }

  /** Asking again does no harm. */
  async rematch(id: string, token = ''): Promise<Ticket> {
    const { id: rematchId, seat, name } = await this.router.errand(id, 'offerRematch', { token });
    await this.router.errand(rematchId, 'enterRematch', { token, seat, name });
    return { id: rematchId, seat, token };
  }

  private async takeSeat(id: string, request: RequestOf<'join'>, wasInDoubt = false): Promise<Ticket> {
    const { token } = request;
    try {
      return { id, seat: await this.router.errand(id, 'join', request), token };
    } catch (error) {
      if (isBusy(error) && (error.isInDoubt || wasInDoubt)) this.lostJoins.add(id, token);
      throw error;
    }
  }

  private async pair(game: string, name: string, count: number): Promise<Ticket> {
    const { store } = this.context;
    const token = newToken();
    const records = store.database.isShared
      ? await store.quickMatches(game)
      : this.hosts.all.map(({ stored }) => stored.record);
    for (const { id, access, seats, game: itsGame } of records) {
      if (access !== 'quick' || itsGame !== game || seats.length !== count || !seats.some(isFree)) continue;
      try {
        return { id, seat: await this.router.errandOnce(id, 'joinQuickly', { name, token }), token };
      } catch (error) {
        // It may have seated them, and asking again with the same token takes no second seat.
        if (isBusy(error) && error.isInDoubt) return this.takeSeat(id, { name, token }, true);
        // Someone with its link may have been quicker, or its node may be gone.
        if (!(error instanceof ServiceError) || error.cause) throw error;
      }
    }
    return this.join(await this.maker.create({ game, seats: count }, 'quick'), name);
  }
}
