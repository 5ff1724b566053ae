import type { MatchInfo } from 'tilewright/engine';
import type { MatchRecord } from '../store/records.js';
import type { Audience } from './audience.js';
import { readClock } from './clocks.js';

/** Lists what anyone may know, so that the seed and the tokens' hashes cannot slip out. */
export function infoOf(record: MatchRecord, uptime: number, audience?: Audience): MatchInfo {
  const { id, game, status, seq, active, outcome, clocks, rematchId } = record;
  return {
    id,
    game,
    map: record.mapName,
    status,
    public: record.access === 'public',
    quick: record.access === 'quick',
    seats: record.seats.map(({ kind, name, team, tokenHash }, seat) => ({
      seat,
      kind,
      name,
      reserved: name === null && tokenHash !== null,
      team,
      connected: kind === 'bot' || (audience?.isConnected(seat) ?? false),
    })),
    spectators: audience?.spectators ?? 0,
    seq,
    active,
    outcome,
    clock: clocks && {
      turnSeconds: clocks.turnSeconds,
      bankSeconds: clocks.bankSeconds,
      seats: clocks.seats.map((clock) => readClock(clocks, clock, uptime)),
    },
    rematchId,
  };
}
