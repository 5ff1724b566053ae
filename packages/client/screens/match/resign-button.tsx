import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { RESIGN } from '#engine';
import { seatName } from '../../scene/words.js';
import type { Table } from '../../table/table.js';

/** Asks twice, since it cannot be undone. */
export function ResignButton({ table, onDone }: { table: Table; onDone: () => void }): VNode | null {
  const [isSure, setSure] = useState(false);
  const { seat, seats, outcome } = table.view;
  if (!table.session.canAct || seat === null || seats[seat].out || outcome) return null;
  const resign = (): void => {
    table.send({ type: RESIGN });
    onDone();
  };
  return (
    <button class={isSure ? 'tw-danger' : undefined} onClick={isSure ? resign : () => setSure(true)}>
      {isSure ? 'Yes, resign' : `Resign as ${seatName(table.look, seat)}`}
    </button>
  );
}
