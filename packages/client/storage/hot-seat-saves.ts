import { loadMatch, type GameMap, type Match, type Save } from 'tilewright/engine';
import { hashOfSave } from '#engine';
import * as z from 'zod/mini';
import type { Look } from '../scene/look.js';
import type { Players } from '../session/local-bots.js';
import type { LogLine } from '../table/log.js';
import { readStored, storageKey, writeStored } from './browser-store.js';
import { refuseNewer } from './format.js';
import { botsSchema, HOT_SEAT_PREFIX } from './hot-seat-list.js';
import { deleteAllRecordings } from './recordings.js';

/** A hot-seat match with what its screen needs beside the state. */
export interface HotSeat {
  readonly look: Look;
  readonly match: Match;
  /** For a rematch. A save that a program made by `match.save()` has none. */
  readonly map?: GameMap;
  /** In real time the player's; in turns, that of the person who last had the screen. */
  readonly seat?: number;
  /** In turns. */
  readonly bots?: Players;
  readonly log: readonly LogLine[];
}

/** With the hash that it had when it was stored, which later rules may no longer give. */
export type StoredHotSeat = HotSeat & { readonly hash: string };

type Extras = Pick<HotSeat, 'map' | 'seat' | 'bots' | 'log'>;

/** `loadMatch` opens it too, as it ignores the further key. */
export type HotSeatSave = Save & { readonly hotSeat: Extras & { format: number; savedAt: number } };

/** Of `hotSeat`; the save round it states its own. */
const FORMAT = 1;

/** One that is damaged does not take the others with it. */
const extrasSchema = z.object({
  hotSeat: z.object({
    map: z.catch(z.optional(z.looseObject({})), undefined),
    seat: z.catch(z.optional(z.int()), undefined),
    bots: botsSchema,
    log: z.catch(
      z.array(z.object({ id: z.int(), text: z.string(), about: z.string(), seat: z.nullable(z.int()) })),
      [],
    ),
  }),
});

/** Stands in when the browser denies storage or is full. */
const unstored = new Map<string, HotSeatSave>();
const keyOf = (id: string): string => HOT_SEAT_PREFIX + id;
export const hotSeatStorageKey = (id: string): string => storageKey(keyOf(id));

export function lookFor(looks: readonly Look[], game: unknown): Look {
  const look = looks.find((candidate) => candidate.game.name === game);
  if (!look) throw new Error(`This is for the game ${JSON.stringify(game)}, which is not here.`);
  return look;
}

export function toSave(save: Save, { map, seat, bots, log }: Extras): HotSeatSave {
  return { ...save, hotSeat: { format: FORMAT, map, seat, bots, log, savedAt: Date.now() } };
}

export function fromSave(looks: readonly Look[], save: object): HotSeat {
  refuseNewer('save', 'hotSeat' in save && save.hotSeat, FORMAT);
  const look = lookFor(looks, 'game' in save ? save.game : undefined);
  const { map, seat, bots, log = [] } = extrasSchema.safeParse(save).data?.hotSeat ?? {};
  return { look, match: loadMatch(look.game, save), map: map as GameMap | undefined, seat, bots, log };
}

/** Returns whether the browser stored it. */
export function storeHotSeat(id: string, save: HotSeatSave): boolean {
  // A match matters more than any replay.
  const isStored = writeStored(keyOf(id), save) || (deleteAllRecordings() && writeStored(keyOf(id), save));
  if (isStored) unstored.delete(id);
  else unstored.set(id, save);
  return isStored;
}

/** Stores it under a new id, and returns that. */
export function addHotSeat(hotSeat: HotSeat): string {
  const id = Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
  storeHotSeat(id, toSave(hotSeat.match.save(), hotSeat));
  return id;
}

/** `loadLooks` is asked for the match's own game. */
export async function openHotSeat(loadLooks: (game: string) => Promise<Look[]>, id: string): Promise<StoredHotSeat> {
  const save = unstored.get(id) ?? readStored(keyOf(id));
  if (typeof save !== 'object' || !save) {
    throw new Error('This browser has no such match. A hot-seat match stays in the browser that it was started in.');
  }
  const stored = save as Save;
  return { ...fromSave(await loadLooks(stored.game), stored), hash: hashOfSave(stored) };
}
