import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Duel } from './contender.js';
import { CONTENDERS, type ContenderName } from './contenders.js';
import type { Reading } from './server-process.js';

const STARTED_AT_ONCE = 50;

export interface Cost {
  readonly cpuMicros: number;
  readonly bytesPerClient: number;
  readonly movesPerSecond: number;
}

/** A contender's server in a process of its own, with this process as its load. */
export class Arena {
  private constructor(
    private readonly name: ContenderName,
    private readonly child: ChildProcess,
    private readonly url: string,
  ) {}

  static async with<T>(name: ContenderName, use: (arena: Arena) => Promise<T>): Promise<T> {
    const folder = mkdtempSync(join(tmpdir(), 'tilewright-bench-'));
    // In production, boardgame.io leaves out its checks and its logging.
    const child = fork(new URL('server-process.js', import.meta.url), [name, folder], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
    const exited = once(child, 'exit');
    const failed = exited.then(() => Promise.reject(new Error(`The server of ${name.trim()} ended.`)));
    try {
      const [port] = (await Promise.race([once(child, 'message'), failed])) as [number];
      return await Promise.race([use(new Arena(name, child, `http://127.0.0.1:${port}`)), failed]);
    } finally {
      if (child.connected) child.disconnect();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    }
  }

  async startDuels(count: number): Promise<Duel[]> {
    const duels: Duel[] = [];
    while (duels.length < count) {
      const length = Math.min(STARTED_AT_ONCE, count - duels.length);
      duels.push(...(await Promise.all(Array.from({ length }, () => CONTENDERS[this.name].startDuel(this.url)))));
    }
    return duels;
  }

  /** All matches play at once, each as fast as its moves are answered. */
  async play(duels: readonly Duel[], movesEach: number): Promise<Cost> {
    const before = await this.read('cpu');
    const start = performance.now();
    await Promise.all(
      duels.map(async (duel) => {
        for (let move = 0; move < movesEach; move++) await duel.move();
      }),
    );
    const seconds = (performance.now() - start) / 1000;
    const after = await this.read('cpu');
    const moves = duels.length * movesEach;
    return {
      cpuMicros: (after.cpuMicros - before.cpuMicros) / moves,
      bytesPerClient: (after.bytes - before.bytes) / moves / 2,
      movesPerSecond: moves / seconds,
    };
  }

  /** Plays new matches from their start, and ends them. */
  async playNew(matches: number, movesEach: number): Promise<Cost> {
    const duels = await this.startDuels(matches);
    const cost = await this.play(duels, movesEach);
    await this.end(duels);
    return cost;
  }

  async end(duels: readonly Duel[]): Promise<void> {
    await Promise.all(duels.map((duel) => duel.end()));
  }

  async megabytes(): Promise<number> {
    return (await this.read('memory')).megabytes;
  }

  private async read(question: 'cpu' | 'memory'): Promise<Reading> {
    this.child.send(question);
    return ((await once(this.child, 'message')) as [Reading])[0];
  }
}
