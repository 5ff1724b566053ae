import type { ComponentChildren, VNode } from 'preact';
import type { Standing } from '../../scene/look.js';
import { seatName } from '../../scene/words.js';
import type { Table } from '../../table/table.js';
import { Icon } from '../parts/icon.js';

interface Props {
  readonly table: Table;
  readonly standings: readonly (readonly Standing[])[];
  /** Who sits there, and whatever else the screen knows of a seat. */
  readonly detail?: (seat: number) => ComponentChildren;
}

export function SeatsPanel({ table: { look, view }, standings, detail }: Props): VNode {
  const hasTeams = !look.game.seats.together && new Set(view.seats.map(({ team }) => team)).size < view.seats.length;
  return (
    <ul class="tw-seats" aria-label="Seats">
      {view.seats.map(({ out, team, points }, seat) => (
        <li
          key={seat}
          data-seat={seat}
          class={out ? 'is-out' : undefined}
          aria-current={view.turn.active.includes(seat) || undefined}
        >
          <div class="tw-seat-head">
            <strong class="tw-seat-name">{seatName(look, seat)}</strong>
            {hasTeams && <small>Team {team + 1}</small>}
            {detail?.(seat)}
          </div>
          <div class="tw-standings">
            {out
              ? 'Out'
              : standings[seat]?.map(({ name, value }) => (
                  <span key={name} title={name}>
                    <Icon name={name} seat={seat} />
                    <span class="tw-unseen">{name}</span> {value}
                  </span>
                ))}
            {points !== undefined && view.turn.active.includes(seat) && (
              <span>
                {points} {points === 1 ? 'point' : 'points'} left
              </span>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
