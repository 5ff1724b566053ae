import { setTimeout as sleep } from 'node:timers/promises';
import type { MatchInfo } from 'tilewright/engine';
import { isBusy, ServiceError } from '../errors.js';
import { LEASE_MS } from '../store/lease.js';
import { Elsewhere, nodeOfLease } from '../store/ownership.js';
import { toRecord } from '../store/records.js';
import type { Context } from './context.js';
import type { Desk } from './desk.js';
import { UNREPEATABLE, type ErrandName, type Errands, type RequestOf, type ResultOf } from './errands.js';
import type { Hosts } from './hosts.js';

const RETRY_MS = 200;
/** Long enough for a dead node's lease to run out and be reaped. */
const PATIENCE_MS = LEASE_MS + 4000;

/** The way to the other nodes. */
export interface Forwarder {
  deskAt(node: string): Desk;
  errandAt(node: string, id: string, name: ErrandName, request: unknown): Promise<unknown>;
}

/** Takes clients and requests to their match's owner, which is this node if the match has none. */
export class Router {
  /** Only with Redis. */
  forwarder: Forwarder | undefined;

  constructor(
    private readonly context: Context,
    private readonly hosts: Hosts,
    private readonly errands: Errands,
  ) {}

  /** One try. The desk is good for as long as the task runs, and for whatever it attaches. */
  visit(id: string, task: (desk: Desk) => Promise<void>): Promise<void> {
    return this.hosts
      .use(id, task)
      .catch((error: unknown) => task(this.toward(error, (forwarder, node) => forwarder.deskAt(node))));
  }

  errandHere(id: string, name: ErrandName, request: unknown): Promise<unknown> {
    return this.hosts.use(id, (host): Promise<unknown> => this.errands[name](host, request as never));
  }

  /** One try. */
  errandOnce<Name extends ErrandName>(id: string, name: Name, request: RequestOf<Name>): Promise<ResultOf<Name>> {
    return this.errandHere(id, name, request).catch((error: unknown) =>
      this.toward(error, (forwarder, node) => forwarder.errandAt(node, id, name, request)),
    ) as Promise<ResultOf<Name>>;
  }

  errand<Name extends ErrandName>(id: string, name: Name, request: RequestOf<Name>): Promise<ResultOf<Name>> {
    return this.patiently(() => this.errandOnce(id, name, request), !UNREPEATABLE.includes(name));
  }

  /**
   * Tries again while a match is between owners. During an outage, and on SQLite, there is nothing to wait for. Its
   * failure is in doubt if that of any try was.
   */
  async patiently<T>(attempt: () => Promise<T>, isRepeatable = true): Promise<T> {
    const { context } = this;
    let doubt: ServiceError | undefined;
    for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(RETRY_MS)) {
      try {
        return await attempt();
      } catch (error) {
        if (!isBusy(error)) throw error;
        if (error.isInDoubt) doubt = error;
        const mayPass = context.store.database.isShared && !context.draining && !context.outage();
        if (!mayPass || (doubt && !isRepeatable) || performance.now() > deadline) throw doubt ?? error;
      }
    }
  }

  /** Only its owner knows who is connected. If that does not answer, the database's word will do. */
  async info(id: string): Promise<MatchInfo> {
    const { hosts, forwarder, context } = this;
    if (!forwarder || hosts.has(id)) return hosts.infoOf(await hosts.record(id));
    const row = await context.store.row(id);
    const node = row.leaseId && nodeOfLease(row.leaseId);
    const told =
      node && node !== context.node && (await forwarder.errandAt(node, id, 'info', undefined).catch(() => undefined));
    return (told as MatchInfo | undefined) || hosts.infoOf(toRecord(row));
  }

  private toward<T>(error: unknown, forward: (forwarder: Forwarder, node: string) => T): T {
    if (!(error instanceof Elsewhere)) throw error;
    if (this.forwarder) return forward(this.forwarder, error.node);
    throw new ServiceError('busy', 'Another server holds this match. Servers that share a database need --redis.');
  }
}
