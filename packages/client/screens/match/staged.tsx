// What a look's stagecraft shows: over the board, and before and after a match.
import type { RefObject, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Actions } from '../../actions/index.js';
import type { RendererKind } from '../../renderers/renderer.js';
import type { Bookend, Show, Stagecraft } from '../../scene/stagecraft.js';
import { titleOf } from '../../scene/words.js';
import type { Table } from '../../table/table.js';
import { messageOf, useLoaded } from '../hooks.js';

/** The board shows how it ended for this long. */
const AFTERGLOW_MS = 1500;

interface Props {
  readonly table: Table;
  readonly craft: Stagecraft;
  readonly kind: RendererKind;
}

function useShow(
  host: RefObject<HTMLElement | null>,
  { table, kind }: Props,
  begin: (show: Show) => void,
  onFailure?: () => void,
): void {
  useLayoutEffect(() => {
    const life = new AbortController();
    const { signal } = life;
    async function open(element: HTMLElement): Promise<void> {
      const { createStage } = await import('../../stage/stage.js');
      const options = { signal, pixelArt: table.look.art?.isPixelArt };
      const stage = await createStage(element, { ...options, renderer: kind }).catch(() =>
        createStage(element, options),
      );
      if (signal.aborted) return;
      begin({
        stage,
        mixer: table.mixer,
        hasOpened: table.hasOpened,
        get view() {
          return table.view;
        },
        watch: (listener) => signal.addEventListener('abort', table.watchers.add(listener)),
      });
    }
    if (host.current) open(host.current).catch((error: unknown) => (table.warn(messageOf(error)), onFailure?.()));
    return () => life.abort();
  }, [table, kind]);
}

export function Overlay(props: Props): VNode {
  const { table, craft } = props;
  const host = useRef<HTMLDivElement>(null);
  useShow(host, props, (show) => {
    const followCamera = (): void => void (table.camera && (show.stage.camera = table.camera));
    show.stage.signal.addEventListener('abort', table.cameraWatchers.add(followCamera));
    followCamera();
    craft.overlay?.(show);
  });
  return <div ref={host} class="tw-overlay" />;
}

export function BookendScreen(props: Props & { readonly bookend: Bookend }): VNode {
  const { table, craft, bookend } = props;
  const [section, host] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  const hasMore = useRef<(() => boolean) | undefined>(() => true);
  const close = (): void => table.setBookend(undefined);
  const skip = (): void => (table.programme.skipAll(), close());
  const goOn = (): void => void (hasMore.current?.() || close());
  useShow(host, props, (show) => (hasMore.current = craft[bookend]?.(show)), close);
  useLayoutEffect(() => {
    const { current } = section;
    const pad = new Actions({ goOn: { label: 'Continue', keys: ['Enter', 'Space'], pad: ['a', 'start'] } });
    pad.on('press', goOn);
    current?.querySelector('button')?.focus();
    return () => pad.close();
  }, []);
  return (
    <section
      ref={section}
      class="tw-bookend"
      data-bookend={bookend}
      aria-label={`${titleOf(table.look)}: the ${bookend}`}
      onKeyDown={({ key }) => key === 'Escape' && skip()}
    >
      <div ref={host} class="tw-overlay" />
      <div class="tw-buttons">
        <button class="tw-primary" onClick={goOn}>
          Continue
        </button>
        {bookend === 'opening' && <button onClick={skip}>Skip</button>}
      </div>
    </section>
  );
}

/** Loads the look's stagecraft, and has its ending shown when a match that was under way ends. Says if that is to come. */
export function useStagecraft(table: Table, hasEnding: boolean): { craft: Stagecraft | undefined; isEnding: boolean } {
  const { value: craft, error } = useLoaded(() => table.look.stagecraft?.(), [table.look]);
  const [isDue, setDue] = useState(!table.view.outcome);
  const hasCutscene = table.programme.current !== undefined;
  const isEnding = isDue && hasEnding && table.view.outcome !== null && craft?.ending !== undefined;
  useEffect(() => {
    if (error) table.warn(error);
    if (table.bookend && (error || (craft && !craft[table.bookend]))) table.setBookend(undefined);
  }, [table, craft, error]);
  useEffect(() => {
    if (!isEnding || hasCutscene) return;
    const wait = table.programme.hasShownEnding ? 0 : AFTERGLOW_MS;
    const timer = setTimeout(() => (table.setBookend('ending'), setDue(false)), wait);
    return () => clearTimeout(timer);
  }, [table, isEnding, hasCutscene]);
  return { craft, isEnding };
}
