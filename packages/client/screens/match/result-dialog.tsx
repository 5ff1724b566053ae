import type { ComponentChildren, VNode } from 'preact';
import { describeOutcome, formatTicks } from '../../scene/words.js';
import type { Table } from '../../table/table.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { hrefOf } from '../routes.js';

interface Props {
  readonly table: Table;
  readonly seats: VNode;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

export function ResultDialog({ table: { look, view }, seats, onClose, children }: Props): VNode {
  const winners = view.outcome?.winners ?? [];
  const { round, tick } = view.turn;
  const length = tick === undefined ? `${round} ${round === 1 ? 'round' : 'rounds'}` : formatTicks(look, tick);
  return (
    <Dialog title={describeOutcome(look, winners)} class="tw-result" onClose={onClose}>
      <div class="tw-winners">
        {winners.map((seat) => (
          <Icon key={seat} name="winner" seat={seat} />
        ))}
      </div>
      <p>
        {view.map.name && `${view.map.name}, `}after {length}
      </p>
      {seats}
      <div class="tw-buttons">
        {children}
        <a class="tw-button" href={hrefOf({ screen: 'home' })}>
          Home
        </a>
      </div>
    </Dialog>
  );
}
