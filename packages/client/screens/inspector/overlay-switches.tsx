import type { VNode } from 'preact';
import type { BoardGlass } from '../../inspector/overlays/board-glass.js';
import type { Overlay } from '../../inspector/overlays/overlay.js';
import { useRerender } from '../hooks.js';

/** A switch for each overlay, and the legend of those that are on. */
export function OverlaySwitches({ glass }: { glass: BoardGlass }): VNode {
  const rerender = useRerender();
  const { overlays, shown, subject } = glass;
  const toggle = (overlay: Overlay): void => (shown.delete(overlay) || shown.add(overlay), glass.refresh(), rerender());
  return (
    <div class="tw-overlays">
      <div role="group" aria-label="Overlays">
        {overlays.map((overlay) => (
          <button key={overlay.name} aria-pressed={shown.has(overlay)} onClick={() => toggle(overlay)}>
            {overlay.name}
          </button>
        ))}
      </div>
      {shown.size > 0 && (
        <dl class="tw-legend">
          {overlays
            .filter((overlay) => shown.has(overlay))
            .map((overlay) => {
              const { keys, note } = overlay.legend(subject);
              return (
                <div key={overlay.name}>
                  <dt>{overlay.name}</dt>
                  <dd>
                    {keys.map(({ shape, colour, text }) => (
                      <span key={text}>
                        <i data-shape={shape} style={{ '--key': colour }} /> {text}
                      </span>
                    ))}
                    {note && <em>{note}.</em>}
                  </dd>
                </div>
              );
            })}
        </dl>
      )}
    </div>
  );
}
