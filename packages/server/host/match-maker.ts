import {
  MapError,
  mapSize,
  MAX_UPLOAD_SIDE,
  type BotName,
  type ClockRules,
  type Game,
  type GameMap,
} from 'tilewright/engine';
import { chooseMap, cutsceneProblems, messageOf } from '#engine';
import { ServiceError } from '../errors.js';
import { fitLine } from '../fit-line.js';
import { Queue } from '../queue.js';
import { randomText } from '../random.js';
import type { MatchRecord, SeatRecord } from '../store/records.js';
import { newClocks } from './clocks.js';
import type { Context, ServedGame } from './context.js';
import type { Hosts } from './hosts.js';
import { openWaiting } from './open-match.js';
import { botSeat, freeSeat, namedBot, newToken } from './seats.js';

const KEPT_TILES = 64 * 64;
const MAP_NAME_LENGTH = 100;

interface MatchRequest {
  readonly game: string;
  readonly map?: unknown;
  readonly seats?: number | readonly (SeatRecord['kind'] | BotName)[];
  readonly teams?: readonly number[];
  readonly public?: boolean;
  readonly clock?: ClockRules;
  readonly openFog?: boolean;
}

interface Plan {
  readonly served: ServedGame;
  readonly map: GameMap;
  readonly seats: readonly SeatRecord[];
  readonly access: MatchRecord['access'];
  readonly clock?: ClockRules | null;
  readonly openFog: boolean;
}

export function settleMap(game: Game, { map: wanted, seats, teams }: MatchRequest): { map: GameMap; seats: number } {
  let chosen;
  try {
    chosen = chooseMap(game, wanted, (typeof seats === 'object' ? seats.length : seats) ?? teams?.length);
    // Running their frames is left to the players' machines.
    const problems = typeof wanted === 'object' ? cutsceneProblems(game, chosen.map, false) : [];
    if (problems.length > 0) throw new MapError(problems);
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

/** Makes matches, which start out as this server's. */
export class MatchMaker {
  // One at a time, so that the cap holds.
  private readonly creations = new Queue();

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

  served(name: string): ServedGame {
    const { games } = this.context;
    const served = games.get(name);
    if (!served)
      throw new ServiceError(
        'badRequest',
        `There is no game ${JSON.stringify(name)}. This server has: ${[...games.keys()].join(', ')}.`,
      );
    return served;
  }

  async open({ served, map, seats, access, clock, openFog }: Plan): Promise<string> {
    const { store, settings, ownership } = this.context;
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
      const draft = {
        id,
        game,
        version,
        mapName: fitLine(map.name ?? '', MAP_NAME_LENGTH),
        seed,
        status: 'waiting',
        access,
        seats,
        openFog,
        pace: served.game.turns.realTime ? { speed: 1, pausedBy: null, present: [] } : null,
        rematchId: null,
        term: 0,
        seq: 0,
        active: [],
        outcome: null,
        clocks: clock ? newClocks(clock, seats.length) : null,
        dueAt: null,
      } as const;
      // A large board takes megabytes, so it is in memory only once someone has come for it.
      const { width, height } = live.match.map;
      const { leaseId } = ownership;
      const record = await store.createMatch(draft, map, leaseId);
      // Without its lease it is nobody's, and is claimed when it is next asked for.
      if (ownership.leaseId === leaseId) this.hosts.add(record, width * height <= KEPT_TILES ? live : undefined);
    });
    if (seats.every(({ kind }) => kind === 'bot'))
      await this.hosts.use(id, (host) => host.run((stored) => stored.seat(seats)));
    return id;
  }
}
