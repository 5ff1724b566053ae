import type { View } from '../match/view.js';
import type { Game } from '../rules/game.js';
import type { CommandJson } from '../rules/refusal.js';
import { Thought, type PlanOptions } from './thought.js';

/** For one plan. On a board so large that the budget would take longer, a bot plays the best that it has by then. */
export const MAX_THINKING_MS = 2500;
/** With so many bots at once that one has waited this long, it plays after its next slice. */
const MAX_WAITING_MS = 30_000;
const SLICE_MS = 3;

/** The engine has no clock and no event loop of its own. */
interface Scheduler {
  now(): number;
  /** Runs the task once whatever else is waiting has run. */
  defer(task: () => void): void;
}

/** What a `Thinker` needs to plan for one seat. */
export interface PlanRequest extends PlanOptions {
  readonly view: View;
  /** True where nobody is waiting for it, so that it gets only the time that others leave. */
  readonly isIdle?: boolean;
}

interface Job {
  readonly game: Game;
  readonly request: PlanRequest;
  resolve(plan: CommandJson[]): void;
  reject(error: unknown): void;
  readonly askedAt: number;
  thought?: Thought;
  spentMs: number;
}

/** Thinks for any number of bots on one thread, a few milliseconds at a time, so that a quick one never waits for a slow one. */
export class Thinker {
  private readonly jobs = new Set<Job>();
  private isScheduled = false;

  constructor(private readonly scheduler: Scheduler) {}

  /** The commands that the bot would give next, in order. */
  plan(game: Game, request: PlanRequest): Promise<CommandJson[]> {
    return new Promise((resolve, reject) => {
      this.jobs.add({ game, request, resolve, reject, askedAt: this.scheduler.now(), spentMs: 0 });
      this.schedule();
    });
  }

  /** Drops all that it is thinking of; those plans are empty. */
  clear(): void {
    for (const job of this.jobs) job.resolve([]);
    this.jobs.clear();
  }

  private schedule(): void {
    if (this.isScheduled || this.jobs.size === 0) return;
    this.isScheduled = true;
    this.scheduler.defer(() => {
      this.isScheduled = false;
      const rank = ({ request, spentMs }: Job): number => spentMs + (request.isIdle ? MAX_THINKING_MS : 0);
      let next: Job | undefined;
      for (const job of this.jobs) if (!next || rank(job) < rank(next)) next = job;
      if (next) this.work(next);
      this.schedule();
    });
  }

  private work(job: Job): void {
    const { scheduler } = this;
    const startedAt = scheduler.now();
    try {
      const thought = (job.thought ??= new Thought(job.game, job.request.view, job.request));
      let hasMore = thought.step();
      while (hasMore && scheduler.now() - startedAt < SLICE_MS) hasMore = thought.step();
      job.spentMs += scheduler.now() - startedAt;
      if (hasMore && job.spentMs < MAX_THINKING_MS && startedAt - job.askedAt < MAX_WAITING_MS) return;
      job.resolve(thought.plan());
    } catch (error) {
      job.reject(error);
    }
    this.jobs.delete(job);
  }
}
