import { setImmediate as nextTurn } from 'node:timers/promises';
import type { MatchStatus } from 'tilewright/engine';
import { ServiceError } from '../errors.js';
import { serverRandom } from '../random.js';
import { Elsewhere } from '../store/ownership.js';
import { STORE_FORMAT } from '../store/formats.js';
import { deleteSome, dueMatches, markForDeletion, staleMatches } from '../store/upkeep.js';
import type { Context } from './context.js';
import type { Hosts } from './hosts.js';

const LONGEST_PAUSE_MS = 5000;
const SHORTEST_PAUSE_MS = 100;
const DELETIONS_PER_ROUND = 20;
const HOUR_MS = 3_600_000;

/** Every few seconds: stores the uptime, wakes matches that are due, frees idle ones and deletes expired ones. */
export class Housekeeping {
  private readonly pauseMs: number;
  private timer: NodeJS.Timeout | undefined;
  private round: Promise<void> = Promise.resolve();
  /** Due, but damaged or of rules that this server lacks. Logged once. */
  private readonly unreadable = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly hosts: Hosts,
  ) {
    this.pauseMs = Math.max(SHORTEST_PAUSE_MS, Math.min(LONGEST_PAUSE_MS, context.settings.idleSeconds * 500));
    this.planRound(0);
  }

  async stop(): Promise<void> {
    await this.round;
    clearTimeout(this.timer);
  }

  /** Takes up at once the due matches of a node that is gone. */
  adoptOrphans(): void {
    this.wakeDue(this.horizon).catch((error: unknown) => this.context.log.error({ err: error }, 'housekeeping failed'));
  }

  private get horizon(): number {
    return this.context.uptime.now() + 2 * this.pauseMs;
  }

  private planRound(delayMs: number): void {
    this.timer = setTimeout(() => {
      if (!this.context.draining) this.round = this.runRound().then(() => this.planRound(this.pauseMs));
    }, delayMs).unref();
  }

  private async runRound(): Promise<void> {
    const { uptime, log } = this.context;
    const { horizon } = this;
    this.hosts.evictIdle(horizon);
    if (this.context.outage() === 'The database' || this.context.ownership.standsAside) return;
    for (const chore of [() => uptime.save(), () => this.wakeDue(horizon), () => this.deleteExpired()]) {
      await chore().catch((error: unknown) => log.error({ err: error }, 'housekeeping failed'));
    }
  }

  private async wakeDue(horizon: number): Promise<void> {
    const { store, ownership, draining } = this.context;
    const due = draining ? [] : await dueMatches(store.database, horizon, ownership.leaseId);
    // Nodes that start at different places share the matches out between them.
    for (const id of store.database.isShared ? serverRandom.shuffle(due) : due) {
      if (this.context.draining) return;
      if (this.hosts.has(id) || this.unreadable.has(id)) continue;
      // A host sets its own timer.
      await this.hosts
        .use(id, () => undefined)
        .catch((error: unknown) => {
          if (error instanceof Elsewhere) return;
          if (!(error instanceof ServiceError && error.code === 'unreadable')) throw error;
          this.unreadable.add(id);
          this.context.log.error({ matchId: id, err: error }, 'a match cannot be opened');
        });
      await nextTurn();
    }
  }

  private async deleteExpired(): Promise<void> {
    const { store, settings, log } = this.context;
    const { database } = store;
    const page = { format: STORE_FORMAT, limit: DELETIONS_PER_ROUND };
    const inHours = (days: number | undefined): number | undefined => days && days * 24;
    const lifetimes: [MatchStatus, number | undefined][] = [
      ['waiting', settings.deleteWaitingHours],
      ['finished', inHours(settings.deleteFinishedDays)],
      ['running', inHours(settings.deleteAbandonedDays)],
    ];
    for (const [status, hours] of lifetimes) {
      if (hours === undefined) continue;
      const before = Math.max(0, Date.now() - hours * HOUR_MS);
      // Enough to get past those in memory, which would otherwise fill every page.
      const stale = await staleMatches(database, {
        ...page,
        status,
        before,
        limit: page.limit + this.hosts.all.length,
      });
      for (const id of stale.filter((each) => !this.hosts.has(each)).slice(0, page.limit)) {
        // One in memory is in use. Should it be asked for from now on, that read is queued behind this write.
        if (!this.hosts.has(id)) await markForDeletion(database, id, before);
      }
    }
    for (const id of await staleMatches(database, { status: 'deleting', before: Date.now(), ...page })) {
      while (!this.context.draining && !(await deleteSome(database, id))) await nextTurn();
      log.info({ matchId: id }, 'match deleted');
    }
  }
}
