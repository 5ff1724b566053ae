import {
  chooseMap,
  mapSize,
  MAX_UPLOAD_SIDE,
  seatsOfMap,
  type BotName,
  type ClockRules,
  type Game,
  type GameMap,
} from 'tilewright/engine';
import { messageOf, ServiceError } from '../errors.js';
import { Queue } from '../queue.js';
import type { MatchRecord, SeatRecord } from '../store/records.js';
import { newClocks } from './clocks.js';
import type { Context, ServedGame } from './context.js';
import type { Hosts } from './hosts.js';
import { gameOf, openWaiting } from './open-match.js';
import { botSeat, chooseSeat, freeSeat, hashToken, isFree, newToken, randomText, seatOf } from './seats.js';
import type { StoredMatch } from './stored-match.js';

/** How long a player who has just asked for a quick match counts as waiting, without being connected yet. */
const QUICK_GRACE_MS = 15_000;
const KEPT_TILES = 64 * 64;

export interface MatchRequest {
  readonly game: string;
  readonly map?: unknown;
  readonly seats?: number | readonly (SeatRecord['kind'] | BotName)[];
  readonly teams?: readonly number[];
  readonly public?: boolean;
  readonly clock?: ClockRules;
  readonly openFog?: boolean;
}

export interface Seating {
  readonly id: string;
  readonly seat: number;
  readonly token: string;
}

interface Plan {
  readonly served: ServedGame;
  readonly map: GameMap;
  readonly seats: readonly SeatRecord[];
  readonly access: MatchRecord['access'];
  readonly clock?: ClockRules | null;
  readonly openFog: boolean;
}

function settleMap(game: Game, { map: wanted, seats, teams }: MatchRequest): { map: GameMap; seats: number } {
  let chosen;
  try {
    chosen = chooseMap(game, wanted, (typeof seats === 'object' ? seats.length : seats) ?? teams?.length);
  } catch (cause) {
    throw new ServiceError('badRequest', messageOf(cause), { cause });
  }
  const { width, height } = mapSize(chosen.map);
  if (typeof wanted === 'object' && Math.max(width, height) > MAX_UPLOAD_SIDE) {
    const limit = `${MAX_UPLOAD_SIDE} × ${MAX_UPLOAD_SIDE} tiles (MAX_UPLOAD_SIDE)`;
    throw new ServiceError(
      'tooLarge',
      `A map sent to a server can be at most ${limit}; this one is ${width} × ${height}.`,
    );
  }
  if (teams && teams.length !== chosen.seats) {
    throw new ServiceError('badRequest', `teams must name a team for each of the ${chosen.seats} seats.`);
  }
  return chosen;
}

function namedBot({ name, turns }: Game, bot: BotName): BotName {
  if (turns.realTime)
    throw new ServiceError('badRequest', `${name} runs in real time, so its one kind of bot is "bot".`);
  return bot;
}

/** Makes matches and seats players in them. */
export class Lobby {
  // One at a time, so that the cap holds and two players asking for a quick match at once meet.
  private readonly creations = new Queue();
  private readonly pairings = new Queue();

  constructor(
    private readonly context: Context,
    private readonly hosts: Hosts,
  ) {}

  create(request: MatchRequest, access: Plan['access'] = request.public ? 'public' : 'link'): Promise<string> {
    const served = this.served(request.game);
    const { map, seats: count } = settleMap(served.game, request);
    const kinds = typeof request.seats === 'object' ? request.seats : [];
    const seats = Array.from({ length: count }, (_, seat) => {
      const [team, kind = 'human'] = [served.game.seats.together ? 0 : (request.teams?.[seat] ?? seat), kinds.at(seat)];
      return kind === 'human'
        ? freeSeat(team)
        : botSeat(team, kind === 'bot' ? undefined : namedBot(served.game, kind));
    });
    const { clock, openFog = seats.every(({ kind }) => kind === 'bot') } = request;
    if (clock && served.game.turns.realTime)
      throw new ServiceError('badRequest', `${request.game} runs in real time, so it has no clock.`);
    return this.open({ served, map, seats, access, clock, openFog });
  }

  join(id: string, name: string, wanted?: number): Promise<Seating> {
    return this.change(id, async (stored) => {
      const { seats } = stored.record;
      const seat = chooseSeat(seats, wanted);
      const token = newToken();
      await stored.seat(seats.with(seat, { ...seats[seat], name, tokenHash: hashToken(token) }));
      return { id, seat, token };
    });
  }

  /** Any seated player can fill a seat that nobody has come for. */
  addBot(id: string, token: string | undefined, wanted?: number, bot?: BotName): Promise<number> {
    return this.change(id, async (stored) => {
      const { seats } = stored.record;
      seatOf(seats, token);
      const seat = chooseSeat(seats, wanted, ({ name }) => name === null);
      const seated = botSeat(seats[seat].team, bot && namedBot(gameOf(this.context, stored.record).game, bot));
      stored.audience.dismiss(seat, { code: 'badToken', reason: 'A bot has taken this seat.' });
      await stored.seat(seats.with(seat, seated));
      return seat;
    });
  }

