import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isBranch, isSame, ownValue } from '../../inspector/differences.js';

const PAGE = 100;
const [PREVIEWED, LONGEST_PREVIEW] = [8, 80];

/** A value in one short line. */
function preview(value: unknown, depth = 1): string {
  if (!isBranch(value)) return JSON.stringify(value) ?? 'nothing';
  const entries = Object.entries(value);
  const isList = Array.isArray(value);
  const inner = entries
    .slice(0, depth > 0 ? PREVIEWED : 0)
    .map(([key, item]) => (isList ? '' : `${key}: `) + preview(item, depth - 1));
  const text = [...inner, ...(inner.length < entries.length ? ['…'] : [])].join(', ');
  const cut = text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}…` : text;
  return isList ? `[${cut}]` : `{${cut}}`;
}

export function Value({ value, depth }: { value: unknown; depth?: number }): VNode {
  return (
    <span class="tw-value" data-type={value === null ? 'boolean' : typeof value}>
      {preview(value, depth)}
    </span>
  );
}

interface Props {
  readonly value: object;
  /** The same a moment earlier, if that is known. What differs from it is marked. */
  readonly before?: unknown;
  /** The keys that start open. */
  readonly opened?: readonly string[];
}

function Branch({
  name,
  value,
  before,
  isChanged,
  startsOpen,
}: Props & { name: string; isChanged: boolean; startsOpen: boolean }): VNode {
  const size = Object.keys(value).length;
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary class={isChanged ? 'is-changed' : undefined}>
        <span class="tw-field-name">{name}</span> {size > PREVIEWED && <small>({size})</small>}{' '}
        {!isOpen && <Value value={value} />}
      </summary>
      {isOpen && <StateTree value={value} before={before} />}
    </details>
  );
}

/** Any JSON, to be browsed. Only what is open is on the page. */
export function StateTree({ value, before, opened = [] }: Props): VNode {
  const [count, setCount] = useState(PAGE);
  const entries: [string, unknown][] = Object.entries(value);
  return (
    <ul class="tw-tree">
      {entries.slice(0, count).map(([name, item]) => {
        const old = before === undefined ? undefined : (ownValue(before, name) ?? null);
        const isChanged = old !== undefined && !isSame(item, old);
        return (
          <li key={name}>
            {isBranch(item) && Object.keys(item).length > 0 ? (
              <Branch {...{ name, isChanged }} value={item} before={old} startsOpen={opened.includes(name)} />
            ) : (
              <p class={isChanged ? 'is-changed' : undefined}>
                <span class="tw-field-name">{name}</span> <Value value={item} />
              </p>
            )}
          </li>
        );
      })}
      {entries.length > count && (
        <li>
          <button onClick={() => setCount(count + PAGE)}>Show more of {entries.length - count}</button>
        </li>
      )}
    </ul>
  );
}
