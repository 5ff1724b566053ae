import type { Bus } from './bus.js';
import type { Batch } from './messages.js';

const KEEPALIVE_MS = 700;
/** Well under a lease, so that a frozen owner is cut off before another takes its place. */
const SILENCE_MS = 3000;
const FIRST_SILENCE_MS = 1500;

interface LineHandlers<In> {
  receive(message: In): void;
  closed(): void;
}

/**
 * One end of a conversation between a gateway and an owner. It delivers everything in order, or else it closes: at a
 * gap, a failure to send, or silence. Nothing is sent again; both ends start afresh from the database.
 */
export class Line<Out, In> {
  isOpen = true;
  /** Whether the other end has ever answered. */
  isConfirmed = false;
  private readonly deliver: (batch: Batch<Out>) => void;
  private readonly timer: NodeJS.Timeout;
  private waiting: Out[] | undefined;
  private sent = 0;
  private received = 0;
  /** Silence is counted in this end's own beats, so that its own pause is not held against the other. */
  private silentMs = SILENCE_MS - FIRST_SILENCE_MS;

  constructor(
    bus: Bus,
    peer: string,
    private readonly head: Pick<Batch<Out>, 'from' | 'line' | 'to'>,
    private readonly handlers: LineHandlers<In>,
  ) {
    this.deliver = bus.lineTo(peer, () => this.close());
    this.timer = setInterval(
      () => ((this.silentMs += KEEPALIVE_MS) > SILENCE_MS ? this.close() : this.send()),
      KEEPALIVE_MS,
    ).unref();
  }

  send(...messages: Out[]): void {
    if (!this.isOpen) return;
    if (!this.waiting) setImmediate(() => this.flush());
    (this.waiting ??= []).push(...messages);
  }

  receive({ number, messages }: Batch<In>): void {
    if (number !== ++this.received) return this.close();
    this.silentMs = 0;
    this.isConfirmed = true;
    for (const message of messages) if (this.isOpen) this.handlers.receive(message);
  }

  flush(): void {
    const messages = this.waiting;
    this.waiting = undefined;
    if (messages && this.isOpen) this.deliver({ ...this.head, number: ++this.sent, messages });
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    clearInterval(this.timer);
    this.deliver({ ...this.head, number: 0, messages: [] });
    this.handlers.closed();
  }
}
