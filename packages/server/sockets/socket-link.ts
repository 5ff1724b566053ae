import type { Socket } from 'socket.io';
import {
  MAX_COMMANDS_PER_SECOND,
  refusal,
  refuseOversized,
  type CommandAnswer,
  type Farewell,
  type Hello,
  type ServerMessages,
  type WireRefusal,
} from 'tilewright/engine';
import { z } from 'zod';
import { ServiceError } from '../errors.js';
import type { Link } from '../host/audience.js';
import type { Context } from '../host/context.js';
import type { MatchHost } from '../host/match-host.js';
import { chatText, explain, paceRequest } from '../http/schemas.js';
import { Allowance } from './allowance.js';

const CHAT_BURST = 10;
const CHAT_PER_SECOND = 1;
/** Unanswered messages of one connection. It bounds the match's queue even without rate limits. */
const MAX_IN_FLIGHT = 256;
const RESTART_RETRY_MS = 500;

const COMMAND_LIMIT = `${MAX_COMMANDS_PER_SECOND} commands a second (MAX_COMMANDS_PER_SECOND)`;

const commandId = z.string().regex(/^[\w-]{1,40}$/);
const knownSeq = z.int().min(0).max(0x7fffffff);

type Answer = (answer: CommandAnswer | { ok: true }, legal?: string) => void;

/** One client's socket: checks what comes in, and hands it to the match's host. */
export class SocketLink implements Link {
  private readonly commands = new Allowance(MAX_COMMANDS_PER_SECOND, MAX_COMMANDS_PER_SECOND);
  private readonly chat = new Allowance(CHAT_BURST, CHAT_PER_SECOND);
  private inFlight = 0;

  constructor(
    private readonly context: Context,
    private readonly socket: Socket,
    readonly hello: Hello,
    private readonly host: MatchHost,
  ) {
    socket.onAny((name: unknown, ...args: unknown[]) => this.receive(name, args));
    socket.on('disconnect', () => host.detach(this));
  }

  get isOpen(): boolean {
    return this.socket.connected;
  }

  send<Name extends keyof ServerMessages>(name: Name, ...payload: Parameters<ServerMessages[Name]>): void {
    this.socket.emit<string>(name, ...payload);
  }

  end(farewell: Farewell): void {
    this.send('farewell', farewell);
    this.socket.disconnect(true);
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
    this.track(this.host.command(this, { id, since, command, answer }), answer, (result) =>
      metrics.countCommand(result ?? 'unavailable'),
    );
  }

  private say(text: unknown, answer: Answer): void {
    const refused = this.refuseHaste(this.chat, `${CHAT_PER_SECOND} line of chat a second`);
    if (refused) return answer(refused);
    const parsed = chatText.safeParse(text);
    if (parsed.error) return answer(refusal('malformed', explain(parsed.error, 'A chat line')));
    this.track(this.host.say(this, parsed.data).then(answer), answer);
  }

  private setPace(request: unknown, answer: Answer): void {
    const refused = this.refuseHaste(this.chat, `${CHAT_PER_SECOND} change of pace a second`);
    if (refused) return answer(refused);
    const parsed = paceRequest.safeParse(request);
    if (parsed.error) return answer(refusal('malformed', explain(parsed.error, 'The pace')));
    this.track(this.host.setPace(this, parsed.data).then(answer), answer);
  }

  private refuseHaste(allowance: Allowance, limit: string): WireRefusal | undefined {
    if (this.inFlight >= MAX_IN_FLIGHT)
      return refusal('rateLimited', `${MAX_IN_FLIGHT} messages are still unanswered.`);
    const retryAfter = this.context.settings.rateLimit ? allowance.take() : 0;
    return retryAfter > 0 ? { ...refusal('rateLimited', `Slow down: the limit is ${limit}.`), retryAfter } : undefined;
  }

  /** Sees to it that the sender gets an answer even when the work fails. */
  private track<T>(work: Promise<T>, answer: Answer, done?: (result: T | undefined) => void): void {
    this.inFlight++;
    const finish = (result?: T): void => {
      this.inFlight--;
      done?.(result);
    };
    work.then(finish, (error: unknown) => {
      const { draining, log } = this.context;
      const refused = refusal(
        'unavailable',
        error instanceof ServiceError ? error.message : 'The server failed on that.',
      );
      if (!draining) log.error({ matchId: this.hello.matchId, err: error }, 'a message failed');
      answer(draining ? { ...refused, retryAfter: RESTART_RETRY_MS } : refused);
      finish();
    });
  }
}
