import { createMatch, loadMatch, type GameMap, type Step } from 'tilewright/engine';
import { advanceSave, chooseMap } from '#engine';
import { ServiceError } from '../errors.js';
import { parseSave } from '../store/formats.js';
import type { MatchRecord } from '../store/records.js';
import type { StoredSnapshot } from '../store/store.js';
import { gameOf, type Context, type ServedGame } from './context.js';
import { liveMatch, type LiveMatch } from './live-match.js';
import { openTickMatch } from './open-tick-match.js';
import { readingStored, stepsBetween, storedMap } from './stored-data.js';

/** The map of a stored match, to start a match on. A map has no `migrate`, so changed rules may refuse it. */
export async function playableMap(context: Context, record: MatchRecord): Promise<GameMap> {
  const { game } = gameOf(context, record);
  const map = await storedMap(context, record);
  try {
    return chooseMap(game, map, record.seats.length).map;
  } catch (cause) {
    throw new ServiceError('unreadable', `This match's map no longer fits the rules of "${game.name}".`, { cause });
  }
}

/** A match that has not started is made afresh from its map and seed. */
export function openWaiting(
  { game, codec }: ServedGame,
  record: Pick<MatchRecord, 'seats' | 'seed' | 'openFog'>,
  map: GameMap,
): LiveMatch {
  return liveMatch(
    createMatch({ game, map, seed: record.seed, teams: record.seats.map(({ team }) => team) }),
    codec,
    record,
  );
}

async function openFrom(context: Context, record: MatchRecord, snapshot: StoredSnapshot): Promise<LiveMatch> {
  const { game, codec } = gameOf(context, { game: record.game, version: snapshot.version });
  const steps = await stepsBetween<Step>(context, record.id, snapshot.seq, record.seq);
  const save = parseSave(snapshot.save);

  if (snapshot.version < game.version) {
    const match = loadMatch(
      game,
      advanceSave(
        save,
        steps.map(({ step }) => step.patch),
      ),
    );
    // Later steps speak of the new shape, so they need a snapshot of it to start from.
    await context.store.saveSnapshot(record, record.seq, match.save(), true);
    return liveMatch(match, codec, record, record.seq);
  }
  const live = liveMatch(loadMatch(game, save), codec, record, snapshot.seq);
  for (const { seq, commandId, step } of steps) {
    live.match.redo(step);
    live.commit(seq, commandId);
  }
  return live;
}

/** Brings a stored match into memory from a snapshot and the changes since. In turns, no command runs again. */
export function openMatch(context: Context, record: MatchRecord): Promise<LiveMatch> {
  return readingStored(async () => {
    const served = gameOf(context, record);
    if (record.status === 'waiting') {
      return openWaiting(served, record, await playableMap(context, record));
    }
    if (record.pace) return openTickMatch(context, record);
    const [latest, ...earlier] = await context.store.snapshots(record.id);
    try {
      return await openFrom(context, record, latest);
    } catch (error) {
      const opening = earlier.find(({ version }) => version === latest.version);
      if (error instanceof ServiceError || !opening) throw error;
      context.log.warn({ matchId: record.id, err: error }, 'snapshot unreadable; rebuilding from the opening one');
      return openFrom(context, record, opening);
    }
  });
}
