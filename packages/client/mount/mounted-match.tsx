import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { RendererKind } from '../renderers/renderer.js';
import { seatName } from '../scene/words.js';
import { useSubscription } from '../screens/hooks.js';
import { LiveStatus, PaceAlert, PauseButton } from '../screens/live/live-status.js';
import { Banner, whoseTurn } from '../screens/match/banner.js';
import { Board } from '../screens/match/board.js';
import { controlsOf } from '../screens/match/controls.js';
import { CutsceneScreen, dueCutscene } from '../screens/match/cutscene-screen.js';
import { SeatsPanel } from '../screens/match/seats-panel.js';
import { useShortcuts } from '../screens/match/shortcuts.js';
import { Overlay, useStagecraft } from '../screens/match/staged.js';
import { MuteButton } from '../screens/settings/index.js';
import type { Table } from '../table/table.js';
import { TickTable } from '../table/tick-table.js';
import { TurnTable } from '../table/turn-table.js';

/** Whether the last click or move of the focus was in the element. A button that goes away under the focus changes nothing. */
function useIsInUse(root: HTMLElement): boolean {
  const [isInUse, setInUse] = useState(false);
  useLayoutEffect(() => {
    const life = new AbortController();
    const note = (event: Event): void => setInUse(event.composedPath().includes(root));
    const options = { capture: true, signal: life.signal };
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, note, options);
    // A camera's gestures keep a click from moving the focus.
    const focus = (): void => void (root.matches(':focus-within') || root.focus({ preventScroll: true }));
    root.addEventListener('pointerdown', focus, options);
    // In a form of the page's, a button would submit it.
    root.addEventListener('click', ({ target }) => disarm(target, root), options);
    return () => life.abort();
  }, [root]);
  return isInUse;
}

function disarm(target: EventTarget | null, root: HTMLElement): void {
  const button = target instanceof Element ? target.closest('button') : null;
  if (button?.form && !root.contains(button.form)) button.type = 'button';
}

function Shortcuts({ table }: { table: Table }): null {
  useShortcuts(table);
  return null;
}

interface CurtainProps {
  readonly table: TurnTable;
  readonly seat: number;
  readonly isInUse: boolean;
  /** That of what it replaces, so that the page does not jump. */
  readonly shape: DOMRect;
}

/** Unlike the app's, it leaves the title alone, and takes the focus only from its own board. */
function Curtain({ table, seat, isInUse, shape }: CurtainProps): VNode {
  const name = seatName(table.look, seat);
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => void (isInUse && button.current?.focus({ preventScroll: true })), [seat]);
  return (
    <div
      class="tw-mount-curtain"
      style={shape.height > 0 ? { aspectRatio: `${shape.width} / ${shape.height}` } : undefined}
    >
      <p class="tw-banner" data-seat={seat}>
        <strong>{name} is next</strong>
      </p>
      <p>The others should look away now.</p>
      <button ref={button} class="tw-primary" onClick={({ detail }) => detail <= 1 && table.liftCurtain()}>
        I am {name}
      </button>
    </div>
  );
}

interface Props {
  readonly table: Table;
  readonly root: HTMLElement;
  readonly renderer: RendererKind;
}

/** A match with what it takes to play it, and none of the app round it. */
export function MountedMatch({ table, root, renderer }: Props): VNode {
  const [kind, setKind] = useState(renderer);
  const isInUse = useIsInUse(root);
  const { craft } = useStagecraft(table, false);
  useSubscription(table);
  const booking = dueCutscene(table);
  if (!booking && table instanceof TurnTable && table.curtainFor !== undefined)
    return <Curtain table={table} seat={table.curtainFor} isInUse={isInUse} shape={root.getBoundingClientRect()} />;

  const { look, view } = table;
  const live = table instanceof TickTable ? table : undefined;
  const standings = look.standings?.(table.perspective.board, view) ?? [];
  const { prompt, dock } = controlsOf(table, standings[view.seat ?? -1] ?? []);
  return (
    <>
      {isInUse && <Shortcuts table={table} />}
      <div class="tw-mount-top">
        {live && !view.outcome ? <LiveStatus table={live} /> : <Banner table={table} text={whoseTurn(table)} />}
        {!live && <SeatsPanel table={table} standings={standings} />}
        {live && <PauseButton table={live} />}
        {(look.sounds ?? look.music) && <MuteButton mixer={table.mixer} />}
      </div>
      <div class="tw-arena">
        <div class="tw-alerts" role="status">
          {live && <PaceAlert table={live} />}
        </div>
        {booking ? (
          <CutsceneScreen {...{ table, booking, kind }} takesKeys={isInUse} />
        ) : (
          <>
            <Board table={table} kind={kind} onNoCanvas={() => setKind('dom')} />
            {craft?.overlay && <Overlay {...{ table, craft, kind }} />}
            {!view.outcome && prompt}
          </>
        )}
      </div>
      {!view.outcome && view.seat !== null && <div class="tw-footer">{dock}</div>}
      <p class="tw-unseen" role="log">
        {table.log.at(-1)?.text}
      </p>
    </>
  );
}
