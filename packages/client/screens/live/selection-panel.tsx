import type { VNode } from 'preact';
import type { ActorView } from 'tilewright/engine';
import { capitalised, seatName } from '../../scene/words.js';
import type { LiveTable } from '../../table/live-table.js';
import { Icon } from '../parts/icon.js';

function Gauge({ value, label }: { value: number | undefined; label: string }): VNode | null {
  return value === undefined ? null : <progress class="tw-meter" data-gauge={label} aria-label={label} value={value} />;
}

function Single({ table, actor }: { table: LiveTable; actor: ActorView }): VNode {
  const { look, view } = table;
  const queue = table.isMyTurn && actor.seat === view.seat ? (look.queueOf?.(actor) ?? []) : [];
  return (
    <>
      <Icon name={actor.kind} seat={actor.seat} />
      <div class="tw-particulars">
        <strong>
          {capitalised(actor.kind)}{' '}
          {actor.seat !== view.seat && actor.seat >= 0 && <small>{seatName(look, actor.seat)}</small>}
        </strong>
        <Gauge value={look.art?.health?.(actor)} label="Health" />
        <small>{look.detailsOf?.(actor)}</small>
        <Gauge value={look.art?.progress?.(actor)} label="Progress" />
      </div>
      <div class="tw-queue">
        {queue.map(({ icon, label, cancel }, place) => (
          <button key={place} title={label} aria-label={label} onClick={() => table.send(cancel)}>
            <Icon name={icon} seat={actor.seat} />
          </button>
        ))}
      </div>
    </>
  );
}

/** A button for each kind, which keeps only that kind or with Shift leaves it out. */
function Several({ table, actors }: { table: LiveTable; actors: readonly ActorView[] }): VNode {
  const healthOf = table.look.art?.health;
  return (
    <div class="tw-kinds">
      {[...new Set(actors.map(({ kind }) => kind))].map((kind) => {
        const alike = actors.filter((actor) => actor.kind === kind);
        const keep = (isKept: boolean): void =>
          table.select(actors.filter((actor) => (actor.kind === kind) === isKept).map(({ id }) => id));
        return (
          <button
            key={kind}
            title={capitalised(kind)}
            aria-label={`${alike.length} × ${kind}`}
            onClick={({ shiftKey }) => keep(!shiftKey)}
          >
            <Icon name={kind} seat={alike[0].seat} /> {alike.length}
            <Gauge
              value={healthOf && alike.reduce((sum, actor) => sum + (healthOf(actor) ?? 1), 0) / alike.length}
              label="Health"
            />
          </button>
        );
      })}
    </div>
  );
}

export function SelectionPanel({ table }: { table: LiveTable }): VNode {
  const { selected } = table.roster;
  const advice = table.isMyTurn
    ? 'Select your units: click one, or drag a box round them.'
    : 'Click anything to see how it fares.';
  return (
    <section class="tw-selection" aria-label="Selection">
      {selected.length === 0 && (
        <p>{matchMedia('(hover: none)').matches ? 'Tap a unit, or hold and drag a box.' : advice}</p>
      )}
      {selected.length === 1 && <Single table={table} actor={selected[0]} />}
      {selected.length > 1 && <Several table={table} actors={selected} />}
      {selected.length > 0 && (
        <button
          class="tw-quiet"
          aria-label="Select nothing"
          title="Select nothing (Escape)"
          onClick={() => table.select([])}
        >
          <Icon name="close" />
        </button>
      )}
    </section>
  );
}
