import { setTimeout as sleep } from 'node:timers/promises';
import { isBusy } from '../errors.js';
import type { Context } from './context.js';
import type { Router } from './router.js';

const RETRY_MS = 500;

/** Joins that failed and may have been stored all the same. Nobody has their tokens, so their seats are freed again. */
export class LostJoins {
  /** The match of each token. */
  private readonly matchIds = new Map<string, string>();

  constructor(
    private readonly context: Context,
    private readonly router: Router,
  ) {}

  add(id: string, token: string): void {
    this.matchIds.set(token, id);
    void this.keepTrying(id, token);
  }

  /** So that someone who tries again finds the seat free. */
  async settle(id: string): Promise<void> {
    for (const [token, itsId] of this.matchIds) if (itsId === id) await this.withdraw(id, token);
  }

  private async keepTrying(id: string, token: string): Promise<void> {
    while (this.matchIds.has(token) && !this.context.draining) {
      await this.withdraw(id, token);
      await sleep(RETRY_MS, undefined, { ref: false });
    }
  }

  private async withdraw(id: string, token: string): Promise<void> {
    try {
      await this.router.errandOnce(id, 'withdraw', { token });
    } catch (err) {
      if (isBusy(err)) return;
      this.context.log.warn({ matchId: id, err }, 'the seat of a failed join cannot be freed');
    }
    this.matchIds.delete(token);
  }
}
