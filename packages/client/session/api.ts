import type { BotName, GameMap, MatchInfo, MatchStatus, Replay, TickReplay, ViewReplay } from 'tilewright/engine';

/** A server's refusal, or the failure to reach it (code `busy`). */
export class ServerError extends Error {
  override readonly name = 'ServerError';

  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** What `Api.create` asks a server for. */
export interface NewMatch {
  readonly game: string;
  /** The name of one of the game's maps, or a whole map. Default: the game's first. */
  readonly map?: string | GameMap;
  /** A count, or who takes each. In turns, a bot can be named by its strength. */
  readonly seats?: number | readonly ('human' | 'bot' | BotName)[];
  /** By seat. */
  readonly teams?: readonly number[];
  /** Whether the lobby lists it. */
  readonly public?: boolean;
  /** Whether spectators see through the fog. Default: only where all seats are bots. */
  readonly openFog?: boolean;
  readonly clock?: { readonly turnSeconds: number; readonly bankSeconds?: number };
}

/** A seat in a match, with the token that opens it. */
export interface Ticket {
  readonly id: string;
  readonly seat: number;
  readonly token: string;
}

/** A match in which a ticket holds a seat, and whether that seat is to act. */
export type MyMatch = MatchInfo & { readonly seat: number; readonly yourTurn: boolean };

/** A server's HTTP routes. Each call rejects with a `ServerError` when it is refused. */
export class Api {
  /** @param headers For a server's own sign-in, outside a browser. */
  constructor(
    readonly url: string,
    private readonly headers: Readonly<Record<string, string>> = {},
  ) {}

  /** Resolves to the new match's id. Nobody has a seat in it yet. */
  async create(match: NewMatch): Promise<string> {
    return (await this.call<{ id: string }>('matches', match)).id;
  }

  /** Takes a free seat. The ticket's token is what `connect` needs. */
  async join(id: string, name: string, seat?: number): Promise<Ticket> {
    return { id, ...(await this.call<Omit<Ticket, 'id'>>(at(id, '/join'), { name, seat })) };
  }

  /** Takes a seat in a waiting match of the game, or in a new one. */
  quickMatch(game: string, name: string, seats?: number): Promise<Ticket> {
    return this.call('quick-match', { game, name, seats });
  }

  /** Gives a free seat of the ticket's match to a bot. */
  async addBot({ id, token }: Ticket, seat?: number, bot?: BotName): Promise<void> {
    await this.call(at(id, '/bots'), { seat, bot }, token);
  }

  /** Gives the ticket's seat up. */
  async leave({ id, token }: Ticket): Promise<void> {
    await this.call(at(id, '/leave'), {}, token);
  }

  /** Takes a seat in the match that follows the ticket's finished one. */
  rematch({ id, token }: Ticket): Promise<Ticket> {
    return this.call(at(id, '/rematch'), {}, token);
  }

  info(id: string): Promise<MatchInfo> {
    return this.call(at(id));
  }

  /** What players may see of a match's map, if it has art of its own. */
  async art(id: string): Promise<GameMap | undefined> {
    return (await this.call<{ map?: GameMap }>(at(id, '/art'))).map;
  }

  /** One page of matches; `next` is the cursor of the page after it. */
  list(status: MatchStatus, cursor?: string): Promise<{ matches: MatchInfo[]; next: string | null }> {
    return this.call(`matches?${new URLSearchParams({ status, ...(cursor && { cursor }) }).toString()}`);
  }

  /** How the matches of these tickets stand. */
  async myMatches(tickets: readonly Ticket[]): Promise<MyMatch[]> {
    const seats = tickets.map(({ id, token }) => ({ id, token }));
    return (await this.call<{ matches: MyMatch[] }>('my-matches', { seats })).matches;
  }

  /** The whole of a finished match. */
  replay(id: string): Promise<Replay | TickReplay> {
    return this.call(at(id, '/replay?eyes=all'));
  }

  /** A match in turns so far, as the token's seat or a spectator saw it. */
  viewReplay(id: string, token?: string): Promise<ViewReplay> {
    return this.call(at(id, '/replay'), undefined, token);
  }

  private async call<T>(path: string, body?: object, token?: string): Promise<T> {
    const response = await fetch(`${this.url.replace(/\/$/, '')}/api/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: {
        ...this.headers,
        ...(body && { 'content-type': 'application/json' }),
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: body && JSON.stringify(body),
    }).catch(() => undefined);
    const answer = (await response?.json().catch(() => undefined)) as { code?: string; message?: string } | undefined;
    if (response?.ok && answer) return answer as T;
    throw new ServerError(answer?.code ?? 'busy', answer?.message ?? 'The server cannot be reached.');
  }
}

function at(id: string, rest = ''): string {
  return `matches/${encodeURIComponent(id)}${rest}`;
}
