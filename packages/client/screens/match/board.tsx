import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { View } from 'tilewright/engine';
import { MOST_GRID_TILES, renderers } from '../../renderers/create-renderer.js';
import type { Outlook, Renderer, RendererKind } from '../../renderers/renderer.js';
import { readStored, writeStored } from '../../storage/browser-store.js';
import type { Table } from '../../table/table.js';
import { messageOf } from '../hooks.js';

const keyOf = ({ look }: Table): string => `renderer.${look.game.name}`;

/** The one last chosen for the game; at first the canvas in real time, and on a small board in turns the DOM, which a screen reader can read. */
export function preferredRenderer(table: Table): RendererKind {
  const stored = readStored(keyOf(table));
  if (stored === 'dom' || stored === 'canvas') return stored;
  const { width, height } = table.view.map;
  return table.look.game.turns.realTime || width * height > MOST_GRID_TILES ? 'canvas' : 'dom';
}

export function preferRenderer(table: Table, kind: RendererKind): void {
  writeStored(keyOf(table), kind);
}

/** Not by scrollIntoView, after which the first Tab would skip the board. */
function scrollToOwnSide(frame: HTMLElement): void {
  const [own, all] = [frame.querySelector('[tabindex="0"]') ?? frame, frame].map((element) =>
    element.getBoundingClientRect(),
  );
  frame.scrollBy(own.x - all.x - all.width / 2, own.y - all.y - all.height / 2);
}

interface Props {
  readonly table: Table;
  readonly kind: RendererKind;
  readonly onNoCanvas: () => void;
}

export function Board({ table, kind, onNoCanvas }: Props): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const outlook = useRef<{ seat: View['seat']; was: Outlook | undefined }>(undefined);
  useLayoutEffect(() => {
    const { current } = frame;
    if (!current) return;
    const { game, art } = table.look;
    const { seat } = table.view;
    let shown: Renderer | undefined;
    let isWanted = true;
    table.frame = current;
    renderers[kind](current, table.view, {
      kinds: game.pieces.actors,
      art,
      // Another seat would start in the dark.
      outlook: table.opensAt ?? (outlook.current?.seat === seat ? outlook.current.was : undefined),
      onCamera: table.look.stagecraft && table.onCamera,
      ...table.inputs,
    }).then(
      (renderer) => {
        if (!isWanted) return renderer.destroy();
        table.opensAt = undefined;
        table.showOn((shown = renderer));
        if (!renderer.lens) scrollToOwnSide(current);
      },
      (error: unknown) => {
        if (!isWanted) return;
        table.warn(messageOf(error));
        if (kind === 'canvas') onNoCanvas();
      },
    );
    return () => {
      isWanted = false;
      if (game.turns.realTime && shown) outlook.current = { seat, was: shown.lens?.outlook };
      table.showOn(undefined);
    };
  }, [table, kind]);
  return <div ref={frame} class="tw-frame" />;
}
