/** The requests that one address may make. A costly route is counted apart from all others. */
export const PER_MINUTE = { requests: 1200, newMatches: 120, art: 120, replays: 30 };
