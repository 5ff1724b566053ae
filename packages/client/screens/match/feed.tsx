import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** How near its end a reader must be for the feed to follow new lines. */
const FOLLOW_PIXELS = 40;

/** Lines that a screen reader reads out as they come, scrolled to the newest. */
export function Feed({ label, children }: { label: string; children: ComponentChildren }): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (ref.current && follows.current) ref.current.scrollTop = ref.current.scrollHeight;
  });
  return (
    <div
      ref={ref}
      class="tw-feed"
      role="log"
      aria-label={label}
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        follows.current = scrollHeight - scrollTop - clientHeight < FOLLOW_PIXELS;
      }}
    >
      {children}
    </div>
  );
}
