/** On a busy server, the longest that a command waits for company. */
const LONGEST_WAIT_MS = 8;
/** Past this, a larger group saves little. */
const FULL_GROUP = 40;

interface Group {
  readonly matchIds: string[];
  readonly due: Promise<void>;
  release(): void;
}

/**
 * Lets the commands of many matches go in groups. Run back to back they find the processor's caches warm, and they
 * share one write, which costs as much as some twenty rows. A match that is alone never waits.
 */
export class Pacer {
  private open: Group | undefined;
  private previous: readonly string[] = [];
  /** The matches of the last two groups. When as many are here again, nobody else is worth waiting for. */
  private expected = 0;
  private releasedAt = -Infinity;

  /** Resolves when the match's command may run. */
  turnOf(matchId: string): Promise<void> {
    const group = (this.open ??= this.openGroup());
    const isQuiet = group.matchIds.length === 0 && performance.now() - this.releasedAt > 2 * LONGEST_WAIT_MS;
    if (group.matchIds.push(matchId) >= this.expected || isQuiet) group.release();
    return group.due;
  }

  private openGroup(): Group {
    const matchIds: string[] = [];
    let resolve = (): void => undefined;
    const due = new Promise<void>((settle) => (resolve = settle));
    const close = (): void => {
      this.open = undefined;
      this.expected = Math.min(FULL_GROUP, new Set([...this.previous, ...matchIds]).size);
      this.previous = matchIds;
      this.releasedAt = performance.now();
      resolve();
    };
    let immediate: NodeJS.Immediate | undefined;
    // Only after the event loop has read every socket that has something to say already.
    const release = (): void => {
      clearTimeout(timer);
      immediate ??= setImmediate(close);
    };
    const timer = setTimeout(release, LONGEST_WAIT_MS);
    return { matchIds, due, release };
  }
}
