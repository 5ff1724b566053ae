import type { Match, PaceRequest, SubmitResult } from 'tilewright/engine';
import { refusal, type WireRefusal } from '#engine';
import { isBusy, restarting } from '../errors.js';
import { Queue } from '../queue.js';
import { FencedOut } from '../store/fence.js';
import type { MatchRecord } from '../store/records.js';
import type { Link } from './audience.js';
import { deadlines } from './clocks.js';
import type { Context } from './context.js';
import type { Desk, IncomingCommand, Verdict } from './desk.js';
import type { LiveMatch } from './live-match.js';
import { gameOf } from './open-match.js';
import { seatOf } from './seats.js';
import { StoredMatch } from './stored-match.js';
import { Ticker } from './ticker.js';
import { TurnBots } from './turn-bots.js';

const CHAT_LINES_AT_WELCOME = 100;
/** A bot's view is built and its command run on the main thread. They get at most one part in this many of it. */
const REST_FACTOR = 20;
const WAIT_FOR_OTHERS_MS = 1500;
const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 60_000;
/** The most that setTimeout takes. */
const LONGEST_TIMER_MS = 0x7fffffff;

/** The one writer of a match: joins, commands, chat, clocks, ticks and bots all pass through its queue. */
export class MatchHost implements Desk {
  readonly stored: StoredMatch;
  /** In uptime. */
  lastUsed: number;
  private readonly queue = new Queue(() => this.schedule());
  /** Only in real time. */
  private readonly ticker: Ticker | undefined;
  private bots: TurnBots | undefined;
  private timer: NodeJS.Timeout | undefined;
  private timerDueAt: number | null = null;
  private restsUntil = 0;
  private retryMs = FIRST_RETRY_MS;

  constructor(
    private readonly context: Context,
    record: MatchRecord,
    live: LiveMatch | undefined,
    private readonly onRetired: () => void,
  ) {
    this.stored = new StoredMatch(context, record, live, () => this.retire());
    const { game } = gameOf(context, record);
    this.ticker = record.pace ? new Ticker(context, this.stored, game, (task) => this.run(task)) : undefined;
    this.lastUsed = context.uptime.now();
    this.schedule();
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
      stored.audience.broadcast('info', [info], link);
    });
  }

  detach(link: Link): void {
    this.lastUsed = this.context.uptime.now();
    const { audience, awaited, humans } = this.stored;
    const seat = audience.seatOf(link) ?? -1;
    if (!audience.remove(link) || this.context.draining) return;
    // It is no fault of the player's, so the battle does not go on without them.
    if (this.ticker && this.context.outage() === 'Redis' && humans.includes(seat)) awaited.add(seat);
    this.stored.announce();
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
        this.logFailures(result.failures);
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

  async stop(): Promise<void> {
    await this.queue.drained();
    await this.ticker?.stop();
    clearTimeout(this.timer);
  }

  /** Gives the match up at once, with nothing stored. Its clients go on to its next owner. */
  retire(): void {
    const { stored } = this;
    stored.isRetired = true;
    stored.live = undefined;
    clearTimeout(this.timer);
    this.ticker?.schedule();
    this.onRetired();
    stored.audience.disband();
  }

  /** In a cluster the others have had a whole lease to find another node, so those who are back do not wait long. */
  private stopWaitingSoon(): void {
    const goOn = ({ awaited }: StoredMatch): void =>
      void (awaited.size > 0 && (awaited.clear(), this.stored.announce()));
    setTimeout(() => void this.run(goOn).catch(() => undefined), WAIT_FOR_OTHERS_MS).unref();
  }

  private logFailures(failures: readonly unknown[] | undefined): void {
    failures?.forEach((err) =>
      this.context.log.error({ matchId: this.stored.record.id, err }, 'a sealed order failed'),
    );
  }

  private schedule(): void {
    if (this.ticker) return this.ticker.schedule();
    const { record, inDoubt, audience } = this.stored;
    // A write that was never confirmed may have counted, and its sender may not come back to ask.
    const dueAt = inDoubt && audience.size > 0 && this.context.store.database.isShared ? 0 : record.dueAt;
    if (dueAt === this.timerDueAt) return;
    this.timerDueAt = dueAt;
    clearTimeout(this.timer);
    if (dueAt !== null) this.wakeIn(Math.max(dueAt - this.context.uptime.now(), this.restsUntil - performance.now()));
  }

  private wakeIn(ms: number): void {
    clearTimeout(this.timer);
    if (this.stored.isRetired) return;
    this.timer = setTimeout(() => this.wake(), Math.min(Math.max(0, ms), LONGEST_TIMER_MS)).unref();
  }

  /** Runs what the match is waiting for, if that is no player: a clock that has run out, or a bot's command. */
  private actWhenDue(match: Match): SubmitResult | undefined {
    const { context, stored } = this;
    const { clocks } = stored.record;
    const late = clocks ? deadlines(clocks).findIndex((deadline) => deadline <= context.uptime.now()) : -1;
    if (clocks && late >= 0) return match.timeOut(late, clocks.seats[late].timeouts + 1);
    this.bots ??= new TurnBots(context, stored, () => this.wakeIn(this.restsUntil - performance.now()));
    return this.bots.act(match);
  }

  private wake(): void {
    const { uptime, log } = this.context;
    this.run(async (stored) => {
      await stored.refresh();
      // The match may have ended while its bot was thinking.
      if (stored.record.dueAt === null) return void (this.timerDueAt = null);
      const live = await stored.open();
      const { dueAt } = stored.record;
      if (dueAt === null || dueAt > uptime.now()) return void (this.timerDueAt = null);
      const startedAt = performance.now();
      const result = this.actWhenDue(live.match);
      this.restsUntil = startedAt + (performance.now() - startedAt) * REST_FACTOR;
      if (!result) return;
      if (!result.ok) throw new Error(result.reason, { cause: result.cause });
      this.logFailures(result.failures);
      await stored.commit(live, null);
      this.timerDueAt = null;
      this.retryMs = FIRST_RETRY_MS;
    }).catch((error: unknown) => {
      if (this.context.draining || this.stored.isRetired) return;
      log.error({ matchId: this.stored.record.id, err: error }, 'a bot or a clock could not act');
      this.wakeIn(this.retryMs);
      this.retryMs =
        isBusy(error) && this.context.store.database.isShared
          ? FIRST_RETRY_MS
          : Math.min(this.retryMs * 2, LONGEST_RETRY_MS);
    });
  }
}
