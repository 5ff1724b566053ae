import type { MatchInfo } from 'tilewright/engine';
import { TIME_OUT } from '#engine';
import { FencedOut } from '../store/fence.js';
import { Elsewhere } from '../store/ownership.js';
import { advanced, type MatchRecord, type Progress, type SeatRecord } from '../store/records.js';
import { Audience, type Sender } from './audience.js';
import { advanceClocks, deadlines, haveSwitched, type Cause } from './clocks.js';
import { gameOf, type Context } from './context.js';
import { infoOf } from './info.js';
import type { LiveMatch } from './live-match.js';
import { openMatch } from './open-match.js';
import { TickMatch } from './tick-match.js';
import type { TurnMatch } from './turn-match.js';

/** So opening a match never takes more steps than this. */
const STEPS_PER_SNAPSHOT = 200;
const UNWATCHED_BOT_DELAY_MS = 10;
const SPECTATOR_NEWS_MS = 100;

/** Puts a task in the queue of the match's host. */
export type Run = (task: () => Promise<void>) => Promise<void>;

/**
 * A match, its record and its clients, kept equal: each change is stored first and told second. It does one thing at
 * a time only because its host calls it so.
 */
export class StoredMatch {
  readonly audience: Audience;
  /** In real time: those who were there when the match was last in memory, and whom it waits for. */
  readonly awaited: Set<number>;
  /** After a failed write, nobody knows for sure what the database holds. */
  inDoubt = false;
  /** Set once this server has given the match up. */
  isRetired = false;
  private spectatorNews: NodeJS.Timeout | undefined;

  constructor(
    private readonly context: Context,
    /** Always what is on disk. */
    public record: MatchRecord,
    /** Undefined while the match is out of memory. */
    public live: LiveMatch | undefined,
    private readonly onElsewhere: () => void,
  ) {
    this.audience = new Audience(context);
    this.awaited = new Set(record.pace?.present.filter((seat) => record.active.includes(seat)));
  }

  /** The seats of the people who are still in. */
  get humans(): number[] {
    const { active, seats } = this.record;
    return active.filter((seat) => seats[seat].kind === 'human');
  }

  /** Whether it is a match in real time whose ticks are to run. */
  get isRunning(): boolean {
    const { humans, record, audience, awaited } = this;
    if (record.status !== 'running' || record.pace?.pausedBy !== null || awaited.size > 0) return false;
    return humans.length === 0 || humans.some((seat) => audience.isConnected(seat));
  }

  get info(): MatchInfo {
    return infoOf(this.record, this.context.uptime.now(), this);
  }

  async open(): Promise<LiveMatch> {
    if (this.live) return this.live;
    if (this.isRetired) throw new FencedOut();
    const { store } = this.context;
    const stored = this.inDoubt ? await this.reclaim() : this.record;
    const live = await openMatch(this.context, stored);
    const { version } = live.match.game;
    const isAhead = stored.seq !== this.record.seq || stored.status !== this.record.status;
    if (stored.version !== version) await store.updateMatch({ ...stored, version });
    this.record = { ...stored, version };
    this.live = live;
    this.inDoubt = false;
    if (live instanceof TickMatch && stored.status === 'running') await this.storeStanding(live);
    if (isAhead || live instanceof TickMatch) this.audience.welcomeAgain(live, this.info);
    return live;
  }

  /** Rolls the match back by dropping it: its next use opens it from the database. */
  forget(): void {
    this.live = undefined;
    this.inDoubt = true;
  }

  /** Makes sure that the record is what the database holds. */
  async refresh(): Promise<void> {
    if (this.inDoubt) await this.open();
  }

  async update(changes: Partial<MatchRecord>): Promise<void> {
    const record = { ...this.record, ...changes };
    await this.context.store.updateMatch(record).catch((error: unknown) => this.doubt(error));
    this.record = record;
  }

  /** Seats the players, and starts the match once every seat is filled. */
  async seat(seats: readonly SeatRecord[]): Promise<void> {
    if (this.record.status !== 'waiting' || seats.some(({ name }) => name === null)) {
      await this.update({ seats });
      return this.announce();
    }
    const live = await this.open();
    await this.context.store
      .saveSnapshot(this.record, 0, live.match.save(), true)
      .catch((error: unknown) => this.doubt(error));
    const progress = this.progress(live, 0, seats);
    await this.update({ ...advanced(this.record, progress), seats });
    this.audience.welcomeAgain(live, this.info);
  }

  logFailedOrders(failures: readonly unknown[] = []): void {
    for (const err of failures) this.context.log.error({ matchId: this.record.id, err }, 'a sealed order failed');
  }

  announce(): void {
    if (this.audience.size > 0) this.audience.broadcast('info', [this.info]);
  }

