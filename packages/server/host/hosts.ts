import type { MatchInfo } from 'tilewright/engine';
import { restarting } from '../errors.js';
import { FencedOut } from '../store/fence.js';
import type { MatchRecord } from '../store/records.js';
import { gameOf, type Context } from './context.js';
import { infoOf } from './info.js';
import type { LiveMatch } from './live-match.js';
import { MatchHost } from './match-host.js';

interface Entry {
  readonly loaded: Promise<MatchHost>;
  host?: MatchHost;
  /** Callers that hold the host. While there are any it stays, or a match could get two writers. */
  users: number;
}

/** The matches that this server owns. Each is claimed when it is asked for, and given up when it is idle. */
export class Hosts {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly context: Context) {
    context.ownership.onLapse = () => {
      const { all } = this;
      this.entries.clear();
      for (const host of all) host.retire();
    };
  }

  get all(): MatchHost[] {
    return [...this.entries.values()].flatMap(({ host }) => host ?? []);
  }

  has(id: string): boolean {
    return this.entries.has(id);
  }

  add(record: MatchRecord, live: LiveMatch | undefined): void {
    const host = this.createHost(record, live);
    this.entries.set(record.id, { loaded: Promise.resolve(host), host, users: 0 });
  }

  /** Throws `Elsewhere` for a match that another node owns. */
  async use<T>(id: string, task: (host: MatchHost) => T | Promise<T>): Promise<T> {
    const entry = this.entryOf(id) ?? { loaded: this.load(id), users: 0 };
    this.entries.set(id, entry);
    entry.users++;
    try {
      const host = await entry.loaded;
      // The lease ran out while it was being claimed.
      if (this.entries.get(id) !== entry) throw (host.retire(), new FencedOut());
      return await task((entry.host = host));
    } finally {
      if (--entry.users === 0 && !entry.host && this.entries.get(id) === entry) this.entries.delete(id);
    }
  }

  /** With who is connected, if the match is in this server's memory. It is not brought there for this. */
  infoOf(record: MatchRecord): MatchInfo {
    return this.entryOf(record.id)?.host?.stored.info ?? infoOf(record, this.context.uptime.now());
  }

  async record(id: string): Promise<MatchRecord> {
    return this.entryOf(id)?.host?.stored.record ?? this.context.store.match(id);
  }

  /** Frees what idle matches hold. One that a bot or a clock needs before `horizon` stays. */
  evictIdle(horizon: number): void {
    const { uptime, settings, ownership } = this.context;
    const idleSince = uptime.now() - settings.idleSeconds * 1000;
    for (const [id, { host, users }] of this.entries) {
      if (!host || users > 0 || host.isBusy) continue;
      const { record, audience } = host.stored;
      if (record.status !== 'finished' && (host.lastUsed > idleSince || (record.dueAt ?? Infinity) <= horizon))
        continue;
      if (!host.prepareToRest()) continue;
      host.stored.live = undefined;
      if (audience.size > 0) continue;
      host.retire();
      this.entries.delete(id);
      ownership.release(record);
    }
  }

  async stop(): Promise<void> {
    await Promise.allSettled([...this.entries.values()].map(async ({ loaded }) => (await loaded).stop()));
  }

  private entryOf(id: string): Entry | undefined {
    this.context.ownership.verify();
    return this.entries.get(id);
  }

  private createHost(record: MatchRecord, live?: LiveMatch): MatchHost {
    const forget = (): void => void (this.entries.get(record.id)?.host === host && this.entries.delete(record.id));
    const host: MatchHost = new MatchHost(this.context, record, live, forget);
    return host;
  }

  private async load(id: string): Promise<MatchHost> {
    const { context } = this;
    if (context.draining) throw restarting();
    return this.createHost(await context.ownership.claim(id, (record) => gameOf(context, record)));
  }
}
