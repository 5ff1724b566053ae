import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted } from '#engine';
import { differencesOf } from '../../inspector/differences.js';
import type { Inspection } from '../../inspector/inspection.js';
import type { Reading } from '../../inspector/readings.js';
import { Value } from './state-tree.js';

const MOST_SHOWN = 300;

/** What the last command or tick changed. */
export function ChangeList({ inspection, reading }: { inspection: Inspection; reading: Reading }): VNode {
  const [filter, setFilter] = useState('');
  const { state, before } = reading;
  const all = useMemo(() => (before ? differencesOf(before, state) : []), [reading]);
  const found = all.filter(({ path }) => path.toLowerCase().includes(filter.trim().toLowerCase()));
  const step = `${inspection.bots ? 'Command' : 'Tick'} ${inspection.moment}`;
  const without = inspection.isPlaying ? 'Stop to see what a tick changes.' : 'Nothing came before this moment.';
  return (
    <>
      <div class="tw-pane-tools">
        <input
          type="search"
          aria-label="Filter the changes"
          placeholder="Filter by field"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
      </div>
      <p class="tw-pane-note">{before ? `${step} changed ${counted(all.length, 'field')}.` : without}</p>
      <ul class="tw-changes">
        {found.slice(0, MOST_SHOWN).map((difference) => (
          <li key={difference.path}>
            <span class="tw-field-name">{difference.path.replace(/^actors\./, '')}</span>{' '}
            <span>
              <Value value={difference.before} depth={3} /> → <Value value={difference.after} depth={3} />
            </span>
          </li>
        ))}
      </ul>
      {found.length > MOST_SHOWN && <p class="tw-pane-note">Filter to see the other {found.length - MOST_SHOWN}.</p>}
    </>
  );
}
