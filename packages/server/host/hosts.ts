import type { MatchInfo } from 'tilewright/engine';
import type { MatchRecord } from '../store/records.js';
import type { Context } from './context.js';
import { infoOf } from './info.js';
import type { LiveMatch } from './live-match.js';
import { MatchHost } from './match-host.js';
import { gameOf } from './open-match.js';

interface Entry {
  readonly loaded: Promise<MatchHost>;
  host?: MatchHost;
  /** Callers that hold the host. While there are any it stays, or a match could get two writers. */
  users: number;
}

/** The matches in memory. Each comes from the database when it is asked for, and leaves when it is idle. */
export class Hosts {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly context: Context) {}

  get all(): MatchHost[] {
    return [...this.entries.values()].flatMap(({ host }) => host ?? []);
  }

  has(id: string): boolean {
    return this.entries.has(id);
  }

  add(record: MatchRecord, live: LiveMatch | undefined): void {
    const host = new MatchHost(this.context, record, live);
    this.entries.set(record.id, { loaded: Promise.resolve(host), host, users: 0 });
  }

  async use<T>(id: string, task: (host: MatchHost) => T | Promise<T>): Promise<T> {
    let entry = this.entries.get(id);
    if (!entry) this.entries.set(id, (entry = { loaded: this.load(id), users: 0 }));
    entry.users++;
    try {
      return await task((entry.host = await entry.loaded));
    } finally {
      if (--entry.users === 0 && !entry.host) this.entries.delete(id);
    }
  }

  /** With who is connected, if the match is in memory. It is not brought there for this. */
  infoOf(record: MatchRecord): MatchInfo {
    return this.entries.get(record.id)?.host?.stored.info ?? infoOf(record, this.context.uptime.now());
  }

  async record(id: string): Promise<MatchRecord> {
    return this.entries.get(id)?.host?.stored.record ?? this.context.store.match(id);
  }

  /** Frees what idle matches hold. One that a bot or a clock needs before `horizon` stays. */
  evictIdle(horizon: number): void {
    const { uptime, settings } = this.context;
    const idleSince = uptime.now() - settings.idleSeconds * 1000;
    for (const [id, { host, users }] of this.entries) {
      if (!host || users > 0 || host.isBusy) continue;
      const { record, audience } = host.stored;
      if (record.status !== 'finished' && (host.lastUsed > idleSince || (record.dueAt ?? Infinity) <= horizon))
        continue;
      host.stored.live = undefined;
      if (audience.size > 0) continue;
      this.entries.delete(id);
      void host.stop();
    }
  }

  async stop(): Promise<void> {
    await Promise.allSettled([...this.entries.values()].map(async ({ loaded }) => (await loaded).stop()));
  }

  private async load(id: string): Promise<MatchHost> {
    const record = await this.context.store.match(id);
    gameOf(this.context, record);
    return new MatchHost(this.context, record);
  }
}
