import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { lookOnMap } from '../../renderers/map-art/with-map-art.js';
import { ServerError, type Ticket } from '../../session/api.js';
import { connect } from '../../session/connect.js';
import type { RemoteSession } from '../../session/remote-session.js';
import { lookFor } from '../../storage/hot-seat-saves.js';
import { dropTicket, keepTicket, ticketFor, ticketOfTab } from '../../storage/tickets.js';
import { logOfPast } from '../../table/log.js';
import { openTable } from '../../table/open-table.js';
import type { Table } from '../../table/table.js';
import { useApp, type App } from '../app-context.js';
import { useAction, useLoaded, useSubscription } from '../hooks.js';
import { MatchScreen } from '../match/match-screen.js';
import { ResignButton } from '../match/resign-button.js';
import { Interlude } from '../parts/interlude.js';
import { Problem } from '../parts/problem.js';
import { ShareLink } from '../parts/share-link.js';
import { hrefOf, linkTo, navigate } from '../routes.js';
import { Chat } from './chat.js';
import { SeatDetail } from './seat-detail.js';
import { WaitingRoom } from './waiting-room.js';

interface Joined {
  readonly session: RemoteSession;
  readonly table: Table;
  readonly ticket: Ticket | undefined;
}

async function open({ api, loadLooks }: App, id: string, linkToken: string | undefined): Promise<Joined> {
  const info = await api.info(id);
  const held = linkToken ? undefined : (ticketOfTab(id) ?? ticketFor(info));
  const token = linkToken ?? held?.token;
  // The match can be played without its art.
  const [looks, art] = await Promise.all([loadLooks(info.game), api.art(id).catch(() => undefined)]);
  let session: RemoteSession;
  try {
    session = await connect(api.url, { matchId: id, token, games: looks.map(({ game }) => game) });
  } catch (error) {
    if (held && error instanceof ServerError && error.code === 'badToken') dropTicket(held);
    throw error;
  }
  try {
    const { seat } = session.view;
    const ticket = token && seat !== null ? { id, seat, token } : undefined;
    if (ticket) keepTicket(ticket);
    // Keeps the token out of the history, and out of a link copied from the address bar.
    if (linkToken) history.replaceState(null, '', hrefOf({ screen: 'match', id }));
    const look = lookOnMap(lookFor(looks, session.info.game), art);
    const table = openTable(session, look, logOfPast(look, session.view, session.earlierEvents)).withCutscenes();
    table.programme.open();
    return { session, ticket, table };
  } catch (error) {
    session.close();
    throw error;
  }
}

function ConnectionAlert({ session, reopen }: { session: RemoteSession; reopen: () => void }): VNode | null {
  if (session.connection === 'reconnecting') return <p>Connection lost. Reconnecting… Your moves are kept.</p>;
  if (!session.farewell) return null;
  return (
    <p>
      {session.farewell.reason}{' '}
      <button onClick={reopen}>{session.farewell.code === 'replaced' ? 'Play here' : 'Try again'}</button>
    </p>
  );
}

function OnlineMatch({ session, table, ticket, reopen }: Joined & { reopen: () => void }): VNode {
  const { api } = useApp();
  const action = useAction();
  useSubscription(table);
  const { info } = session;
  const { id, status, rematchId } = info;

  // Whoever walks away from a quick match that has not started is not waiting for it.
  useLayoutEffect(
    () => () => {
      const isWaiting = session.info.quick && session.info.status === 'waiting' && session.connection === 'connected';
      if (ticket && isWaiting && ticketOfTab(id))
        api.leave(ticket).then(
          () => dropTicket(ticket),
          () => undefined,
        );
    },
    [],
  );

  async function rematch(held: Ticket): Promise<void> {
    const next = await api.rematch(held);
    keepTicket(next);
    navigate({ screen: 'match', id: next.id });
  }
  const replayLink = (
    <a class="tw-button" href={hrefOf({ screen: 'replay', id })}>
      Watch the replay
    </a>
  );
  const waitingRoom = (
    <WaitingRoom look={table.look} info={info} ticket={ticket} onSeated={(taken) => (keepTicket(taken), reopen())} />
  );
  const isFogged = table.view.fog !== undefined;
  const watching = (
    <p class="tw-bar">
      You are watching this match.
      {isFogged && ' Its fog is closed to spectators, so that nobody can spy; the replay will show all.'}
    </p>
  );

  return (
    <MatchScreen
      table={table}
      loadReplay={() => api.replay(id)}
      headline={status === 'waiting' ? 'Waiting for players' : table.isMyTurn && !info.pace ? 'Your turn' : undefined}
      hidesPace={status === 'waiting' || session.connection !== 'connected'}
      alert={<ConnectionAlert session={session} reopen={reopen} />}
      seatDetail={(seat) => <SeatDetail info={info} seat={seat} isMine={seat === ticket?.seat} />}
      footer={status === 'waiting' ? waitingRoom : ticket || (info.pace && !isFogged) ? undefined : watching}
      chat={<Chat session={session} />}
      unread={session.chat.filter(({ seat }) => seat !== ticket?.seat).length}
      menu={(close) => (
        <>
          <ShareLink
            label={status === 'waiting' ? 'Link to join' : 'Link to watch'}
            link={linkTo({ screen: 'match', id })}
          />
          {ticket && (
            <ShareLink
              label="Your seat on another device (keep this private)"
              link={linkTo({ screen: 'match', id, token: ticket.token })}
            />
          )}
          {(info.pace ? status === 'finished' : status !== 'waiting') && replayLink}
          <ResignButton table={table} onDone={close} />
        </>
      )}
      afterwards={
        <>
          <Problem text={action.error} />
          {ticket && (
            <button class="tw-primary" onClick={() => action.run(() => rematch(ticket))}>
              {rematchId ? 'Join the rematch' : 'Rematch'}
            </button>
          )}
          {!ticket && rematchId && (
            <a class="tw-button" href={hrefOf({ screen: 'match', id: rematchId })}>
              Watch the rematch
            </a>
          )}
          {replayLink}
        </>
      }
    />
  );
}

export function OnlineScreen({ id, token }: { id: string; token?: string }): VNode {
  const app = useApp();
  const [attempt, setAttempt] = useState(0);
  const reopen = (): void => setAttempt(attempt + 1);
  const { value, error } = useLoaded(
    () => open(app, id, attempt > 0 && ticketOfTab(id) ? undefined : token),
    [id, attempt],
    ({ table }) => table.close(),
  );
  return value ? (
    <OnlineMatch {...value} reopen={reopen} />
  ) : (
    <Interlude title="This match cannot be opened" error={error} onRetry={reopen} />
  );
}
