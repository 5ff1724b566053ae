import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { InspectorEyes } from '../../inspector/inspected-session.js';
import { withActorsByName } from '../../inspector/differences.js';
import type { Inspection } from '../../inspector/inspection.js';
import type { BoardGlass } from '../../inspector/overlays/board-glass.js';
import { createReader } from '../../inspector/readings.js';
import { seatName } from '../../scene/words.js';
import type { Table } from '../../table/table.js';
import { useRerender, useSubscription } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { ChangeList } from './change-list.js';
import { EventLog } from './event-log.js';
import { OverlaySwitches } from './overlay-switches.js';
import { PickedPane } from './picked-pane.js';
import { StateTree } from './state-tree.js';
import { Tabs } from './tabs.js';
import { Timeline } from './timeline.js';

const TABS = ['State', 'Picked', 'Changes', 'Events'] as const;

interface Props {
  readonly inspection: Inspection;
  readonly glass: BoardGlass;
  readonly table: Table;
  readonly eyes: InspectorEyes;
  readonly setEyes: (eyes: InspectorEyes) => void;
  readonly onClose: () => void;
}

function EyesField({ inspection, table: { look, view }, eyes, setEyes }: Props): VNode {
  const choices: (readonly [InspectorEyes, string])[] = [
    ...(inspection.people.length > 1 ? [['turn', 'Whoever plays'] as const] : []),
    ...view.seats.map((_, seat) => [seat, seatName(look, seat)] as const),
    [null, 'A spectator'],
    ['all', 'Everything'],
  ];
  return (
    <label class="tw-eyes">
      Eyes
      <select value={String(eyes)} onChange={({ currentTarget }) => setEyes(choices[currentTarget.selectedIndex][0])}>
        {choices.map(([value, label]) => (
          <option key={String(value)} value={String(value)}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

export function InspectorPanel(props: Props): VNode {
  const { inspection, glass, table, onClose } = props;
  const [tab, setTab] = useState<(typeof TABS)[number]>('State');
  const panel = useRef<HTMLElement>(null);
  const rerender = useRerender();
  useSubscription(table);
  useLayoutEffect(() => inspection.news.add(rerender), [inspection]);
  useLayoutEffect(
    () => glass.news.add(() => (setTab((old) => (old === 'State' ? 'Picked' : old)), rerender())),
    [glass],
  );
  useLayoutEffect(() => glass.refresh());
  useLayoutEffect(() => panel.current?.focus(), []);
  const reading = useMemo(() => createReader(inspection), [inspection])();
  const { state, before, hash } = reading;
  const faults = inspection.options.faults.all.length;

  return (
    // Keys that are pressed in here are not the game's.
    <section
      ref={panel}
      class="tw-inspector"
      aria-label="Inspector"
      tabIndex={-1}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <div class="tw-inspector-controls">
        <div class="tw-inspector-head">
          <h2>Inspector</h2>
          <EyesField {...props} />
          <button class="tw-quiet" aria-label="Close the inspector" title="Close (F2)" onClick={onClose}>
            <Icon name="close" />
          </button>
        </div>
        <Timeline inspection={inspection} look={table.look} hash={hash} />
        <OverlaySwitches glass={glass} />
      </div>
      <Tabs names={TABS} chosen={tab} choose={setTab} badges={{ Events: faults > 0 ? `${faults} threw` : undefined }}>
        {tab === 'State' && (
          <StateTree
            value={withActorsByName(state)}
            before={before && withActorsByName(before)}
            opened={['turn', 'state']}
          />
        )}
        {tab === 'Picked' && <PickedPane glass={glass} reading={reading} />}
        {tab === 'Changes' && <ChangeList inspection={inspection} reading={reading} />}
        {tab === 'Events' && <EventLog inspection={inspection} look={table.look} />}
      </Tabs>
    </section>
  );
}
