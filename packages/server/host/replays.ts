import {
  advanceSave,
  loadMatch,
  REPLAY_FORMAT,
  viewReplay,
  type Replay,
  type ReplayPart,
  type Save,
  type ViewReplay,
} from 'tilewright/engine';
import { ServiceError } from '../errors.js';
import type { MatchRecord } from '../store/records.js';
import type { Context } from './context.js';
import { gameOf, readingStored, stepsBetween } from './open-match.js';
import { seatOf } from './seats.js';

/** A seat, the spectators, or everything with its secrets. */
export type Eyes = number | 'spectator' | 'all';

async function partsOf(context: Context, { id, seq }: MatchRecord): Promise<ReplayPart[]> {
  const openings = (await context.store.snapshots(id))
    .filter((snapshot) => snapshot.opening && snapshot.seq <= seq)
    .reverse();
  if (openings[0]?.seq !== 0) throw new Error('The opening snapshot is missing.');
  const parts: ReplayPart[] = [];
  for (const [index, opening] of openings.entries()) {
    const stored = await stepsBetween(context, id, opening.seq, openings[index + 1]?.seq ?? seq);
    parts.push({ start: JSON.parse(opening.save) as Save, steps: stored.map(({ step }) => step) });
  }
  return parts;
}

/** Until a match is over, it is shown only through the asker's own eyes or a spectator's. */
export async function replayOf(
  context: Context,
  record: MatchRecord,
  token?: string,
  wanted?: Eyes,
): Promise<Replay | ViewReplay> {
  const own = token === undefined ? 'spectator' : seatOf(record.seats, token);
  const eyes = wanted ?? own;
  if (record.status === 'waiting') throw new ServiceError('conflict', 'The match has not started.');
  if (typeof eyes === 'number' && eyes >= record.seats.length)
    throw new ServiceError('badRequest', `There is no seat ${eyes}.`);
  if (record.status !== 'finished' && eyes !== own && eyes !== 'spectator') {
    throw new ServiceError('forbidden', 'Until the match is over, you can replay only what you saw.');
  }
  const { game } = gameOf(context, record);
  return readingStored(async () => {
    const names = record.seats.map(({ name }) => name ?? '');
    const parts = await partsOf(context, record);
    if (eyes !== 'all') return viewReplay(game, { names, parts }, eyes === 'spectator' ? null : eyes);
    const { start, steps } = parts[parts.length - 1];
    const end = advanceSave(
      start,
      steps.map(({ patch }) => patch),
    );
    return { replay: REPLAY_FORMAT, game: game.name, names, parts, hash: loadMatch(game, end).hash() };
  });
}
