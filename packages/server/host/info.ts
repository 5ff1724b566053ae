import type { MatchInfo } from 'tilewright/engine';
import type { MatchRecord } from '../store/records.js';
import type { Audience } from './audience.js';
import { readClock } from './clocks.js';

/** What is known only of a match in memory. */
interface Presence {
  readonly audience: Audience;
  readonly isRunning: boolean;
  readonly awaited: ReadonlySet<number>;
}

/** Lists what anyone may know, so that the seed and the tokens' hashes cannot slip out. */
export function infoOf(record: MatchRecord, uptime: number, presence?: Presence): MatchInfo {
  const { id, game, status, seq, active, outcome, clocks, pace, openFog, rematchId } = record;
  const audience = presence?.audience;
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
    pace: pace && {
      running: presence?.isRunning ?? false,
      pausedBy: pace.pausedBy,
      awaited: [...(presence?.awaited ?? pace.present)],
      speed: pace.speed,
      speedFixed: record.seats.filter(({ kind }) => kind === 'human').length > 1,
    },
    openFog,
    rematchId,
  };
}
