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
    // Not by scrollIntoView, after which the first Tab would skip the board.
    const [own, all] = [current.querySelector('[tabindex="0"]') ?? current, current].map((element) =>
      element.getBoundingClientRect(),
    );
    current.scrollBy(own.x - all.x - all.width / 2, own.y - all.y - all.height / 2);
    return () => table.showOn(undefined);
  }, [table]);
  return <div ref={frame} class="tw-frame" />;
}
