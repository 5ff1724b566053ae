import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ClockReading, MatchInfo } from 'tilewright/engine';
import { useTicks } from '../hooks.js';

const TICK_MS = 250;
const LOW_MS = 10_000;

function formatTime(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (hours >= 48) return `${Math.floor(hours / 24)}d ${hours % 24}h`;
  return hours > 0 ? `${hours}h ${minutes}m` : `${minutes}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Counts down from the server's last reading; the server alone decides when time is up. */
function Clock({ reading }: { reading: ClockReading }): VNode {
  const readAt = useMemo(() => performance.now(), [reading]);
  useTicks(reading.running ? TICK_MS : undefined);
  const left = reading.turnMs - (reading.running ? performance.now() - readAt : 0);
  const [turn, bank] = [Math.max(0, left), Math.max(0, reading.bankMs + Math.min(0, left))];
  return (
    <span
      class={`tw-clock ${reading.running ? 'is-running' : ''} ${reading.running && turn + bank < LOW_MS ? 'is-low' : ''}`}
      role="timer"
    >
      {formatTime(turn)}
      {reading.bankMs > 0 && <small> + {formatTime(bank)}</small>}
    </span>
  );
}

export function SeatDetail({ info, seat, isMine }: { info: MatchInfo; seat: number; isMine: boolean }): VNode {
  const { name, kind, connected, reserved } = info.seats[seat];
  const reading = kind === 'human' && info.status === 'running' && info.clock?.seats[seat];
  return (
    <>
      <span class="tw-player" data-connected={name === null ? undefined : connected}>
        <bdi>{name ?? (reserved ? 'Invited' : 'Free')}</bdi>
        {isMine && ' (you)'}
        {name !== null && !connected && ' (away)'}
      </span>
      {reading && <Clock reading={reading} />}
    </>
  );
}
