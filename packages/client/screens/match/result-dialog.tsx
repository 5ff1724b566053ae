import type { ComponentChildren, VNode } from 'preact';
import { describeOutcome, formatTicks } from '../../scene/words.js';
import type { Table } from '../../table/table.js';
import { useLoaded } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { hrefOf } from '../routes.js';

interface Props {
  readonly table: Table;
  readonly seats: VNode;
  readonly loadCharts: (() => Promise<VNode | undefined>) | undefined;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

export function ResultDialog({ table: { look, view }, seats, loadCharts, onClose, children }: Props): VNode {
  // The result stands without them, as when the browser has not kept the match's moves.
  const { value, error } = useLoaded(async () => ({ charts: await loadCharts?.() }), [loadCharts === undefined]);
  const isAwaited = loadCharts !== undefined && value === undefined && error === undefined;
  const winners = view.outcome?.winners ?? [];
  const { round, tick } = view.turn;
  const length = tick === undefined ? `${round} ${round === 1 ? 'round' : 'rounds'}` : formatTicks(look, tick);
  return (
    <Dialog title={describeOutcome(look, winners)} class="tw-result" onClose={onClose}>
      <div class="tw-winners">
        {(look.game.seats.together ? winners.slice(0, 1) : winners).map((seat) => (
          <Icon key={seat} name="winner" seat={seat} />
        ))}
      </div>
      <p>
        {view.map.name && `${view.map.name}, `}after {length}
      </p>
      {seats}
      {isAwaited ? <div class="tw-charts is-awaited">Drawing the chart…</div> : value?.charts}
      <div class="tw-buttons">
        {children}
        <a class="tw-button" href={hrefOf({ screen: 'home' })}>
          Home
        </a>
      </div>
    </Dialog>
  );
}
