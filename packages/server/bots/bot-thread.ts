import { Worker } from 'node:worker_threads';
import type { FastifyBaseLogger } from 'fastify';
import type { CommandJson, Game } from 'tilewright/engine';
import { MAX_THINKING_MS, Thinker, type PlanRequest } from '#engine';
import type { FromThread, ToThread } from './thread.js';

/** A thread that has work and says nothing for this long is stuck in a rule. */
const LONGEST_SILENCE_MS = 24 * MAX_THINKING_MS;

/** Has bots think on a thread of their own. Those of a game without a `source` think here, in short slices. */
export class BotThread {
  // A timer, unlike an immediate, leaves most of the main thread to the matches.
  private readonly here = new Thinker({ now: () => performance.now(), defer: (task) => setTimeout(task, 3).unref() });
  private readonly waiting = new Map<number, (answer: FromThread) => void>();
  private worker: Worker | undefined;
  private watchdog: NodeJS.Timeout | undefined;
  private lastId = 0;
  private isClosed = false;

  constructor(private readonly log: FastifyBaseLogger) {}

  /** Never rejects: a bot that could not think has an empty plan. */
  async plan(game: Game, request: PlanRequest): Promise<CommandJson[]> {
    if (this.isClosed) return [];
    try {
      return await (game.source
        ? this.ask({ ...request, id: ++this.lastId, source: game.source })
        : this.here.plan(game, request));
    } catch (err) {
      if (!this.isClosed) this.log.error({ game: game.name, err }, 'a bot could not think, and plays at random');
      return [];
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.here.clear();
    await this.worker?.terminate();
  }

  private ask(request: ToThread): Promise<CommandJson[]> {
    return new Promise((resolve, reject) => {
      (this.worker ??= this.start()).postMessage(request);
      this.waiting.set(request.id, (answer) =>
        'plan' in answer ? resolve(answer.plan) : reject(new Error(answer.failure)),
      );
      if (this.waiting.size === 1) this.watch();
    });
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (this.waiting.size > 0)
      this.watchdog = setTimeout(() => void this.worker?.terminate(), LONGEST_SILENCE_MS).unref();
  }

  private start(): Worker {
    const worker = new Worker(new URL('./thread.js', import.meta.url), { execArgv: [] });
    let failure = "The bots' thread has ended.";
    worker.on('message', (answer: FromThread) => this.settle(answer));
    worker.on('error', ({ message }: Error) => (failure = message));
    worker.on('exit', () => {
      this.worker = undefined;
      for (const id of [...this.waiting.keys()]) this.settle({ id, failure });
    });
    worker.unref();
    return worker;
  }

  private settle(answer: FromThread): void {
    this.waiting.get(answer.id)?.(answer);
    this.waiting.delete(answer.id);
    this.watch();
  }
}
