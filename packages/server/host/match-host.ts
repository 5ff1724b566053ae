import type { PaceRequest } from 'tilewright/engine';
import { refusal, type WireRefusal } from '#engine';
import { restarting } from '../errors.js';
import { Queue } from '../queue.js';
import { FencedOut } from '../store/fence.js';
import type { MatchRecord } from '../store/records.js';
import type { Link } from './audience.js';
import { gameOf, type Context } from './context.js';
import type { Desk, IncomingCommand, Verdict } from './desk.js';
import type { LiveMatch } from './live-match.js';
import { seatOf } from './seats.js';
import { StoredMatch, type Run } from './stored-match.js';
import { Ticker } from './ticker.js';
import { TurnTimer } from './turn-timer.js';

const CHAT_LINES_AT_WELCOME = 100;
const WAIT_FOR_OTHERS_MS = 1500;

/** The one writer of a match: joins, commands, chat, clocks, ticks and bots all pass through its queue. */
export class MatchHost implements Desk {
  readonly stored: StoredMatch;
  /** In uptime. */
  lastUsed: number;
  private readonly queue = new Queue(() => this.pulse.schedule());
  /** Only in real time. */
  private readonly ticker: Ticker | undefined;
  /** What runs the match when no player does. */
  private readonly pulse: Ticker | TurnTimer;

  constructor(
    private readonly context: Context,
    record: MatchRecord,
    live: LiveMatch | undefined,
    private readonly onRetired: () => void,
  ) {
    this.stored = new StoredMatch(context, record, live, () => this.retire());
    const { game } = gameOf(context, record);
    const run: Run = (task) => this.run(task);
    this.ticker = record.pace ? new Ticker(context, this.stored, game, run) : undefined;
    this.pulse = this.ticker ?? new TurnTimer(context, this.stored, run);
    this.lastUsed = context.uptime.now();
    this.pulse.schedule();
  }

  get isBusy(): boolean {
    return !this.queue.isIdle;
  }

  /** Runs a task when all earlier ones are done. */
  run<T>(task: (stored: StoredMatch) => T | Promise<T>): Promise<T> {
    if (this.context.draining) return Promise.reject(restarting());
    this.lastUsed = this.context.uptime.now();
    return this.queue.run(() => {
      this.context.ownership.verify();
      if (this.stored.isRetired) throw new FencedOut();
      return task(this.stored);
    });
  }

  attach(link: Link): Promise<void> {
    return this.run(async (stored) => {
      const { token, resume } = link.hello;
      const seat = token === undefined ? null : seatOf(stored.record.seats, token);
      const live = await stored.open();
      const chat = await this.context.store.chat(stored.record.id, CHAT_LINES_AT_WELCOME);
      if (!link.isOpen) return;
      if (stored.isRetired) throw new FencedOut();
      stored.audience.add(link, seat);
      if (seat !== null) stored.awaited.delete(seat);
      if (seat !== null && stored.awaited.size > 0 && this.context.settings.redis) this.stopWaitingSoon();
      const { info } = stored;
      stored.audience.welcome(link, live, info, chat, resume);
      if (seat === null) stored.announceSpectators();
      else stored.audience.broadcast('info', [info], link);
    });
  }

  detach(link: Link): void {
    this.lastUsed = this.context.uptime.now();
    const { audience, awaited, humans } = this.stored;
    const seat = audience.seatOf(link);
    if (!audience.remove(link) || this.context.draining) return;
    if (typeof seat === 'number') {
      // It is no fault of the player's, so the battle does not go on without them.
      if (this.ticker && this.context.outage() === 'Redis' && humans.includes(seat)) awaited.add(seat);
      this.stored.announce();
    } else this.stored.announceSpectators();
    this.ticker?.schedule();
  }

  command(link: Link, { id, since, command, answer }: IncomingCommand): Promise<void> {
    const { metrics } = this.context;
    const refuse = ({ code, reason }: WireRefusal): void => {
      answer(refusal(code, reason));
      metrics.countCommand(code);
    };
    return this.run(async (stored) => {
      await this.context.pacer.turnOf(stored.record.id);
      const seat = stored.audience.seatOf(link);
      // Between owners, a repeat of a command that has counted can come before its seat does.
      if (stored.isRetired || (seat === undefined && this.context.store.database.isShared)) throw new FencedOut();
      if (seat === undefined) return refuse(refusal('unavailable', 'This connection has lost its seat.'));
      if (seat === null) return refuse(refusal('spectator', 'You are watching this match.'));
      const live = stored.live ?? (await stored.open());
      const { record } = stored;
      if (record.status === 'waiting')
        return refuse(refusal('notStarted', 'The match starts when every seat is taken.'));

      const commandId = `${seat}:${id}`;
      const mayBeOlder = since < record.seq && !live.remembers(since, record.seq);
      const seq =
        live.seqOf(commandId) ??
        (mayBeOlder ? await this.context.store.seqOfCommand(record.id, commandId, since) : undefined);
      if (seq !== undefined) {
        answer({ ok: true, seq });
        return metrics.countCommand('repeat');
      }

      const result = live.match.submit(seat, command);
      if (result.ok) {
        stored.logFailedOrders(result.failures);
        await stored.commit(live, commandId, { link, answer });
        return metrics.countCommand('stored');
      }
      if (result.code !== 'ruleFailed') return refuse(result);
      // What a rule threw may name a secret, so only the log gets it.
      this.context.log.error({ matchId: record.id, seat, err: result.cause }, 'a rule failed');
      return refuse(refusal('ruleFailed', "The game's rules failed on that command, so nothing has changed."));
    });
  }

  say(link: Link, text: string): Promise<Verdict> {
    return this.run(async ({ audience, record }) => {
      const seat = audience.seatOf(link);
      if (typeof seat !== 'number') return refusal('spectator', 'Only players can chat.');
      const line = await this.context.store.addChat(record, { seat, name: record.seats[seat].name ?? '', text });
      audience.broadcast('chat', [line]);
      return { ok: true };
    });
  }

  setPace(link: Link, request: PaceRequest): Promise<Verdict> {
    return this.run(({ audience }) => {
      const seat = audience.seatOf(link);
      if (!this.ticker) return refusal('illegal', 'A match in turns has no pace.');
      return typeof seat === 'number'
        ? this.ticker.setPace(seat, request)
        : refusal('spectator', 'You are watching this match.');
    });
  }

  /** Whether an idle match can leave memory now. If not, this sees to it that it can next time. */
  prepareToRest(): boolean {
    const { ticker } = this;
    if (!ticker?.needsKeyframe) return true;
    void this.queue.run(() => ticker.leaveKeyframe());
    return false;
  }

  async stop(): Promise<void> {
    await this.queue.drained();
    await this.pulse.stop();
  }

  /** Gives the match up at once, with nothing stored. Its clients go on to its next owner. */
  retire(): void {
    const { stored } = this;
    stored.isRetired = true;
    stored.live = undefined;
    this.pulse.schedule();
    this.onRetired();
    stored.audience.disband();
  }

  /** In a cluster the others have had a whole lease to find another node, so those who are back do not wait long. */
  private stopWaitingSoon(): void {
    const goOn = (stored: StoredMatch): void => {
      if (stored.awaited.size === 0 || this.context.outage() === 'Redis') return;
      stored.awaited.clear();
      stored.announce();
    };
    setTimeout(() => void this.run(goOn).catch(() => undefined), WAIT_FOR_OTHERS_MS).unref();
  }
}
