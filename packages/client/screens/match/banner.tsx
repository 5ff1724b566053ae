import type { VNode } from 'preact';
import { describeOutcome, formatTicks, inWords, listed, seatName } from '../../scene/words.js';
import type { Table } from '../../table/table.js';

export function whoseTurn({ look, isMyTurn, view: { outcome, turn, map, seat: own } }: Table): string {
  if (outcome) return describeOutcome(look, outcome.winners);
  if (turn.tick !== undefined) return map.name;
  // Among sealed orders, name the seat that is at the controls.
  const names = (isMyTurn && own !== null ? [own] : turn.active).map((seat) => seatName(look, seat));
  return names.length === 1 ? `${names[0]}'s turn` : names.length > 1 ? `${listed(names)} to play` : '…';
}

export const headlineOf = (table: Table, given: string | undefined): string =>
  (!table.view.outcome && given) || whoseTurn(table);

interface Props {
  readonly table: Table;
  readonly text: string;
  /** Before the match starts, it names no seat and no round. */
  readonly isWaiting?: boolean;
}

export function Banner({ table: { look, view }, text, isWaiting }: Props): VNode {
  const { turn, outcome } = view;
  const [seat] = outcome?.winners ?? (turn.active.length === 1 && !isWaiting ? turn.active : []);
  const round = `Round ${turn.round}${turn.phase ? `, ${inWords(turn.phase).toLowerCase()}` : ''}`;
  return (
    <div role="status">
      <p key={`${text} ${turn.number}`} class="tw-banner" data-seat={seat}>
        <strong>{text}</strong>{' '}
        {!isWaiting && <small>{turn.tick === undefined ? round : formatTicks(look, turn.tick)}</small>}
      </p>
    </div>
  );
}
