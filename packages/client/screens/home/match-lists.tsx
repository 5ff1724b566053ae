import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { MatchInfo, MatchStatus } from 'tilewright/engine';
import type { Billing } from '../../scene/cover.js';
import { botModeOf, describeOutcome, formatTicks, listed, localModeOf, seatName } from '../../scene/words.js';
import type { Api, MyMatch } from '../../session/api.js';
import { deleteHotSeat, listHotSeats } from '../../storage/hot-seat-list.js';
import { allTickets } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useLoaded, useRerender, useTicks } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { hrefOf, type Route } from '../routes.js';

const REFRESH_MS = 5000;
const TICKETS_PER_REQUEST = 100;
const SHOWN_AT_FIRST = 6;

interface RowProps {
  readonly route: Route;
  readonly title: string;
  readonly detail: string;
  readonly state: string;
  readonly isUrgent?: boolean;
  readonly children?: ComponentChildren;
}

function Row({ route, title, detail, state, isUrgent, children }: RowProps): VNode {
  return (
    <li class={isUrgent ? 'is-urgent' : undefined}>
      <a href={hrefOf(route)}>
        <strong>{title || 'Unnamed map'}</strong>
        <small>{detail}</small>
        <span>{state}</span>
      </a>
      {children}
    </li>
  );
}

const players = ({ seats }: MatchInfo): string => seats.flatMap(({ name }) => name ?? []).join(', ') || 'Nobody yet';

function stateOf(look: Billing, match: MatchInfo): string {
  const free = match.seats.filter(({ name }) => name === null).length;
  if (match.status === 'waiting') return `${free} ${free === 1 ? 'seat' : 'seats'} free`;
  if (match.outcome) return describeOutcome(look, match.outcome.winners);
  if (match.pace) return match.pace.running ? 'Under way' : 'Paused';
  return `${listed(match.active.map((seat) => match.seats[seat].name ?? ''))} to play`;
}

async function loadMine(api: Api): Promise<MyMatch[]> {
  const tickets = allTickets();
  const mine: MyMatch[] = [];
  while (tickets.length > 0) mine.push(...(await api.myMatches(tickets.splice(0, TICKETS_PER_REQUEST))));
  return mine;
}

/** This browser's matches, online and hot-seat; first those that are waiting for its player. */
export function MyMatches(): VNode | null {
  const { api, covers, hasServer } = useApp();
  const [showsAll, setShowsAll] = useState(false);
  const rerender = useRerender();
  const online = useLoaded(() => (hasServer ? loadMine(api) : []), [useTicks(REFRESH_MS)]);
  const lookOf = (game: string): Billing[] => covers.filter((look) => look.game.name === game);

  const onlineRows = (online.value ?? []).flatMap((match) =>
    lookOf(match.game).map((look) => ({
      rank: match.yourTurn ? 0 : match.outcome ? 2 : 1,
      row: (
        <Row
          key={`${match.id} ${match.seat}`}
          route={{ screen: 'match', id: match.id }}
          title={match.map}
          detail={players(match)}
          state={
            match.yourTurn && !match.pace ? 'Your turn' : stateOf(look, match) + (match.rematchId ? '; rematch' : '')
          }
          isUrgent={match.yourTurn}
        />
      ),
    })),
  );
  const hotSeatRows = listHotSeats().flatMap(({ id, game, map, turn, outcome, hotSeat }) =>
    lookOf(game).map((look) => ({
      rank: outcome ? 2 : 1,
      row: (
        <Row
          key={id}
          route={{ screen: 'hot-seat', id }}
          title={map.name}
          detail={`${hotSeat?.bots?.some(Boolean) ? botModeOf(look) : localModeOf(look)}, ${turn.tick === undefined ? `round ${turn.round}` : formatTicks(look, turn.tick)}`}
          state={
            outcome
              ? describeOutcome(look, outcome.winners)
              : turn.tick !== undefined
                ? 'Paused'
                : `${listed(turn.active.map((seat) => seatName(look, seat)))} to play`
          }
        >
          <button
            class="tw-quiet"
            aria-label={`Delete the match on ${map.name}`}
            onClick={() => {
              if (outcome || confirm('Delete this unfinished match?')) deleteHotSeat(id);
              rerender();
            }}
          >
            <Icon name="close" />
          </button>
        </Row>
      ),
    })),
  );
  const rows = [...onlineRows, ...hotSeatRows].sort((a, b) => a.rank - b.rank).map(({ row }) => row);
  if (rows.length === 0 && !online.error) return null;
  return (
    <section class="tw-list" aria-label="My matches">
      <h2>My matches</h2>
      <ul>{showsAll ? rows : rows.slice(0, SHOWN_AT_FIRST)}</ul>
      {!showsAll && rows.length > SHOWN_AT_FIRST && (
        <button onClick={() => setShowsAll(true)}>Show all {rows.length}</button>
      )}
      <Problem text={online.error} />
    </section>
  );
}

async function loadPages(
  api: Api,
  status: MatchStatus,
  pages: number,
): Promise<{ matches: MatchInfo[]; next: string | null }> {
  let { matches, next } = await api.list(status);
  for (let page = 1; page < pages && next; page++) {
    const more = await api.list(status, next);
    [matches, next] = [[...matches, ...more.matches], more.next];
  }
  return { matches, next };
}

/** The public matches, to join or to watch. */
export function PublicMatches(): VNode {
  const { api, covers } = useApp();
  const [pages, setPages] = useState(1);
  const statuses = ['waiting', 'running'] as const;
  const { value, error } = useLoaded(
    () => Promise.all(statuses.map((status) => loadPages(api, status, pages))),
    [useTicks(REFRESH_MS), pages],
  );
  const matches = value?.flatMap((list) => list.matches) ?? [];
  return (
    <section class="tw-list" aria-label="Lobby">
      <h2>Lobby</h2>
      <ul>
        {matches.map((match) => {
          const look = covers.find(({ game }) => game.name === match.game);
          const state = look && (match.status === 'waiting' ? `Join: ${stateOf(look, match)}` : 'Watch');
          return (
            state && (
              <Row
                key={match.id}
                route={{ screen: 'match', id: match.id }}
                title={match.map}
                detail={players(match)}
                state={state}
              />
            )
          );
        })}
      </ul>
      {value && matches.length === 0 && <p>No public match is open. Start one with Online on any map.</p>}
      {value?.some(({ next }) => next) && <button onClick={() => setPages(pages + 1)}>Show more</button>}
      <Problem text={error} />
    </section>
  );
}
