import type { ComponentChildren, VNode } from 'preact';
import { SPEEDS } from '#engine';
import { formatTicks, listed, seatName } from '../../scene/words.js';
import type { TickTable } from '../../table/tick-table.js';
import { Icon } from '../parts/icon.js';
import { Notice } from '../parts/notice.js';

/** The seat's resources, and the match's time. */
export function LiveStatus({ table: { look, view, perspective } }: { table: TickTable }): VNode {
  const stocks = view.seat === null ? [] : (look.stocks?.(perspective.board) ?? []);
  return (
    <div class="tw-stocks">
      {stocks.map(({ name, value, most }) => (
        <span
          key={name}
          title={name}
          data-stock={name}
          class={most !== undefined && value >= most ? 'is-short' : undefined}
        >
          <Icon name={name} seat={view.seat} />
          <span class="tw-unseen">{name}</span> <strong>{most === undefined ? value : `${value}/${most}`}</strong>
        </span>
      ))}
      <span class="tw-time" role="timer">
        {formatTicks(look, view.turn.tick ?? 0)}
      </span>
    </div>
  );
}

export function PauseButton({ table }: { table: TickTable }): VNode | null {
  const { pace } = table.session;
  if (!pace || !table.isMyTurn) return null;
  const label = pace.running ? 'Pause' : 'Resume';
  return (
    <button
      class="tw-quiet"
      aria-label={label}
      title={`${label} (F9)`}
      onClick={() => table.setPace({ paused: pace.running })}
    >
      <Icon name={pace.running ? 'pause' : 'play'} />
    </button>
  );
}

export function SpeedField({ table }: { table: TickTable }): VNode | null {
  const { pace } = table.session;
  if (!pace || pace.speedFixed || !table.isMyTurn) return null;
  return (
    <label class="tw-field">
      Speed
      <select
        value={pace.speed}
        onChange={({ currentTarget }) => table.setPace({ speed: Number(currentTarget.value) })}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>
            {speed}×
          </option>
        ))}
      </select>
    </label>
  );
}

/** Why the match stands still. */
export function PaceAlert({ table }: { table: TickTable }): VNode | null {
  const { look, view, session, isMyTurn } = table;
  const { running, pausedBy = null, awaited = [] } = session.pace ?? { running: true };
  if (running || view.outcome) return null;
  const names = listed(awaited.map((seat) => seatName(look, seat)));
  const paused =
    pausedBy === view.seat
      ? 'Paused.'
      : pausedBy === null
        ? 'Waiting for a player.'
        : `Paused by ${seatName(look, pausedBy)}.`;
  return (
    <p>
      {names ? `Waiting for ${names} to come back.` : paused}{' '}
      {isMyTurn && (
        <button onClick={() => table.setPace({ paused: false })}>{names ? 'Go on without them' : 'Go on'}</button>
      )}
    </p>
  );
}

interface PromptProps {
  readonly table: TickTable;
  readonly hidesNews?: boolean;
  readonly children?: ComponentChildren;
}

/** Over the board: the latest news, and the last warning. */
export function LivePrompt({ table: { notice, log }, hidesNews, children }: PromptProps): VNode {
  const news = hidesNews ? undefined : log.at(-1);
  return (
    <div class="tw-live-prompt">
      {news && (
        <p key={news.id} class="tw-news" aria-hidden="true">
          {news.text}
        </p>
      )}
      <Notice notice={notice} />
      {children}
    </div>
  );
}
