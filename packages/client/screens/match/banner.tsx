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

export function Banner({ table: { look, view }, text }: { table: Table; text: string }): VNode {
  const { turn, outcome } = view;
  const [seat] = outcome?.winners ?? (turn.active.length === 1 ? turn.active : []);
  const round = `Round ${turn.round}${turn.phase ? `, ${inWords(turn.phase).toLowerCase()}` : ''}`;
  return (
    <div role="status">
      <p key={`${text} ${turn.number}`} class="tw-banner" data-seat={seat}>
        <strong>{text}</strong> <small>{turn.tick === undefined ? round : formatTicks(look, turn.tick)}</small>
      </p>
    </div>
  );
}
