import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { OBSERVER, viewReplay, type AnyReplay, type Eyes } from 'tilewright/engine';
import { lookOnMap } from '../../renderers/map-art/with-map-art.js';
import type { Look } from '../../scene/look.js';
import { seatName } from '../../scene/words.js';
import { ReplaySession } from '../../session/replay-session.js';
import { TickReplaySession } from '../../session/tick-replay-session.js';
import { download } from '../../storage/files.js';
import { lookFor, openHotSeat } from '../../storage/hot-seat-saves.js';
import { ticketFor, ticketOfTab } from '../../storage/tickets.js';
import { TickTable } from '../../table/tick-table.js';
import { openTickTable } from '../../table/open-table.js';
import { TurnTable } from '../../table/turn-table.js';
import { useApp, type App } from '../app-context.js';
import { useLoaded } from '../hooks.js';
import { MatchScreen } from '../match/match-screen.js';
import { Interlude } from '../parts/interlude.js';
import { ShareLink } from '../parts/share-link.js';
import { FILE_REPLAY, hrefOf, linkTo, LOCAL_REPLAY } from '../routes.js';
import { localReplay } from './local-replay.js';
import { TickTransport } from './tick-transport.js';
import { Transport } from './transport.js';

const FAILURE = 'This replay cannot be opened';

async function fetchReplay({ api, loadLooks }: App, id: string): Promise<AnyReplay> {
  const localId = id.slice(LOCAL_REPLAY.length);
  if (id.startsWith(LOCAL_REPLAY)) return localReplay(localId, await openHotSeat(loadLooks, localId));
  if (id === FILE_REPLAY) throw new Error('Open the file again from the home screen.');
  const info = await api.info(id);
  const token = (ticketOfTab(id) ?? ticketFor(info))?.token;
  const replay = await (info.status === 'finished' ? api.replay(id) : api.viewReplay(id, token));
  return { ...replay, art: await api.art(id) };
}

type Opened = { session: ReplaySession; table: TurnTable } | { session: TickReplaySession; table: TickTable };

function open(look: Look, replay: AnyReplay, eyes: Eyes, position: number): Opened {
  if ('keyframes' in replay) {
    const session = new TickReplaySession(look.game, replay, eyes);
    session.seek(position);
    return { session, table: openTickTable(session, look) };
  }
  const session = new ReplaySession('hash' in replay ? viewReplay(look.game, replay, eyes) : replay);
  session.seek(position);
  return { session, table: new TurnTable(session, look) };
}

function Controls({ session, table, children }: Opened & { children: ComponentChildren }): VNode | null {
  if (session instanceof ReplaySession)
    return table instanceof TurnTable ? <Transport {...{ session, table, children }} /> : null;
  return table instanceof TickTable ? <TickTransport {...{ session, table, children }} /> : null;
}

function ReplayPlayer({ id, replay }: { id: string; replay: AnyReplay }): VNode {
  const { loadLooks } = useApp();
  const [eyes, setEyes] = useState<number | null>(null);
  const shown = useRef<Opened>(undefined);
  const { value, error } = useLoaded(
    async () =>
      (shown.current = open(
        lookOnMap(lookFor(await loadLooks(replay.game), replay.game), replay.art),
        replay,
        eyes ?? OBSERVER,
        shown.current?.session.position ?? 0,
      )),
    [replay, eyes],
    ({ table }) => table.close(),
  );
  if (!value) return <Interlude title={FAILURE} error={error} />;

  const { table } = value;
  const isLocal = id.startsWith(LOCAL_REPLAY);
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
                {!isLocal && <ShareLink label="Link to this replay" link={linkTo({ screen: 'replay', id })} />}
                <a
                  class="tw-button"
                  href={hrefOf(
                    isLocal ? { screen: 'hot-seat', id: id.slice(LOCAL_REPLAY.length) } : { screen: 'match', id },
                  )}
                >
                  Back to the match
                </a>
              </>
            )
      }
      footer={
        <Controls {...value}>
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
        </Controls>
      }
    />
  );
}

export function ReplayScreen({ id, opened }: { id: string; opened?: AnyReplay }): VNode {
  const app = useApp();
  const { value, error } = useLoaded(() => (id === FILE_REPLAY && opened) || fetchReplay(app, id), [id, opened]);
  return value ? <ReplayPlayer id={id} replay={value} /> : <Interlude title={FAILURE} error={error} />;
}
