import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ReplaySession } from '../../session/replay-session.js';
import { logOfPast } from '../../table/log.js';
import type { TurnTable } from '../../table/turn-table.js';
import { useSubscription } from '../hooks.js';
import { Scrubber } from './scrubber.js';

/** The rest after each command's effects, at speed 1. */
const PAUSE_MS = 450;
const LOGGED_COMMANDS = 40;

/** Plays a replay in turns. */
export function Transport({
  session,
  table,
  children,
}: {
  session: ReplaySession;
  table: TurnTable;
  children: ComponentChildren;
}): VNode {
  const [wantsPlay, setWantsPlay] = useState(false);
  const [speed, setSpeed] = useState(1);
  useSubscription(table);
  const { position, end } = session;
  const isPlaying = wantsPlay && position < end;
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
  return (
    <Scrubber {...{ position, end, isPlaying, speed, setSpeed, setWantsPlay, jump }} stride={1} format={String}>
      {children}
    </Scrubber>
  );
}
