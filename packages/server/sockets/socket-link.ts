import type { Socket } from 'socket.io';
import { MAX_COMMANDS_PER_SECOND } from 'tilewright/engine';
import { refusal, refuseOversized, type CommandAnswer, type Hello, type WireRefusal } from '#engine';
import { z } from 'zod';
import { isBusy, ServiceError } from '../errors.js';
import type { Link } from '../host/audience.js';
import type { Context } from '../host/context.js';
import type { Desk } from '../host/desk.js';
import type { Router } from '../host/router.js';
import { chatText, explain, paceRequest } from '../http/schemas.js';
import { FencedOut } from '../store/fence.js';
import { Allowance } from './allowance.js';
import { Berth } from './berth.js';

const CHAT_BURST = 10;
const CHAT_PER_SECOND = 1;
/** Unanswered messages of one connection. It bounds the match's queue even without rate limits. */
const MAX_IN_FLIGHT = 256;
const RETRY_MS = 250;

const COMMAND_LIMIT = `${MAX_COMMANDS_PER_SECOND} commands a second (MAX_COMMANDS_PER_SECOND)`;

const commandId = z.string().regex(/^[\w-]{1,40}$/);
const knownSeq = z.int().min(0).max(0x7fffffff);

type Answer = (answer: CommandAnswer | { ok: true }, legal?: string) => void;

/** One client's socket: checks what comes in, hands it to the match's desk, and sees to it that it is answered. */
export class SocketLink {
  private readonly commands = new Allowance(MAX_COMMANDS_PER_SECOND, MAX_COMMANDS_PER_SECOND);
  private readonly chat = new Allowance(CHAT_BURST, CHAT_PER_SECOND);
  private readonly berth: Berth;
  private readonly unanswered = new Set<Answer>();

  constructor(
    private readonly context: Context,
    router: Router,
    socket: Socket,
    private readonly hello: Hello,
  ) {
    this.berth = new Berth(context, router, socket, hello, () => this.loseAnswers());
    socket.onAny((name: unknown, ...args: unknown[]) => this.receive(name, args));
  }

  open(): Promise<void> {
    return this.berth.open();
  }

  private receive(name: unknown, args: unknown[]): void {
    const acknowledge = args.pop();
    // Nothing could be told to the sender, so nothing is done for it.
    if (typeof acknowledge !== 'function') return;
    const reply = acknowledge as Answer;
    const answer: Answer = (result, legal) => (legal === undefined ? reply(result) : reply(result, legal));
    if (name === 'c') this.command(args, answer);
    else if (name === 'say') this.say(args[0], answer);
    else if (name === 'pace') this.setPace(args[0], answer);
    else answer(refusal('malformed', 'There is no such message.'));
  }

  private command([id, since, command]: unknown[], answer: Answer): void {
    const { metrics } = this.context;
    const refused = this.refuseHaste(this.commands, COMMAND_LIMIT) ?? refuseOversized(command);
    if (refused || !commandId.validate(id) || !knownSeq.validate(since)) {
      const result = refused ?? refusal('malformed', 'A command comes after its id and the last known seq.');
      metrics.countCommand(result.code);
      return answer(result);
    }
    this.track(
      answer,
      (desk, link, once) => desk.command(link, { id, since, command, answer: once }),
      () => metrics.countCommand('unavailable'),
    );
  }

  private say(text: unknown, answer: Answer): void {
    const refused = this.refuseHaste(this.chat, `${CHAT_PER_SECOND} line of chat a second`);
    if (refused) return answer(refused);
    const parsed = chatText.safeParse(text);
    if (parsed.error) return answer(refusal('malformed', explain(parsed.error, 'A chat line')));
    this.track(answer, (desk, link, once) => desk.say(link, parsed.data).then(once));
  }

  private setPace(request: unknown, answer: Answer): void {
    const refused = this.refuseHaste(this.chat, `${CHAT_PER_SECOND} change of pace a second`);
    if (refused) return answer(refused);
    const parsed = paceRequest.safeParse(request);
    if (parsed.error) return answer(refusal('malformed', explain(parsed.error, 'The pace')));
    this.track(answer, (desk, link, once) => desk.setPace(link, parsed.data).then(once));
  }

  private refuseHaste(allowance: Allowance, limit: string): WireRefusal | undefined {
    if (this.unanswered.size >= MAX_IN_FLIGHT)
      return refusal('rateLimited', `${MAX_IN_FLIGHT} messages are still unanswered.`);
    const retryAfter = this.context.settings.rateLimit ? allowance.take() : 0;
    return retryAfter > 0 ? { ...refusal('rateLimited', `Slow down: the limit is ${limit}.`), retryAfter } : undefined;
  }

  private track(
    answer: Answer,
    work: (desk: Desk, link: Link, answerOnce: Answer) => Promise<void>,
    onFailed?: () => void,
  ): void {
    const { context, unanswered } = this;
    const once: Answer = (result, legal) => void (unanswered.delete(answer) && answer(result, legal));
    const { desk, visit } = this.berth.current ?? {};
    unanswered.add(answer);
    (desk && visit ? work(desk, visit, once) : Promise.reject(new FencedOut())).catch((error: unknown) => {
      // An outage is logged once, and not for each of its refusals.
      if (!this.mayPass(error)) context.log.error({ matchId: this.hello.matchId, err: error }, 'a message failed');
      onFailed?.();
      once(this.refusalFor(error));
    });
  }

  /** Whatever the last owner had not answered may or may not have counted. Sending it again settles that. */
  private loseAnswers(): void {
    const lost = new ServiceError('busy', 'The match is moving to another server.', { isInDoubt: true });
    for (const answer of this.unanswered) answer(this.refusalFor(lost));
    this.unanswered.clear();
  }

  private mayPass(error: unknown): error is ServiceError {
    return isBusy(error) && (this.context.draining || this.context.store.database.isShared);
  }

  private refusalFor(error: unknown): WireRefusal {
    if (!this.mayPass(error))
      return refusal('unavailable', error instanceof ServiceError ? error.message : 'The server failed on that.');
    const outage = this.context.outage();
    return {
      ...refusal('unavailable', outage ? `${outage} does not answer just now. Try again.` : error.message),
      retryAfter: RETRY_MS,
      ...(error.isInDoubt && { inDoubt: true }),
      ...(outage && { outage: true }),
    };
  }
}
