import { createMatch, loadMatch, type GameMap, type Save, type Step } from 'tilewright/engine';
import { advanceSave } from '#engine';
import { ServiceError } from '../errors.js';
import { damaged, type MatchRecord } from '../store/records.js';
import type { StoredSnapshot } from '../store/store.js';
import type { Context, ServedGame } from './context.js';
import { liveMatch, type LiveMatch } from './live-match.js';
import { openTickMatch } from './open-tick-match.js';
import { stepsBetween } from './stored-steps.js';

/** The rules for a stored match. Throws when this server's are missing or older. */
export function gameOf({ games }: Context, { game, version }: MatchRecord): ServedGame {
  const served = games.get(game);
  if (!served) throw new ServiceError('unreadable', `This server does not have the game "${game}".`);
  if (version > served.game.version) {
    const reason = `This match is of version ${version} of "${game}", and this server has the older version ${served.game.version}.`;
    throw new ServiceError('unreadable', reason);
  }
  return served;
}

/** Whatever goes wrong with stored data, apart from the database not answering, is damage. */
export async function readingStored<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof ServiceError ? error : damaged(error);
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
  const { game, codec } = gameOf(context, { ...record, version: snapshot.version });
  const steps = await stepsBetween<Step>(context, record.id, snapshot.seq, record.seq);
  const save = JSON.parse(snapshot.save) as Save;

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
      return openWaiting(served, record, JSON.parse(await context.store.mapJson(record.mapId)) as GameMap);
    }
    if (record.pace) return openTickMatch(context, served, record);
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
