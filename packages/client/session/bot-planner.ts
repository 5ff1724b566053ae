import type { CommandJson, Game } from 'tilewright/engine';
import { MAX_THINKING_MS, Thinker, type PlanRequest } from '#engine';

/** A worker that has said nothing for this long is taken to be broken. */
const PATIENCE_MS = 4 * MAX_THINKING_MS;

/** A worker's answer to `{ think }`. Without a plan, it could not think. */
export interface Planned {
  readonly plan?: CommandJson[];
}

/** Thinks on this thread, in slices. They are spaced by messages, since a timer would wait longer than a slice takes. */
export function createThinker(): Thinker {
  return new Thinker({
    now: () => performance.now(),
    defer(task) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (port1.close(), task());
      port2.postMessage(null);
    },
  });
}

/** Makes one plan at a time: in a worker, and without one, or once that has failed, on this thread. */
export class BotPlanner {
  private readonly thinker = createThinker();
  private worker: Worker | undefined;
  private giveUp: (() => void) | undefined;
  private isClosed = false;

  constructor(
    private readonly game: Game,
    private makeWorker: (() => Worker) | undefined,
  ) {}

  /** Rejects when the game's own code throws. */
  async plan(request: PlanRequest): Promise<CommandJson[]> {
    const plan = await this.askWorker(request).catch(() => this.dropWorker());
    return plan ?? (this.isClosed ? [] : this.thinker.plan(this.game, request));
  }

  /** A plan that is being made comes out empty. */
  close(): void {
    this.isClosed = true;
    this.giveUp?.();
    this.dropWorker();
    this.thinker.clear();
  }

  private askWorker(think: PlanRequest): Promise<CommandJson[] | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise<CommandJson[] | undefined>((resolve, reject) => {
      const worker = (this.worker ??= this.makeWorker?.());
      if (!worker) return resolve(undefined);
      const fail = (this.giveUp = () => reject(new Error('The worker did not answer.')));
      timer = setTimeout(fail, PATIENCE_MS);
      worker.onerror = worker.onmessageerror = fail;
      worker.onmessage = ({ data }: MessageEvent<Planned>) => (data.plan ? resolve(data.plan) : fail());
      worker.postMessage({ think });
    }).finally(() => clearTimeout(timer));
  }

  private dropWorker(): undefined {
    this.worker?.terminate();
    this.worker = this.makeWorker = undefined;
  }
}
