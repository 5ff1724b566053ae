import type { Farewell } from 'tilewright/engine';
import type { Hello, ServerMessages } from '#engine';
import { isBusy, ServiceError } from '../errors.js';
import type { Link } from '../host/audience.js';
import type { Context } from '../host/context.js';
import type { Desk } from '../host/desk.js';
import type { Hosts } from '../host/hosts.js';
import type { Router } from '../host/router.js';
import { FencedOut } from '../store/fence.js';
import type { Bus } from './bus.js';
import { Line } from './line.js';
import { failureOf, type Request, type ToGateway, type ToOwner } from './messages.js';

/** A client whose socket is on another node. */
class Guest implements Link {
  desk: Desk | undefined;
  isOpen = true;

  constructor(
    readonly hello: Hello,
    private readonly visit: number,
    private readonly line: Line<ToGateway, ToOwner>,
    private readonly onGone: () => void,
  ) {}

  send<Name extends keyof ServerMessages>(name: Name, ...given: Parameters<ServerMessages[Name]>): void {
    const payload = name === 'f' ? [Buffer.from(given[0] as Uint8Array).toString('base64')] : given;
    this.line.send({ type: 'send', visit: this.visit, name, payload });
  }

  end(farewell: Farewell): void {
    this.line.send({ type: 'end', visit: this.visit, farewell });
    this.leave();
  }

  lose(): void {
    this.line.send({ type: 'lose', visit: this.visit });
    this.leave();
  }

  leave(): void {
    this.isOpen = false;
    this.onGone();
    this.desk?.detach(this);
  }
}

/** An owner's end of a line: all clients and requests of one other node. It serves its own matches, and forwards nothing. */
export class Guests {
  readonly line: Line<ToGateway, ToOwner>;
  private readonly guests = new Map<number, Guest>();

  constructor(
    private readonly services: { readonly context: Context; readonly hosts: Hosts; readonly router: Router },
    bus: Bus,
    { gateway, line }: { gateway: string; line: string },
    onClosed: () => void,
  ) {
    this.line = new Line(
      bus,
      gateway,
      { from: services.context.node, line, to: 'gateway' },
      {
        receive: (message) => this.receive(message),
        closed: () => (onClosed(), this.guests.forEach((guest) => guest.leave())),
      },
    );
    this.line.send();
  }

  private receive(message: ToOwner): void {
    if (message.type === 'detach') return this.guests.get(message.visit)?.leave();
    const { call } = message;
    const reply = (result?: unknown, legal?: string): void => this.line.send({ type: 'reply', call, result, legal });
    this.serve(message, reply).catch((err: unknown) => {
      if (!(err instanceof ServiceError) || (err.cause && !isBusy(err)))
        this.services.context.log.error({ err }, "another node's request failed");
      this.line.send(failureOf(call, err));
    });
  }

  private async serve(request: Request, reply: (result?: unknown, legal?: string) => void): Promise<void> {
    const { hosts, router } = this.services;
    if (request.type === 'errand') return reply(await router.errandHere(request.id, request.name, request.request));
    if (request.type === 'attach') {
      const { visit, hello } = request;
      const guest = new Guest(hello, visit, this.line, () => this.guests.delete(visit));
      this.guests.set(visit, guest);
      return reply(await hosts.use(hello.matchId, (host) => (guest.desk = host).attach(guest)));
    }
    const guest = this.guests.get(request.visit);
    if (!guest?.desk) throw new FencedOut();
    if (request.type === 'command') {
      let isAnswered = false;
      await guest.desk.command(guest, { ...request, answer: (...answer) => ((isAnswered = true), reply(...answer)) });
      if (isAnswered) return;
      throw new ServiceError('busy', 'The client left while its command was being stored.', { isInDoubt: true });
    }
    reply(
      await (request.type === 'say' ? guest.desk.say(guest, request.text) : guest.desk.setPace(guest, request.request)),
    );
  }
}
