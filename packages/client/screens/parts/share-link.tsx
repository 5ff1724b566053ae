import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';

export function ShareLink({ label, link }: { label: string; link: string }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [state, setState] = useState<'Copy' | 'Copied' | 'Selected'>('Copy');

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setState('Copied');
    } catch {
      // Over plain HTTP a page has no clipboard, but the text is ready to be copied by hand.
      setState('Selected');
    }
  }
  return (
    <div class="tw-inline">
      <label class="tw-field">
        {label}
        <input ref={input} readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <button type="button" onClick={() => void copy()}>
        {state}
      </button>
    </div>
  );
}
