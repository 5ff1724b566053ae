import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Keyframe, TimedCommand } from 'tilewright/engine';
import { Rerun } from '#engine';
import { ServiceError } from '../errors.js';
import { parseSave } from '../store/formats.js';
import type { MatchRecord } from '../store/records.js';
import { gameOf, type Context } from './context.js';
import { liveMatch, type LiveMatch } from './live-match.js';
import { stepsBetween } from './stored-data.js';

/** Other matches get a turn after this long. */
const SLICE_MS = 10;

export async function openingKeyframe({ store }: Context, id: string): Promise<Keyframe> {
  const opening = (await store.snapshots(id)).find(({ seq }) => seq === 0);
  if (!opening) throw new Error('The opening snapshot is missing.');
  return { seq: 0, save: parseSave(opening.save) };
}

async function runOn(context: Context, record: MatchRecord, keyframe: Keyframe): Promise<LiveMatch> {
  const { game, codec } = gameOf(context, { game: record.game, version: keyframe.save.version });
  const commands = (await stepsBetween<TimedCommand>(context, record.id, keyframe.seq, record.seq)).map(
    ({ step }) => step,
  );
  const end = Math.max(await context.store.keyframes.lastTick(record.id), commands.at(-1)?.tick ?? 0);
  const rerun = new Rerun(game, keyframe, commands, keyframe.seq);
  let sliceEnds = performance.now() + SLICE_MS;
  do {
    const refused = rerun.runTo(Math.min(end, rerun.match.tick + 1));
    if (refused)
      context.log.warn(
        { matchId: record.id, seq: refused.seq, reason: refused.reason },
        'the rules refuse a stored command',
      );
    if (performance.now() < sliceEnds) continue;
    await nextTurn();
    sliceEnds = performance.now() + SLICE_MS;
  } while (rerun.match.tick < end && !rerun.match.outcome);
  return liveMatch(rerun.match, codec, record);
}

/** Brings a match in real time into memory: from its latest sound keyframe, by its commands, to its stored tick. */
export async function openTickMatch(context: Context, record: MatchRecord): Promise<LiveMatch> {
  const { keyframes } = context.store;
  for (const tick of (await keyframes.ticksOf(record.id)).reverse()) {
    try {
      return await runOn(context, record, await keyframes.at(record.id, tick));
    } catch (error) {
      if (error instanceof ServiceError) throw error;
      context.log.warn({ matchId: record.id, tick, err: error }, 'keyframe unreadable; going on from an earlier one');
    }
  }
  return runOn(context, record, await openingKeyframe(context, record.id));
}