  leave(id: string, token: string | undefined): Promise<void> {
    return this.change(id, async (stored) => {
      const { seats, status } = stored.record;
      const seat = seatOf(seats, token);
      if (status !== 'waiting') throw new ServiceError('conflict', 'The match has started; resign instead.');
      // A new seed, since the leaver has seen the seat's secrets and could come back in another.
      await stored.update({ seats: seats.with(seat, freeSeat(seats[seat].team)), seed: newToken() });
      stored.live = undefined;
      stored.audience.dismiss(seat, { code: 'badToken', reason: 'You have left this match.' });
      stored.audience.welcomeAgain(await stored.open(), stored.info);
    });
  }

  /** A seat beside others who are waiting for the same game, or in a new match if there are none. */
  quickMatch(gameName: string, name: string, seats?: number): Promise<Seating> {
    const { game } = this.served(gameName);
    const most = seatsOfMap(game, settleMap(game, { game: gameName }).map);
    // Where all play together, one partner is enough.
    const count = seats ?? (game.seats.together ? Math.min(most, Math.max(2, game.seats.min)) : most);
    return this.pairings.run(async () => {
      const recently = this.context.uptime.now() - QUICK_GRACE_MS;
      const waiting = this.hosts.all.find(({ stored: { record, audience }, lastUsed }) => {
        if (record.access !== 'quick' || record.game !== gameName || record.seats.length !== count) return false;
        const isPresent = (seat: SeatRecord, index: number): boolean =>
          isFree(seat) ||
          seat.kind === 'bot' ||
          audience.isConnected(index) ||
          (lastUsed > recently && !audience.hasLeft(index));
        return record.seats.some(isFree) && record.seats.every(isPresent);
      });
      try {
        if (waiting) return await this.join(waiting.stored.record.id, name);
      } catch (error) {
        // Someone with its link may have been quicker.
        if (!(error instanceof ServiceError && error.code === 'conflict')) throw error;
      }
      return this.join(await this.create({ game: gameName, seats: count }, 'quick'), name);
    });
  }

  /** The first to ask opens the rematch, where each seat is kept for the same token. Asking again does no harm. */
  async rematch(id: string, token: string | undefined): Promise<Seating> {
    const { rematchId, seat, name } = await this.change(id, async (stored) => {
      const { record } = stored;
      const seat = seatOf(record.seats, token);
      if (record.status !== 'finished') throw new ServiceError('conflict', 'The match is not over yet.');
      const { name } = record.seats[seat];
      // One that nobody came to has expired.
      const [offered] = record.rematchId ? await this.context.store.matches([record.rematchId]) : [];
      if (offered) return { rematchId: offered.id, seat, name };
      const rematchId = await this.open({
        served: gameOf(this.context, record),
        map: JSON.parse(await this.context.store.mapJson(record.mapId)) as GameMap,
        seats: record.seats.map((each) => (each.kind === 'bot' ? each : { ...each, name: null })),
        access: 'link',
        clock: record.clocks,
        openFog: record.openFog,
      });
      await stored.update({ rematchId });
      stored.announce();
      return { rematchId, seat, name };
    });
    return this.change(rematchId, async (stored) => {
      const { seats } = stored.record;
      if (token === undefined || !(isFree(seats[seat]) || seats[seat].tokenHash === hashToken(token))) {
        throw new ServiceError('conflict', 'Your seat in the rematch has been given away.');
      }
      if (seats[seat].name === null)
        await stored.seat(seats.with(seat, { ...seats[seat], name, tokenHash: hashToken(token) }));
      return { id: rematchId, seat, token };
    });
  }

  private change<T>(id: string, task: (stored: StoredMatch) => Promise<T>): Promise<T> {
    return this.hosts.use(id, (host) =>
      host.run(async (stored) => {
        await stored.refresh();
        return task(stored);
      }),
    );
  }

  private served(name: string): ServedGame {
    const { games } = this.context;
    const served = games.get(name);
    if (!served)
      throw new ServiceError(
        'badRequest',
        `There is no game ${JSON.stringify(name)}. This server has: ${[...games.keys()].join(', ')}.`,
      );
    return served;
  }

  private async open({ served, map, seats, access, clock, openFog }: Plan): Promise<string> {
    const { store, settings } = this.context;
    const { name: game, version } = served.game;
    const id = randomText(12);
    const seed = newToken();
    await this.creations.run(async () => {
      if ((await store.countOpen()) >= settings.maxOpenMatches) {
        throw new ServiceError(
          'full',
          `This server has its limit of ${settings.maxOpenMatches} open matches (maxOpenMatches).`,
        );
      }
      const live = openWaiting(served, { seats, seed, openFog }, map);
      const progress = {
        seq: 0,
        active: [],
        outcome: null,
        clocks: clock ? newClocks(clock, seats.length) : null,
        dueAt: null,
      };
      const mapName = [...(map.name ?? '').toWellFormed().replace(/\p{Cc}/gu, ' ')].slice(0, 100).join('');
      const draft = {
        id,
        game,
        version,
        mapName,
        seed,
        status: 'waiting',
        access,
        seats,
        openFog,
        pace: served.game.turns.realTime ? { speed: 1, pausedBy: null, present: [] } : null,
        rematchId: null,
        ...progress,
      } as const;
      // A large board takes megabytes, so it is in memory only once someone has come for it.
      const { width, height } = live.match.map;
      this.hosts.add(await store.createMatch(draft, map), width * height <= KEPT_TILES ? live : undefined);
    });
    if (seats.every(({ kind }) => kind === 'bot')) await this.change(id, (stored) => stored.seat(seats));
    return id;
  }
}
