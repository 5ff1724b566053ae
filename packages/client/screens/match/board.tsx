import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { DomRenderer } from '../../renderers/dom/dom-renderer.js';
import type { Table } from '../../table/table.js';

export function Board({ table }: { table: Table }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { current } = frame;
    if (!current) return;
    table.showOn(new DomRenderer(current, table.view, { kinds: table.look.game.pieces.actors, input: table }));
    // A board too large for the screen starts on the player's own side.
    current.querySelector('[tabindex="0"]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return () => table.showOn(undefined);
  }, [table]);
  return <div ref={frame} class="tw-frame" />;
}
