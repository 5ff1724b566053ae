import type { Context } from '../host/context.js';
import type { Desk } from '../host/desk.js';
import type { ErrandName } from '../host/errands.js';
import type { Hosts } from '../host/hosts.js';
import type { Forwarder, Router } from '../host/router.js';
import type { Bus } from './bus.js';
import { Guests } from './guests.js';
import type { Batch, ToGateway, ToOwner } from './messages.js';
import { RemoteDesk } from './remote-desk.js';

/** @lazy */
export { Bus } from './bus.js';
/** @lazy */
export { SharedVisitors } from './shared-visitors.js';

/** @lazy A node's lines to the others. There is one only between two nodes of which one holds a client of the other's match. */
export class Cluster implements Forwarder {
  /** By owner. */
  private readonly desks = new Map<string, { readonly line: string; readonly desk: RemoteDesk }>();
  /** By line. */
  private readonly guests = new Map<string, Guests>();
  private lines = 0;
  private batches = 0;
  private isClosed = false;

  constructor(
    private readonly services: { readonly context: Context; readonly hosts: Hosts; readonly router: Router },
    private readonly bus: Bus,
  ) {
    bus.onMessage = (batch) => this.receive(batch as Batch<unknown>);
    const { metrics } = services.context;
    metrics.counter(
      'tilewright_cluster_batches_total',
      'Batches of messages that other nodes have sent here.',
      () => this.batches,
    );
  }

  deskAt(node: string): Desk {
    return this.remoteDesk(node);
  }

  errandAt(node: string, id: string, name: ErrandName, request: unknown): Promise<unknown> {
    return this.remoteDesk(node).ask({ type: 'errand', id, name, request });
  }

  /** Sends what is waiting first. The other ends then find their matches' next owners. */
  close(): void {
    this.isClosed = true;
    for (const { line } of [...this.guests.values(), ...[...this.desks.values()].map(({ desk }) => desk)]) {
      line.flush();
      line.close();
    }
  }

  private remoteDesk(node: string): RemoteDesk {
    let known = this.desks.get(node);
    if (!known) {
      const from = this.services.context.node;
      const line = `${from} ${++this.lines}`;
      this.desks.set(
        node,
        (known = { line, desk: new RemoteDesk(this.bus, node, { from, line }, () => this.desks.delete(node)) }),
      );
    }
    return known.desk;
  }

  private receive(batch: Batch<unknown>): void {
    const { from, line, to, number } = batch;
    if (this.isClosed) return;
    this.batches++;
    if (to === 'gateway') {
      const known = this.desks.get(from);
      if (known?.line !== line) return;
      known.desk.line.receive(batch as Batch<ToGateway>);
      return known.desk.heard();
    }
    if (number === 1)
      this.guests.set(
        line,
        new Guests(this.services, this.bus, { gateway: from, line }, () => this.guests.delete(line)),
      );
    this.guests.get(line)?.line.receive(batch as Batch<ToOwner>);
  }
}
