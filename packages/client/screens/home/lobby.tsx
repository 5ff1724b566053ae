import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { MatchInfo, MatchStatus } from 'tilewright/engine';
import type { Api } from '../../session/api.js';
import { useApp } from '../app-context.js';
import { useLoaded, useTicks } from '../hooks.js';
import { Problem } from '../parts/problem.js';
import { MatchRow, playersOf, REFRESH_MS, stateOf } from './match-row.js';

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
export function Lobby(): VNode {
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
              <MatchRow
                key={match.id}
                route={{ screen: 'match', id: match.id }}
                title={match.map}
                detail={playersOf(match)}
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
