import { show } from './json.js';

const MOST_LISTED = 12;

/** Ends a message about an unknown name: the likeliest known one, or else the list. */
export function suggest(name: string, known: readonly string[]): string {
  const allowed = Math.max(1, Math.floor(name.length / 3));
  const [closest] = known
    .filter((candidate) => Math.abs(candidate.length - name.length) <= allowed)
    .map((candidate) => ({ candidate, edits: editDistance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits);
  if (closest) return `Did you mean ${show(closest.candidate)}?`;
  if (known.length === 0) return 'There are none.';
  return `Known: ${known.slice(0, MOST_LISTED).map(show).join(', ')}${known.length > MOST_LISTED ? ', …' : '.'}`;
}

/** Insertions, deletions, replacements and swaps of two neighbours. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let oneBack = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(oneBack[j] + 1, row[j - 1] + 1, oneBack[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
      }
    }
    [twoBack, oneBack] = [oneBack, row];
  }
  return oneBack[b.length];
}
