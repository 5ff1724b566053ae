import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ReplaySession } from '../../session/replay-session.js';
import { logOfPast } from '../../table/log.js';
import type { Table } from '../../table/table.js';
import { useSubscription } from '../hooks.js';
import { Icon } from '../parts/icon.js';

const SPEEDS = [0.5, 1, 2, 4, 8];
/** The rest after each command's effects, at speed 1. */
const PAUSE_MS = 450;
const LOGGED_COMMANDS = 40;

/** Play, pause, step, scrub and speed. */
export function Transport({
  session,
  table,
  children,
}: {
  session: ReplaySession;
  table: Table;
  children: ComponentChildren;
}): VNode {
  const [wantsPlay, setWantsPlay] = useState(false);
  const [speed, setSpeed] = useState(1);
  useSubscription(table);
  const { position, length } = session;
  const isPlaying = wantsPlay && position < length;
  const { isBusy } = table.director;
  table.director.speed = speed;

  useEffect(() => {
    if (!isPlaying || isBusy) return;
    const timer = setTimeout(() => session.seek(position + 1), PAUSE_MS / speed);
    return () => clearTimeout(timer);
  }, [session, isPlaying, isBusy, position, speed]);

  function jump(to: number): void {
    table.director.skip();
    session.seek(to);
    if (to !== position + 1)
      table.log = logOfPast(table.look, session.view, session.eventsUpTo(session.position, LOGGED_COMMANDS));
  }
  function toggle(): void {
    if (position === length) jump(0);
    setWantsPlay(!isPlaying);
  }
  const step = (by: number, label: string, icon: string): VNode => (
    <button aria-label={label} title={label} onClick={() => (setWantsPlay(false), jump(position + by))}>
      <Icon name={icon} />
    </button>
  );

  return (
    <div class="tw-bar tw-transport">
      <div class="tw-scrubber">
        {step(-1, 'Step back', 'back')}
        <button class="tw-primary" aria-label={isPlaying ? 'Pause' : 'Play'} onClick={toggle}>
          <Icon name={isPlaying ? 'pause' : 'play'} />
        </button>
        {step(1, 'Step forward', 'forward')}
        <input
          type="range"
          aria-label="Position"
          min={0}
          max={length}
          value={position}
          onInput={({ currentTarget }) => jump(currentTarget.valueAsNumber)}
        />
        <output>
          {position} / {length}
        </output>
      </div>
      <div class="tw-buttons">
        <select
          aria-label="Speed"
          value={speed}
          onChange={({ currentTarget }) => setSpeed(Number(currentTarget.value))}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
        </select>
        {children}
      </div>
    </div>
  );
}
