import type { Match, SubmitResult } from 'tilewright/engine';
import { isBusy } from '../errors.js';
import { deadlines } from './clocks.js';
import type { Context } from './context.js';
import type { Run, StoredMatch } from './stored-match.js';
import { TurnBots } from './turn-bots.js';

/** A bot's view is built and its command run on the main thread. They get at most one part in this many of it. */
const REST_FACTOR = 20;
const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 60_000;
/** The most that setTimeout takes. */
const LONGEST_TIMER_MS = 0x7fffffff;

/** Acts for the clocks and the bots of a match in turns, each time as a task of the match's queue. */
export class TurnTimer {
  private readonly bots: TurnBots;
  private timer: NodeJS.Timeout | undefined;
  private timerDueAt: number | null = null;
  private restsUntil = 0;
  private retryMs = FIRST_RETRY_MS;

  constructor(
    private readonly context: Context,
    private readonly stored: StoredMatch,
    private readonly run: Run,
  ) {
    this.bots = new TurnBots(context, stored, () => this.wakeIn(this.restsUntil - performance.now()));
  }

  /** Call it whenever anything about the match may have changed. */
  schedule(): void {
    const { record, inDoubt, audience, isRetired } = this.stored;
    if (isRetired) return this.stop();
    // A write that was never confirmed may have counted, and its sender may not come back to ask.
    const dueAt = inDoubt && audience.size > 0 && this.context.store.database.isShared ? 0 : record.dueAt;
    if (dueAt === this.timerDueAt) return;
    this.timerDueAt = dueAt;
    this.stop();
    if (dueAt !== null) this.wakeIn(Math.max(dueAt - this.context.uptime.now(), this.restsUntil - performance.now()));
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private wakeIn(ms: number): void {
    this.stop();
    if (this.stored.isRetired) return;
    this.timer = setTimeout(() => this.wake(), Math.min(Math.max(0, ms), LONGEST_TIMER_MS)).unref();
  }

  private wake(): void {
    const { context, stored } = this;
    this.run(() => this.advance()).catch((err: unknown) => {
      if (context.draining || stored.isRetired) return;
      context.log.error({ matchId: stored.record.id, err }, 'a bot or a clock could not act');
      this.wakeIn(this.retryMs);
      const isPassing = isBusy(err) && context.store.database.isShared;
      this.retryMs = isPassing ? FIRST_RETRY_MS : Math.min(this.retryMs * 2, LONGEST_RETRY_MS);
    });
  }

  private async advance(): Promise<void> {
    const { stored } = this;
    await stored.refresh();
    // The match may have ended while its bot was thinking.
    if (stored.record.dueAt === null) return void (this.timerDueAt = null);
    const live = await stored.open();
    const { dueAt } = stored.record;
    if (dueAt === null || dueAt > this.context.uptime.now()) return void (this.timerDueAt = null);
    const startedAt = performance.now();
    const result = this.act(live.match);
    this.restsUntil = startedAt + (performance.now() - startedAt) * REST_FACTOR;
    if (!result) return;
    if (!result.ok) throw new Error(result.reason, { cause: result.cause });
    stored.logFailedOrders(result.failures);
    await stored.commit(live, null);
    this.timerDueAt = null;
    this.retryMs = FIRST_RETRY_MS;
  }

  /** A clock that has run out goes before a bot. */
  private act(match: Match): SubmitResult | undefined {
    const { clocks } = this.stored.record;
    const late = clocks ? deadlines(clocks).findIndex((deadline) => deadline <= this.context.uptime.now()) : -1;
    return clocks && late >= 0 ? match.timeOut(late, clocks.seats[late].timeouts + 1) : this.bots.act(match);
  }
}
