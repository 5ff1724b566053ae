import { Allowance } from './allowance.js';

export const MAX_CONNECTIONS_PER_ADDRESS = 500;
export const CONNECTS_AT_ONCE = 600;
export const CONNECTS_PER_SECOND = 10;
const PRUNE_EVERY_MS = 60_000;

/** Counts each address's connections on this server. */
export class Visitors {
  protected readonly visitors = new Map<string, { open: number; readonly connects: Allowance }>();
  private prunedAt = performance.now();

  /** Counts the try. */
  mayConnect(address: string): boolean | Promise<boolean> {
    const { open, connects } = this.visitor(address);
    return open < MAX_CONNECTIONS_PER_ADDRESS && connects.take() === 0;
  }

  count(address: string, change: 1 | -1): void {
    this.visitor(address).open += change;
  }

  private visitor(address: string): { open: number; readonly connects: Allowance } {
    if (performance.now() - this.prunedAt > PRUNE_EVERY_MS) {
      this.prunedAt = performance.now();
      for (const [known, { open, connects }] of this.visitors)
        if (open === 0 && connects.isFull) this.visitors.delete(known);
    }
    const visitor = this.visitors.get(address) ?? {
      open: 0,
      connects: new Allowance(CONNECTS_AT_ONCE, CONNECTS_PER_SECOND),
    };
    this.visitors.set(address, visitor);
    return visitor;
  }
}
