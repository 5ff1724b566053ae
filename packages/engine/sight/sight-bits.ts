// The layer `sightBits` has, for each tile, a bit for each seat that sees it now, and above those one for each that ever did.
import { MAX_SEATS } from '../limits.js';
import type { Sighting } from '../match/view.js';

export const IN_SIGHT = (1 << MAX_SEATS) - 1;

export const withSight = (bits: number, seats: number): number => (bits & ~IN_SIGHT) | seats | (seats << MAX_SEATS);

/** Spectators are shown the ground, as all players know it from the map. */
export function sightingIn(bits: number, seat: number | null): Sighting {
  if (seat === null) return 1;
  return (((bits >> seat) & 1) + ((bits >> (seat + MAX_SEATS)) & 1)) as Sighting;
}

/** For a state that holds one view. */
export const bitsOfSighting = (sighting: unknown): number => (sighting === 2 ? -1 : sighting === 1 ? ~IN_SIGHT : 0);
