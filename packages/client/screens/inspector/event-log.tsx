import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MOST_ENTRIES, type Entry } from '../../inspector/chronicle.js';
import type { Inspection } from '../../inspector/inspection.js';
import type { Look } from '../../scene/look.js';
import { seatName } from '../../scene/words.js';

/** So many entries each way from the moment are on the page, and so many more for each press. */
const PAGE = 60;
const SORTS = { '': 'All', command: 'Commands', event: 'Events', fault: 'Thrown' };

/** Every command, event and fault. Each leads to its moment. */
export function EventLog({ inspection, look }: { inspection: Inspection; look: Look }): VNode {
  const [filter, setFilter] = useState('');
  const [sort, setSort] = useState('');
  const [reach, setReach] = useState(PAGE);
  const list = useRef<HTMLOListElement>(null);
  const { chronicle, moment, options } = inspection;

  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const who = ({ seat }: Entry): string => (seat === undefined ? '' : seatName(look, seat));
  const matches = (entry: Entry): boolean => {
    const text = `${who(entry)} ${entry.type} ${entry.detail}`.toLowerCase();
    return words.every((word) =>
      word.startsWith('-') && word.length > 1 ? !text.includes(word.slice(1)) : text.includes(word),
    );
  };
  const found = chronicle
    .list(options.faults.all)
    .filter((entry) => (!sort || entry.sort === sort) && (words.length === 0 || matches(entry)));
  const here = found.findLastIndex((entry) => entry.moment <= moment);
  const [from, to] = [Math.max(0, here - reach), here + reach];
  useLayoutEffect(() => {
    if (!list.current?.contains(document.activeElement))
      list.current?.children[here - from]?.scrollIntoView({ block: 'nearest' });
  }, [here, filter, sort]);
  const more = (label: string): VNode => <button onClick={() => setReach(reach + 2 * PAGE)}>{label}</button>;

  return (
    <>
      <div class="tw-pane-tools">
        <input
          type="search"
          aria-label="Filter the log"
          placeholder="Filter; -word leaves out"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <select aria-label="Sort of entry" value={sort} onChange={({ currentTarget }) => setSort(currentTarget.value)}>
          {Object.entries(SORTS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </div>
      {chronicle.isReading && <p class="tw-pane-note">Reading the past…</p>}
      {chronicle.isFull && from === 0 && <p class="tw-pane-note">The log holds the last {MOST_ENTRIES} entries.</p>}
      {!chronicle.isReading && found.length === 0 && <p class="tw-pane-note">Nothing to list.</p>}
      {from > 0 && more(`Show more of ${from} earlier`)}
      <ol ref={list} class="tw-entries">
        {found.slice(from, to).map((entry, place) => (
          <li
            key={from + place}
            data-sort={entry.sort}
            data-seat={entry.seat}
            class={entry.moment > moment ? 'is-later' : undefined}
          >
            <button
              aria-current={entry.moment === moment ? 'step' : undefined}
              onClick={() => inspection.seek(entry.moment)}
            >
              <small>{entry.moment}</small>{' '}
              <span>
                <b>{`${who(entry)} ${entry.type}`.trim()}</b> {entry.detail}
              </span>
            </button>
            {entry.stack && (
              <details>
                <summary>Stack</summary>
                <pre>{entry.stack}</pre>
              </details>
            )}
          </li>
        ))}
      </ol>
      {to < found.length && more(`Show more of ${found.length - to} later`)}
    </>
  );
}
