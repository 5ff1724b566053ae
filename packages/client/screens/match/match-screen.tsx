import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { AnyReplay } from 'tilewright/engine';
import { titleOf } from '../../scene/words.js';
import { HeroTable } from '../../table/hero-table.js';
import type { Table } from '../../table/table.js';
import { TickTable } from '../../table/tick-table.js';
import { TurnTable } from '../../table/turn-table.js';
import { useLoaded, useSubscription, useTitle } from '../hooks.js';
import { PaceAlert, SpeedField } from '../live/live-status.js';
import { Dialog } from '../parts/dialog.js';
import { KeyFields, SoundFields } from '../settings/index.js';
import { Board, preferredRenderer, preferRenderer } from './board.js';
import { Curtain } from './curtain.js';
import { CutsceneScreen, dueCutscene } from './cutscene-screen.js';
import { headlineOf } from './banner.js';
import { controlsOf } from './controls.js';
import { Feed } from './feed.js';
import { HelpDialog } from './help-dialog.js';
import { ResultDialog } from './result-dialog.js';
import { SeatsPanel } from './seats-panel.js';
import { useShortcuts } from './shortcuts.js';
import { BookendScreen, Overlay, useStagecraft } from './staged.js';
import { HomeLink, TopBar } from './top-bar.js';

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
  useTitle(`${headlineOf(table, headline)} · ${titleOf(look)}`);
  const booking = dueCutscene(table);
  if (booking) {
    return (
      <main class="tw-bookend" data-game={look.game.name}>
        <CutsceneScreen {...{ table, booking }} kind={renderer} takesKeys />
        <HomeLink />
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

  const standings = look.standings?.(table.perspective.board, view) ?? [];
  const seats = <SeatsPanel table={table} standings={standings} detail={seatDetail} />;
  const { prompt, dock } = controlsOf(table, standings[view.seat ?? -1] ?? []);

  const isOver = outcome !== null && afterwards !== undefined;

  return (
    <div class={`tw-match ${live ? 'is-live' : ''}`} data-game={look.game.name}>
      <TopBar
        {...{ table, headline, renderer }}
        side={{
          label: chat ? 'Log and chat' : 'Log',
          isOpen: showsSide,
          hasNews: unread > read.current,
          toggle: () => setShowsSide(!showsSide),
        }}
        onRenderer={(kind) => (preferRenderer(table, kind), setRenderer(kind))}
        onHelp={() => setDialog('help')}
        onMenu={menu && (() => setDialog('menu'))}
      />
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
            {table.hasSound && <SoundFields mixer={table.mixer} />}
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
