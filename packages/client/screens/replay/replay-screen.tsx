import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { viewReplay, type Replay, type ViewReplay } from 'tilewright/engine';
import { seatName } from '../../scene/words.js';
import type { Api } from '../../session/api.js';
import { ReplaySession } from '../../session/replay-session.js';
import { download } from '../../storage/files.js';
import { lookFor } from '../../storage/hot-seat-saves.js';
import { ticketFor, ticketOfTab } from '../../storage/tickets.js';
import { Table } from '../../table/table.js';
import { useApp } from '../app-context.js';
import { useLoaded } from '../hooks.js';
import { MatchScreen } from '../match/match-screen.js';
import { Interlude } from '../parts/interlude.js';
import { ShareLink } from '../parts/share-link.js';
import { hrefOf, linkTo } from '../routes.js';
import { Transport } from './transport.js';

/** In place of a match's id, for a replay that was opened from a file. */
export const FILE_REPLAY = 'file';
const FAILURE = 'This replay cannot be opened';

async function fetchReplay(api: Api, id: string): Promise<Replay | ViewReplay> {
  if (id === FILE_REPLAY) throw new Error('Open the file again from the home screen.');
  const info = await api.info(id);
  return info.status === 'finished' ? api.replay(id) : api.viewReplay(id, (ticketOfTab(id) ?? ticketFor(info))?.token);
}

function ReplayPlayer({ id, replay }: { id: string; replay: Replay | ViewReplay }): VNode {
  const { looks } = useApp();
  const [eyes, setEyes] = useState<number | null>(null);
  const shown = useRef<ReplaySession>(undefined);
  const { value, error } = useLoaded(
    () => {
      const look = lookFor(looks, replay.game);
      const session = new ReplaySession('hash' in replay ? viewReplay(look.game, replay, eyes) : replay);
      session.seek(shown.current?.position ?? 0);
      shown.current = session;
      return { session, table: new Table(session, look) };
    },
    [replay, eyes],
    ({ table }) => table.close(),
  );
  if (!value) return <Interlude title={FAILURE} error={error} />;

  const { session, table } = value;
  const save = (): void => download(`${replay.game} ${table.view.map.name}.replay`, replay);
  return (
    <MatchScreen
      table={table}
      seatDetail={(seat) => <bdi class="tw-player">{replay.names[seat]}</bdi>}
      menu={
        id === FILE_REPLAY
          ? undefined
          : () => (
              <>
                <ShareLink label="Link to this replay" link={linkTo({ screen: 'replay', id })} />
                <a class="tw-button" href={hrefOf({ screen: 'match', id })}>
                  Back to the match
                </a>
              </>
            )
      }
      footer={
        <Transport session={session} table={table}>
          {'hash' in replay && (
            <select
              aria-label="Whose eyes"
              value={eyes ?? ''}
              onChange={({ currentTarget: { value: seat } }) => setEyes(seat === '' ? null : Number(seat))}
            >
              <option value="">As a spectator</option>
              {table.view.seats.map((_, seat) => (
                <option key={seat} value={seat}>
                  As {seatName(table.look, seat)}
                </option>
              ))}
            </select>
          )}
          <button onClick={save}>Download</button>
        </Transport>
      }
    />
  );
}

export function ReplayScreen({ id, opened }: { id: string; opened?: Replay | ViewReplay }): VNode {
  const { api } = useApp();
  const { value, error } = useLoaded(() => (id === FILE_REPLAY && opened) || fetchReplay(api, id), [id, opened]);
  return value ? <ReplayPlayer id={id} replay={value} /> : <Interlude title={FAILURE} error={error} />;
}
