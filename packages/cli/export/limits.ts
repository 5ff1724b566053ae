/** What an export may hold. A browser looks at every state after each move, so more would also play badly. */
export const LIMITS = {
  MAX_EXPORT_STATES: { most: 5000, of: 'states' },
  MAX_EXPORT_MOVES: { most: 50_000, of: 'moves between its states' },
  MAX_EXPORT_TILES: { most: 64 * 64, of: 'tiles' },
  MAX_EXPORT_ACTORS: { most: 500, of: 'actors' },
  MAX_EXPORT_BYTES: { most: 8 << 20, of: 'bytes as a page' },
} as const;

/** Throws when a count is past its limit. `advice` is asked for only then. */
export function demandWithin(limit: keyof typeof LIMITS, count: number, advice?: () => string): void {
  const { most, of } = LIMITS[limit];
  if (count <= most) return;
  const refusal = `This map cannot be exported: it has more than ${most.toLocaleString('en')} ${of} (${limit}).`;
  throw new Error(advice ? `${refusal} ${advice()}` : refusal);
}
