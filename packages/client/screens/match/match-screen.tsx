import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { AnyReplay } from 'tilewright/engine';
import { titleOf } from '../../scene/words.js';
import { HeroTable } from '../../table/hero-table.js';
import type { Table } from '../../table/table.js';
import { TickTable } from '../../table/tick-table.js';
import { TurnTable } from '../../table/turn-table.js';
import { useLoaded, useSubscription, useTitle } from '../hooks.js';
import { LiveStatus, PaceAlert, PauseButton, SpeedField } from '../live/live-status.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { hrefOf } from '../routes.js';
import { KeyFields, MuteButton, SoundFields } from '../settings/index.js';
import { Board, preferredRenderer, preferRenderer } from './board.js';
import { Curtain } from './curtain.js';
import { CutsceneScreen, dueCutscene } from './cutscene-screen.js';
import { Banner, whoseTurn } from './banner.js';
import { controlsOf } from './controls.js';
import { Feed } from './feed.js';
import { HelpDialog } from './help-dialog.js';
import { ResultDialog } from './result-dialog.js';
import { SeatsPanel } from './seats-panel.js';
import { useShortcuts } from './shortcuts.js';
import { BookendScreen, Overlay, useStagecraft } from './staged.js';

interface Props {
  readonly table: Table;
  /** In place of whose turn it is. */
  readonly headline?: string;
  /** Over the board, for what the player must not miss. */
  readonly alert?: ComponentChildren;
  readonly seatDetail?: (seat: number) => ComponentChildren;
  /** In place of the buttons. */
  readonly footer?: ComponentChildren;
  /** In real time: whether the pace is not worth a word, as before the match starts. */
  readonly hidesPace?: boolean;
  /** Under the log. */
  readonly chat?: ComponentChildren;
  readonly unread?: number;
  readonly menu?: (close: () => void) => ComponentChildren;
  /** The result screen's buttons. Left out, there is no such screen. */
  readonly afterwards?: ComponentChildren;
  /** For the result screen's charts. */
  readonly loadReplay?: () => Promise<AnyReplay>;
}

/** The frame that hot-seat, online play and replays share. */
export function MatchScreen({
  table,
  headline,
  alert,
  seatDetail,
  footer,
  hidesPace,
  chat,
  unread = 0,
  menu,
  afterwards,
  loadReplay,
}: Props): VNode {
  const [dialog, setDialog] = useState<'help' | 'menu'>();
  const [showsSide, setShowsSide] = useState(false);
  const [sawResult, setSawResult] = useState(false);
  const [renderer, setRenderer] = useState(() => preferredRenderer(table));
  const read = useRef(unread);
  useSubscription(table);
  useShortcuts(table);
  // Now, since a local match may end when the server is long gone.
  const drawCharts = useLoaded(() => loadReplay && import('../charts/charts.js'), []).value?.chartsOf;
  const { craft, isEnding } = useStagecraft(table, afterwards !== undefined);

  const { look, view } = table;
  const { outcome } = view;
  const live = table instanceof TickTable ? table : undefined;
  const turns = table instanceof TurnTable ? table : undefined;
  const banner = (!outcome && headline) || whoseTurn(table);
  useTitle(`${banner} · ${titleOf(look)}`);
  const homeLink = (
    <a class="tw-button tw-quiet" href={hrefOf({ screen: 'home' })} aria-label="Home">
      <Icon name="home" />
    </a>
  );
  const booking = dueCutscene(table);
  if (booking) {
    return (
      <main class="tw-bookend" data-game={look.game.name}>
        <CutsceneScreen {...{ table, booking }} kind={renderer} takesKeys />
        {homeLink}
      </main>
    );
  }
  if (turns?.curtainFor !== undefined) return <Curtain table={turns} seat={turns.curtainFor} />;
  if (table.bookend) {
    const { bookend } = table;
    return (
      <main data-game={look.game.name}>
        {craft && <BookendScreen {...{ table, craft, bookend }} kind={renderer} />}
      </main>
    );
  }
  if (showsSide) read.current = unread;
  const close = (): void => setDialog(undefined);
  const switchTo = (kind: typeof renderer): void => (preferRenderer(table, kind), setRenderer(kind));
  const standings = look.standings?.(table.perspective.board) ?? [];
  const seats = <SeatsPanel table={table} standings={standings} detail={seatDetail} />;
  const otherRenderer = renderer === 'dom' ? 'canvas' : 'dom';
  const switchLabel = `Draw with the ${otherRenderer === 'dom' ? 'DOM' : 'canvas'}`;
  const { prompt, dock } = controlsOf(table, standings[view.seat ?? -1] ?? []);
  const hasSound = look.sounds !== undefined || look.music !== undefined;
  const isOver = outcome !== null && afterwards !== undefined;

  return (
    <div class={`tw-match ${live ? 'is-live' : ''}`} data-game={look.game.name}>
      <header class="tw-top">
        <div class="tw-title">
          {homeLink}
          <h1>
            {titleOf(look)} <small>{view.map.name}</small>
          </h1>
        </div>
        {live && !outcome && !headline ? <LiveStatus table={live} /> : <Banner table={table} text={banner} />}
        <div class="tw-tools">
          {live && <PauseButton table={live} />}
          {hasSound && <MuteButton mixer={table.mixer} />}
          <button
            class="tw-quiet tw-switch"
            aria-label={switchLabel}
            title={switchLabel}
            onClick={() => switchTo(otherRenderer)}
          >
            <Icon name="renderer" />
          </button>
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
      <main class="tw-arena">
        <div class="tw-alerts" role="status">
          {alert}
          {live && !hidesPace && <PaceAlert table={live} />}
        </div>
        <Board table={table} kind={renderer} onNoCanvas={() => setRenderer('dom')} />
        {craft?.overlay && <Overlay table={table} craft={craft} kind={renderer} />}
        {prompt}
      </main>
      <footer class="tw-footer">
        {isOver ? <div class="tw-bar tw-buttons">{sawResult && afterwards}</div> : (footer ?? dock)}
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
          <div class="tw-form">
            {live && <SpeedField table={live} />}
            {menu?.(close)}
            {hasSound && <SoundFields mixer={table.mixer} />}
            {table instanceof HeroTable && <KeyFields actions={table.actions} />}
          </div>
        </Dialog>
      )}
      {isOver && !sawResult && !table.isBusy && !isEnding && (
        <ResultDialog
          table={table}
          seats={seats}
          loadCharts={drawCharts && loadReplay && (async () => drawCharts(look, await loadReplay()))}
          onClose={() => setSawResult(true)}
        >
          {afterwards}
        </ResultDialog>
      )}
    </div>
  );
}
