// What the home screen needs of the stored matches, which takes no rules.
import { BOT_NAMES } from '#engine';
import * as z from 'zod/mini';
import { readStored, storedKeys, writeStored } from './browser-store.js';

export const [HOT_SEAT_PREFIX, RECORDING_PREFIX] = ['hot-seat.', 'recording.'];

export const botsSchema = z.catch(z.optional(z.array(z.nullable(z.enum(BOT_NAMES)))), undefined);
const summarySchema = z.object({
  game: z.string(),
  map: z.object({ name: z.string() }),
  turn: z.object({ round: z.int(), active: z.array(z.int()), tick: z.optional(z.int()) }),
  outcome: z.nullable(z.object({ winners: z.array(z.int()) })),
  hotSeat: z.object({ savedAt: z.number(), bots: botsSchema }),
});
type HotSeatSummary = z.infer<typeof summarySchema> & { readonly id: string };

export function deleteHotSeat(id: string): void {
  for (const prefix of [HOT_SEAT_PREFIX, RECORDING_PREFIX]) writeStored(prefix + id, undefined);
}

/** The latest first. */
export function listHotSeats(): HotSeatSummary[] {
  return storedKeys(HOT_SEAT_PREFIX)
    .flatMap((id) => {
      const summary = summarySchema.safeParse(readStored(HOT_SEAT_PREFIX + id)).data;
      return summary ? [{ ...summary, id }] : [];
    })
    .sort((a, b) => b.hotSeat.savedAt - a.hotSeat.savedAt);
}
