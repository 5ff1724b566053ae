import type { ComponentChildren, VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';

interface Props<Name extends string> {
  readonly names: readonly Name[];
  readonly chosen: Name;
  readonly choose: (name: Name) => void;
  readonly badges: Partial<Record<Name, string>>;
  readonly children: ComponentChildren;
}

export function Tabs<Name extends string>({ names, chosen, choose, badges, children }: Props<Name>): VNode {
  const id = useId();
  const all = useRef<HTMLDivElement>(null);
  function open(name: Name): void {
    choose(name);
    // On a phone the pane lies below the controls, out of sight.
    all.current?.scrollIntoView({ block: 'nearest' });
  }
  function move({ key }: KeyboardEvent): void {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const next = names[(names.indexOf(chosen) + (key === 'ArrowLeft' ? names.length - 1 : 1)) % names.length];
    open(next);
    document.getElementById(id + next)?.focus();
  }
  return (
    <div ref={all} class="tw-inspector-tabs">
      <div role="tablist" onKeyDown={move}>
        {names.map((name) => (
          <button
            key={name}
            id={id + name}
            role="tab"
            aria-selected={name === chosen}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => open(name)}
          >
            {name} {badges[name] && <span class="tw-badge">{badges[name]}</span>}
          </button>
        ))}
      </div>
      <div key={chosen} role="tabpanel" aria-labelledby={id + chosen} tabIndex={0}>
        {children}
      </div>
    </div>
  );
}
