import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Actions } from '../../actions/index.js';
import type { RendererKind } from '../../renderers/renderer.js';
import type { Booking } from '../../table/programme.js';
import type { Table } from '../../table/table.js';
import { TurnTable } from '../../table/turn-table.js';
import { messageOf } from '../hooks.js';

/** A cutscene waits for a bookend and for the command that set it off to be shown, and an opening for the curtain. */
export function dueCutscene(table: Table): Booking | undefined {
  const { current } = table.programme;
  const isCurtained = current?.bookend === 'opening' && table instanceof TurnTable && table.curtainFor !== undefined;
  return table.bookend || table.isBusy || isCurtained ? undefined : current;
}

interface Props {
  readonly table: Table;
  readonly booking: Booking;
  readonly kind: RendererKind;
  /** False on someone's page, while the keys are meant for something else. */
  readonly takesKeys: boolean;
}

export function CutsceneScreen({ table, booking, kind, takesKeys }: Props): VNode {
  const [host, section] = [useRef<HTMLDivElement>(null), useRef<HTMLElement>(null)];
  const skip = (): void => table.programme.finish(booking);
  useLayoutEffect(() => {
    const life = new AbortController();
    const { signal } = life;
    import('../../cutscene/play.js')
      .then(
        ({ playCutscene }) => host.current && playCutscene(host.current, table, booking, { renderer: kind, signal }),
      )
      .catch(
        (error: unknown) =>
          signal.aborted || table.warn(`The cutscene "${booking.name}" cannot be played. ${messageOf(error)}`),
      )
      .then(() => signal.aborted || skip(), skip);
    return () => life.abort();
  }, [table, booking, kind]);
  useLayoutEffect(() => {
    if (!takesKeys) return;
    // Not the keys of play, which may still be being pressed.
    const pad = new Actions({ skip: { label: 'Skip', keys: ['Escape'], pad: ['b', 'start'] } });
    pad.on('press', skip);
    section.current?.focus({ preventScroll: true });
    return () => pad.close();
  }, [booking, takesKeys]);
  return (
    <section
      ref={section}
      class="tw-cutscene"
      data-cutscene={booking.name}
      aria-label={`Cutscene: ${booking.name}`}
      tabIndex={-1}
    >
      <div ref={host} />
      <button onClick={skip} aria-keyshortcuts="Escape">
        Skip
      </button>
    </section>
  );
}
