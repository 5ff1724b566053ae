import { OBSERVER, type Match } from 'tilewright/engine';
import type { Codec } from '#engine';
import type { MatchRecord } from '../store/records.js';
import { TickMatch } from './tick-match.js';
import { TurnMatch } from './turn-match.js';

/** A match in memory, with what it takes to tell clients of it. */
export type LiveMatch = TurnMatch | TickMatch;

export function liveMatch(
  match: Match,
  codec: Codec,
  { openFog }: Pick<MatchRecord, 'openFog'>,
  snapshotSeq = 0,
): LiveMatch {
  const spectators = openFog ? OBSERVER : null;
  return match.game.turns.realTime
    ? new TickMatch(match, codec, spectators)
    : new TurnMatch(match, codec, spectators, snapshotSeq);
}
