import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { describeOutcome, inWords, listed, seatName, titleOf } from '../../scene/words.js';
import type { Table } from '../../table/table.js';
import { useSubscription, useTitle } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { hrefOf } from '../routes.js';
import { Board } from './board.js';
import { Dock } from './dock.js';
import { Feed } from './feed.js';
import { HelpDialog } from './help-dialog.js';
import { Prompt } from './prompt.js';
import { ResultDialog } from './result-dialog.js';
import { SeatsPanel } from './seats-panel.js';
import { useShortcuts } from './shortcuts.js';

interface Props {
  readonly table: Table;
  /** In place of whose turn it is. */
  readonly headline?: string;
  /** Over the board, for what the player must not miss. */
  readonly alert?: ComponentChildren;
  readonly seatDetail?: (seat: number) => ComponentChildren;
  /** In place of the buttons. */
  readonly footer?: ComponentChildren;
  /** Under the log. */
  readonly chat?: ComponentChildren;
  readonly unread?: number;
  readonly menu?: (close: () => void) => ComponentChildren;
  /** The result screen's buttons. Left out, there is no such screen. */
  readonly afterwards?: ComponentChildren;
}

function whoseTurn({ look, isMyTurn, view: { outcome, turn, seat: own } }: Table): string {
  if (outcome) return describeOutcome(look, outcome.winners);
  // Among sealed orders, name the seat that is at the controls.
  const names = (isMyTurn && own !== null ? [own] : turn.active).map((seat) => seatName(look, seat));
  return names.length === 1 ? `${names[0]}'s turn` : names.length > 1 ? `${listed(names)} to play` : '…';
}

/** The frame that hot-seat, online play and replays share. */
export function MatchScreen({
  table,
  headline,
  alert,
  seatDetail,
  footer,
  chat,
  unread = 0,
  menu,
  afterwards,
}: Props): VNode {
  const [dialog, setDialog] = useState<'help' | 'menu'>();
  const [showsSide, setShowsSide] = useState(false);
  const [sawResult, setSawResult] = useState(false);
  const read = useRef(unread);
  useSubscription(table);
  useShortcuts(table);

  const { look, view } = table;
  const { turn, outcome } = view;
  const banner = (!outcome && headline) || whoseTurn(table);
  useTitle(`${banner} · ${titleOf(look)}`);
  if (showsSide) read.current = unread;
  const close = (): void => setDialog(undefined);
  const standings = look.standings?.(table.perspective.board) ?? [];
  const seats = <SeatsPanel table={table} standings={standings} detail={seatDetail} />;
  const [bannerSeat] = outcome?.winners ?? (turn.active.length === 1 ? turn.active : []);
  const isOver = outcome !== null && afterwards !== undefined;

  return (
    <div class="tw-match" data-game={look.game.name}>
      <header class="tw-top">
        <div class="tw-title">
          <a class="tw-button tw-quiet" href={hrefOf({ screen: 'home' })} aria-label="Home">
            <Icon name="home" />
          </a>
          <h1>
            {titleOf(look)} <small>{view.map.name}</small>
          </h1>
        </div>
        <div role="status">
          <p key={`${banner} ${turn.number}`} class="tw-banner" data-seat={bannerSeat}>
            <strong>{banner}</strong>{' '}
            <small>
              Round {turn.round}
              {turn.phase && `, ${inWords(turn.phase).toLowerCase()}`}
            </small>
          </p>
        </div>
        <div class="tw-tools">
          <button
            class={`tw-quiet tw-side-toggle ${unread > read.current ? 'has-news' : ''}`}
            aria-label={chat ? 'Log and chat' : 'Log'}
            aria-expanded={showsSide}
            onClick={() => setShowsSide(!showsSide)}
          >
            <Icon name="log" />
          </button>
          <button class="tw-quiet" aria-label="How to play" title="How to play" onClick={() => setDialog('help')}>
            <Icon name="help" />
          </button>
          {menu && (
            <button class="tw-quiet" aria-label="Menu" title="Menu" onClick={() => setDialog('menu')}>
              <Icon name="menu" />
            </button>
          )}
        </div>
      </header>
      <section class="tw-players" aria-label="Players">
        {seats}
      </section>
      <main class="tw-stage">
        <div class="tw-alerts" role="status">
          {alert}
        </div>
        <Board table={table} />
        <Prompt table={table} />
      </main>
      <footer class="tw-footer">
        {isOver ? (
          <div class="tw-bar tw-buttons">{sawResult && afterwards}</div>
        ) : (
          (footer ?? <Dock table={table} standings={standings[view.seat ?? -1] ?? []} />)
        )}
      </footer>
      <aside class={`tw-side ${showsSide ? 'is-open' : ''}`}>
        <h2>Log</h2>
        <Feed label="Log">
          {table.log.map(({ id, text, about, seat }) => (
            <p key={id} data-about={about} data-seat={seat ?? undefined}>
              {text}
            </p>
          ))}
        </Feed>
        {chat}
      </aside>
      {dialog === 'help' && <HelpDialog look={look} onClose={close} />}
      {dialog === 'menu' && (
        <Dialog title="Menu" onClose={close}>
          <div class="tw-form">{menu?.(close)}</div>
        </Dialog>
      )}
      {isOver && !sawResult && !table.director.isBusy && (
        <ResultDialog table={table} seats={seats} onClose={() => setSawResult(true)}>
          {afterwards}
        </ResultDialog>
      )}
    </div>
  );
}
