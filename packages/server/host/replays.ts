import {
  loadMatch,
  OBSERVER,
  REPLAY_FORMAT,
  viewReplay,
  type AnyReplay,
  type ReplayPart,
  type Step,
  type TickReplay,
  type TimedCommand,
} from 'tilewright/engine';
import { advanceSave, hashOfSave, MAX_KEYFRAME_GAP, Rerun } from '#engine';
import { ServiceError } from '../errors.js';
import { parseSave } from '../store/formats.js';
import type { MatchRecord } from '../store/records.js';
import { gameOf, type Context } from './context.js';
import { openingKeyframe } from './open-tick-match.js';
import { seatOf } from './seats.js';
import { readingStored, stepsBetween } from './stored-data.js';

/** A longer match gives out every second one, or every third. */
const MOST_KEYFRAMES = 40;

/** A seat, the spectators, or everything with its secrets. */
type WantedEyes = number | 'spectator' | 'all';

async function partsOf(context: Context, { id, seq }: MatchRecord): Promise<ReplayPart[]> {
  const openings = (await context.store.snapshots(id))
    .filter((snapshot) => snapshot.opening && snapshot.seq <= seq)
    .reverse();
  if (openings[0]?.seq !== 0) throw new Error('The opening snapshot is missing.');
  const parts: ReplayPart[] = [];
  for (const [index, opening] of openings.entries()) {
    const stored = await stepsBetween<Step>(context, id, opening.seq, openings[index + 1]?.seq ?? seq);
    parts.push({ start: parseSave(opening.save), steps: stored.map(({ step }) => step) });
  }
  return parts;
}

async function tickReplayOf(context: Context, record: MatchRecord, names: string[]): Promise<TickReplay> {
  const { id, game, seq } = record;
  const ticks = await context.store.keyframes.ticksOf(id);
  const widest = ticks.reduce((most, tick, place) => Math.max(most, tick - (ticks[place - 1] ?? 0)), 1);
  const every = Math.max(1, Math.min(Math.ceil(ticks.length / MOST_KEYFRAMES), Math.floor(MAX_KEYFRAME_GAP / widest)));
  const keyframes = [await openingKeyframe(context, id)];
  for (const tick of ticks.filter((_, place) => (ticks.length - 1 - place) % every === 0)) {
    keyframes.push(await context.store.keyframes.at(id, tick));
  }
  const commands = (await stepsBetween<TimedCommand>(context, id, 0, seq)).map(({ step }) => step);
  if (!keyframes[keyframes.length - 1].save.outcome) {
    // Its last command was stored, and the server stopped before the keyframe was.
    const rerun = new Rerun(gameOf(context, record).game, keyframes[keyframes.length - 1], commands);
    rerun.runTo(commands.at(-1)?.tick ?? 0);
    keyframes.push({ seq, save: rerun.match.save() });
  }
  return {
    replay: REPLAY_FORMAT,
    game,
    names,
    keyframes,
    commands,
    hash: hashOfSave(keyframes[keyframes.length - 1].save),
  };
}

/** Until a match is over, it is shown only through the asker's own eyes or a spectator's. */
export async function replayOf(
  context: Context,
  record: MatchRecord,
  token?: string,
  wanted?: WantedEyes,
): Promise<AnyReplay> {
  const own = token === undefined ? 'spectator' : seatOf(record.seats, token);
  const eyes = wanted ?? own;
  if (record.status === 'waiting') throw new ServiceError('conflict', 'The match has not started.');
  if (typeof eyes === 'number' && eyes >= record.seats.length)
    throw new ServiceError('badRequest', `There is no seat ${eyes}.`);
  if (record.status !== 'finished' && eyes !== own && eyes !== 'spectator') {
    throw new ServiceError('forbidden', 'Until the match is over, you can replay only what you saw.');
  }
  if (record.pace && record.status !== 'finished') {
    throw new ServiceError('forbidden', 'A match in real time can be replayed once it is over.');
  }
  const { game } = gameOf(context, record);
  const spectators = record.openFog || record.status === 'finished' ? OBSERVER : null;
  return readingStored(async () => {
    const names = record.seats.map(({ name }) => name ?? '');
    if (record.pace) return tickReplayOf(context, record, names);
    const parts = await partsOf(context, record);
    if (eyes !== 'all') return viewReplay(game, { names, parts }, eyes === 'spectator' ? spectators : eyes);
    const { start, steps } = parts[parts.length - 1];
    const end = advanceSave(
      start,
      steps.map(({ patch }) => patch),
    );
    return { replay: REPLAY_FORMAT, game: game.name, names, parts, hash: loadMatch(game, end).hash() };
  });
}
