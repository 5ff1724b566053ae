import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Metronome } from '#engine';
import { formatTicks } from '../../scene/words.js';
import type { TickReplaySession } from '../../session/tick-replay-session.js';
import type { TickTable } from '../../table/tick-table.js';
import { useSubscription } from '../hooks.js';
import { Scrubber } from './scrubber.js';

const SECONDS_PER_STEP = 10;

interface Props {
  readonly session: TickReplaySession;
  readonly table: TickTable;
  readonly children: ComponentChildren;
}

/** Plays a replay in real time. */
export function TickTransport({ session, table, children }: Props): VNode {
  const [wantsPlay, setWantsPlay] = useState(false);
  const [speed, setSpeed] = useState(1);
  useSubscription(table);
  const { position, start, end } = session;
  const ticksPerSecond = table.look.game.turns.realTime?.ticksPerSecond ?? 1;
  const isPlaying = wantsPlay && position < end;
  table.speed = speed;

  useEffect(() => {
    if (!isPlaying) return;
    const metronome = Object.assign(new Metronome(ticksPerSecond), { speed });
    metronome.resume(performance.now());
    const timer = setInterval(() => {
      let due = 0;
      for (const now = performance.now(); metronome.take(now);) due++;
      session.seek(session.position + due);
    }, metronome.tickMs);
    return () => clearInterval(timer);
  }, [session, isPlaying, speed]);

  function jump(to: number): void {
    table.log = [];
    session.seek(to);
  }
  return (
    <Scrubber
      {...{ position, start, end, isPlaying, speed, setSpeed, setWantsPlay, jump }}
      stride={SECONDS_PER_STEP * ticksPerSecond}
      format={(ticks) => formatTicks(table.look, ticks)}
    >
      {children}
    </Scrubber>
  );
}
