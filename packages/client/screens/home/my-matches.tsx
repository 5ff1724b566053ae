import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Billing } from '../../scene/cover.js';
import { botModeOf, describeOutcome, formatTicks, listed, localModeOf, seatName } from '../../scene/words.js';
import type { Api, MyMatch } from '../../session/api.js';
import { deleteHotSeat, listHotSeats } from '../../storage/hot-seat-list.js';
import { allTickets } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useLoaded, useRerender, useTicks } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { MatchRow, playersOf, REFRESH_MS, stateOf } from './match-row.js';

const TICKETS_PER_REQUEST = 100;
const SHOWN_AT_FIRST = 6;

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
        <MatchRow
          key={`${match.id} ${match.seat}`}
          route={{ screen: 'match', id: match.id }}
          title={match.map}
          detail={playersOf(match)}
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
        <MatchRow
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
        </MatchRow>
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
