import type { PaceRequest } from 'tilewright/engine';
import type { ServerMessages } from '#engine';
import { ServiceError } from '../errors.js';
import type { Link } from '../host/audience.js';
import type { Desk, IncomingCommand, Verdict } from '../host/desk.js';
import type { Bus } from './bus.js';
import { Line } from './line.js';
import type { Request, ToGateway, ToOwner } from './messages.js';

/** A line with no client on it is kept this long for the next request. */
const LINGER_MS = 2000;

type Reply = Extract<ToGateway, { type: 'reply' }>;

const unreachable = (isInDoubt: boolean): ServiceError =>
  new ServiceError('busy', "The match's server does not answer. Try again.", { isInDoubt });

/** A gateway's end of a line: all matches of one other node, as a desk. */
export class RemoteDesk implements Desk {
  readonly line: Line<ToOwner, ToGateway>;
  private readonly links = new Map<number, Link>();
  private readonly visits = new Map<Link, number>();
  private readonly calls = new Map<number, { done(reply: Reply): void; fail(error: Error): void }>();
  /** Settles once the owner has answered, so that a request to a dead one is known not to have been done. */
  private readonly confirmed: Promise<void>;
  private confirm: ((error?: Error) => void) | undefined;
  private lastNumber = 0;
  private lingering: NodeJS.Timeout | undefined;

  constructor(
    private readonly bus: Bus,
    owner: string,
    head: { from: string; line: string },
    onClosed: () => void,
  ) {
    this.line = new Line(
      bus,
      owner,
      { ...head, to: 'owner' },
      {
        receive: (message) => this.receive(message),
        closed: () => (onClosed(), this.abandon()),
      },
    );
    this.confirmed = new Promise((resolve, reject) => (this.confirm = (error) => (error ? reject(error) : resolve())));
    this.confirmed.catch(() => undefined);
    this.line.send();
  }

  /** Call it after each batch. */
  heard(): void {
    if (this.line.isConfirmed) this.confirm?.();
    if (this.links.size + this.calls.size > 0 || this.lingering) return;
    this.lingering = setTimeout(() => {
      this.lingering = undefined;
      if (this.links.size + this.calls.size === 0) this.line.close();
    }, LINGER_MS).unref();
  }

  async ask<Result>(request: Request, onReply?: (reply: Reply) => void): Promise<Result> {
    await this.confirmed;
    // The line may not have noticed yet, and would leave the request in doubt.
    if (!this.line.isOpen || !this.bus.isUp) throw unreachable(false);
    const call = ++this.lastNumber;
    this.line.send({ ...request, call });
    return new Promise((resolve, fail) =>
      this.calls.set(call, { done: (reply) => (onReply?.(reply), resolve(reply.result as Result)), fail }),
    );
  }

  attach(link: Link): Promise<void> {
    const visit = ++this.lastNumber;
    this.links.set(visit, link);
    this.visits.set(link, visit);
    return this.ask({ type: 'attach', visit, hello: link.hello });
  }

  detach(link: Link): void {
    const visit = this.visitOf(link);
    // After its attach, which waits for the same.
    if (this.forget(visit))
      void this.confirmed.then(
        () => this.line.send({ type: 'detach', visit }),
        () => undefined,
      );
  }

  command(link: Link, { id, since, command, answer }: IncomingCommand): Promise<void> {
    // At once, since the next message of the batch may be the update that follows it.
    const tell = ({ result, legal }: Reply): void => answer(result as Parameters<typeof answer>[0], legal);
    return this.ask({ type: 'command', visit: this.visitOf(link), id, since, command }, tell);
  }

  say(link: Link, text: string): Promise<Verdict> {
    return this.ask({ type: 'say', visit: this.visitOf(link), text });
  }

  setPace(link: Link, request: PaceRequest): Promise<Verdict> {
    return this.ask({ type: 'pace', visit: this.visitOf(link), request });
  }

  private visitOf(link: Link): number {
    return this.visits.get(link) ?? 0;
  }

  private forget(visit: number): Link | undefined {
    const link = this.links.get(visit);
    this.links.delete(visit);
    if (link) this.visits.delete(link);
    return link;
  }

  private receive(message: ToGateway): void {
    if (message.type === 'lose') return this.forget(message.visit)?.lose();
    if (message.type === 'end') return this.forget(message.visit)?.end(message.farewell);
    if (message.type === 'send') {
      const payload = message.name === 'f' ? [Buffer.from(message.payload[0] as string, 'base64')] : message.payload;
      return this.links.get(message.visit)?.send(message.name, ...(payload as Parameters<ServerMessages['u']>));
    }
    const call = this.calls.get(message.call);
    this.calls.delete(message.call);
    if (message.type === 'reply') call?.done(message);
    else call?.fail(new ServiceError(message.code, message.reason, { isInDoubt: message.isInDoubt }));
  }

  private abandon(): void {
    this.confirm?.(unreachable(false));
    for (const { fail } of this.calls.values()) fail(unreachable(true));
    this.calls.clear();
    for (const visit of [...this.links.keys()]) this.forget(visit)?.lose();
  }
}
