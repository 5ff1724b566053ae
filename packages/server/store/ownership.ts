import { ServiceError } from '../errors.js';
import type { Held } from './fence.js';
import type { MatchRecord } from './records.js';
import type { Store } from './store.js';

export const nodeOfLease = (leaseId: string): string => leaseId.split('.')[0];

/** The match is another node's. */
export class Elsewhere extends ServiceError {
  constructor(readonly node: string) {
    super('busy', 'Another server holds this match. Try again.');
  }
}

/** Which matches this server may write. */
export interface Ownership {
  /** The lease that a new match is put under, if there are leases. Throws while it has none. */
  readonly leaseId: string | null;
  /** True while it takes no match, because it alone is cut off from the other nodes. */
  readonly standsAside: boolean;
  /** Called when it has lost all its matches at once. */
  onLapse: (() => void) | undefined;
  /** Called when it has found that another node's matches are free. */
  onOrphans: (() => void) | undefined;
  /** Calls `onLapse` at once if the lease has run out, as after a freeze. */
  verify(): void;
  /**
   * Makes the match this server's, and gives it as it is stored. Throws `Elsewhere` for one that is another's. `check`
   * throws for one that this server cannot run, which is then left for a node that can.
   */
  claim(id: string, check: (record: MatchRecord) => void): Promise<MatchRecord>;
  release(held: Held): void;
  /** Gives all its matches up. */
  end(): Promise<void>;
}

/** On SQLite, where the lock on the file makes every match this server's. */
export function soleOwnership(store: Store): Ownership {
  return {
    leaseId: null,
    standsAside: false,
    onLapse: undefined,
    onOrphans: undefined,
    verify: () => undefined,
    async claim(id, check) {
      const record = await store.match(id);
      check(record);
      return record;
    },
    release: () => undefined,
    end: () => Promise.resolve(),
  };
}