  /** A crowd that comes or goes is told of once, or each of 200 would hear of every other. */
  announceSpectators(): void {
    this.spectatorNews ??= setTimeout(() => {
      this.spectatorNews = undefined;
      this.announce();
    }, SPECTATOR_NEWS_MS).unref();
  }

  /** Stores the command that has just run, then tells of it. If the write fails, the command is forgotten. */
  async commit(live: LiveMatch, commandId: string | null, sender?: Sender): Promise<void> {
    const { store } = this.context;
    const before = this.record;
    const step = live.lastStep;
    const cause = { seat: step.seat, timedOut: step.command.type === TIME_OUT };
    const progress = this.progress(live, before.seq + 1, before.seats, cause);
    try {
      await store.steps.append(before, commandId, step, progress);
    } catch (error) {
      this.doubt(error);
    }

    this.record = advanced(before, progress);
    if (live instanceof TickMatch) {
      live.commit(progress.seq, commandId);
      if (progress.outcome) await this.keyframe(live);
      this.audience.stream(live, progress.seq, sender);
      if (progress.active.length !== before.active.length) this.announce();
    } else {
      this.audience.tell(live.commit(progress.seq, commandId), live, sender);
      if (progress.outcome || haveSwitched(before.clocks, progress.clocks)) this.announce();
      if (!progress.outcome && progress.seq - live.snapshotSeq >= STEPS_PER_SNAPSHOT) await this.snapshot(live);
    }
    if (progress.outcome) this.live = undefined;
  }

  /** Tells of the tick that has just run. If that has put a seat out or ended the match, it is stored first. */
  async tellTick(live: TickMatch): Promise<void> {
    live.isKeyframed = false;
    const hasChanged = await this.storeStanding(live);
    this.audience.stream(live, this.record.seq);
    if (hasChanged) this.announce();
    if (live.match.outcome) this.live = undefined;
  }

  /** The commands are stored without it, so its failure stops nothing. */
  async keyframe(live: TickMatch): Promise<void> {
    live.keyframeTick = live.match.tick;
    await this.storeKeyframe(live).catch((err: unknown) =>
      this.context.log.warn({ matchId: this.record.id, err }, 'keyframe not stored'),
    );
  }

  private async storeKeyframe(live: TickMatch): Promise<void> {
    await this.context.store.keyframes.add(this.record, { seq: this.record.seq, save: live.match.save() });
    live.isKeyframed = true;
  }

  private async storeStanding(live: TickMatch): Promise<boolean> {
    const { record } = this;
    if (live.match.turn.active.length === record.active.length) return false;
    await this.storeKeyframe(live).catch((error: unknown) => this.doubt(error));
    await this.update(advanced(record, this.progress(live, record.seq, record.seats)));
    return true;
  }

  /** A snapshot only saves time, so one that fails is tried again after the next command. */
  private async snapshot(live: TurnMatch): Promise<void> {
    const { id, seq } = this.record;
    try {
      await this.context.store.saveSnapshot(this.record, seq, live.match.save(), false);
      live.snapshotSeq = seq;
    } catch (error) {
      this.context.log.warn({ matchId: id, err: error }, 'snapshot not stored');
    }
  }

  private progress({ match }: LiveMatch, seq: number, seats: readonly SeatRecord[], cause?: Cause): Progress {
    const { uptime, settings } = this.context;
    const now = uptime.now();
    const { active } = match.turn;
    if (this.record.pace) {
      // Once only bots are left, the match runs without anyone asking for it.
      const runsAlone = active.length > 0 && active.every((seat) => seats[seat].kind === 'bot');
      return { seq, active, outcome: match.outcome, clocks: null, dueAt: runsAlone ? 0 : null };
    }
    const clocks = this.record.clocks && advanceClocks(this.record.clocks, match, seats, now, cause);
    const botDelay = this.audience.size > 0 ? settings.botDelayMs : UNWATCHED_BOT_DELAY_MS;
    const botDue = active.some((seat) => seats[seat].kind === 'bot') ? now + botDelay : Infinity;
    const dueAt = clocks ? Math.min(botDue, ...deadlines(clocks)) : botDue;
    return { seq, active, outcome: match.outcome, clocks, dueAt: dueAt === Infinity ? null : Math.ceil(dueAt) };
  }

  /** Under a new term, which also keeps out a write of its own that is still on its way. */
  private async reclaim(): Promise<MatchRecord> {
    try {
      return await this.context.ownership.claim(this.record.id, (record) => gameOf(this.context, record));
    } catch (error) {
      if (error instanceof Elsewhere) this.onElsewhere();
      throw error;
    }
  }

  private doubt(error: unknown): never {
    this.forget();
    throw error;
  }
}
