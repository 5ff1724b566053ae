import { TIME_OUT, type MatchInfo } from 'tilewright/engine';
import { advanced, type MatchRecord, type Progress, type SeatRecord } from '../store/records.js';
import { Audience, type Sender } from './audience.js';
import { advanceClocks, deadlines, haveSwitched, type Cause } from './clocks.js';
import type { Context } from './context.js';
import { infoOf } from './info.js';
import type { LiveMatch } from './live-match.js';
import { openMatch } from './open-match.js';

/** So opening a match never takes more steps than this. */
const STEPS_PER_SNAPSHOT = 200;
const UNWATCHED_BOT_DELAY_MS = 10;

/**
 * A match, its record and its clients, kept equal: each change is stored first and told second. It does one thing at
 * a time only because its host calls it so.
 */
export class StoredMatch {
  readonly audience: Audience;
  /** After a failed write, nobody knows for sure what the database holds. */
  private inDoubt = false;

  constructor(
    private readonly context: Context,
    /** Always what is on disk. */
    public record: MatchRecord,
    /** Undefined while the match is out of memory. */
    public live?: LiveMatch,
  ) {
    this.audience = new Audience(context);
  }

  get info(): MatchInfo {
    return infoOf(this.record, this.context.uptime.now(), this.audience);
  }

  async open(): Promise<LiveMatch> {
    if (this.live) return this.live;
    const { store } = this.context;
    const stored = this.inDoubt ? await store.match(this.record.id) : this.record;
    const live = await openMatch(this.context, stored);
    const { version } = live.match.game;
    const isAhead = stored.seq !== this.record.seq || stored.status !== this.record.status;
    if (stored.version !== version) await store.updateMatch({ ...stored, version });
    this.record = { ...stored, version };
    this.live = live;
    this.inDoubt = false;
    if (isAhead) this.audience.welcomeAgain(live, this.info);
    return live;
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
    if (seats.some(({ name }) => name === null)) {
      await this.update({ seats });
      return this.announce();
    }
    const live = await this.open();
    await this.context.store.saveSnapshot(this.record.id, 0, live.match.save(), true);
    const progress = this.progress(live, 0, seats);
    await this.update({ ...advanced(this.record, progress), seats });
    this.audience.welcomeAgain(live, this.info);
  }

  announce(): void {
    if (this.audience.size > 0) this.audience.broadcast('info', [this.info]);
  }

  /** Stores the command that has just run, then tells of it. If the write fails, the command is forgotten. */
  async commit(live: LiveMatch, commandId: string | null, sender?: Sender): Promise<void> {
    const { store } = this.context;
    const before = this.record;
    const step = live.lastStep;
    const cause = { seat: step.seat, timedOut: step.command.type === TIME_OUT };
    const progress = this.progress(live, before.seq + 1, before.seats, cause);
    try {
      await store.steps.append(before.id, commandId, step, progress);
    } catch (error) {
      this.doubt(error);
    }

    this.record = advanced(before, progress);
    this.audience.tell(live.commit(progress.seq, commandId), live, sender);
    if (progress.outcome || haveSwitched(before.clocks, progress.clocks)) this.announce();
    if (progress.outcome) this.live = undefined;
    else if (progress.seq - live.snapshotSeq >= STEPS_PER_SNAPSHOT) await this.snapshot(live);
  }

  /** A snapshot only saves time, so one that fails is tried again after the next command. */
  private async snapshot(live: LiveMatch): Promise<void> {
    const { id, seq } = this.record;
    try {
      await this.context.store.saveSnapshot(id, seq, live.match.save(), false);
      live.snapshotSeq = seq;
    } catch (error) {
      this.context.log.warn({ matchId: id, err: error }, 'snapshot not stored');
    }
  }

  private progress({ match }: LiveMatch, seq: number, seats: readonly SeatRecord[], cause?: Cause): Progress {
    const { uptime, settings } = this.context;
    const now = uptime.now();
    const { active } = match.turn;
    const clocks = this.record.clocks && advanceClocks(this.record.clocks, match, seats, now, cause);
    const botDelay = this.audience.size > 0 ? settings.botDelayMs : UNWATCHED_BOT_DELAY_MS;
    const botDue = active.some((seat) => seats[seat].kind === 'bot') ? now + botDelay : Infinity;
    const dueAt = clocks ? Math.min(botDue, ...deadlines(clocks)) : botDue;
    return { seq, active, outcome: match.outcome, clocks, dueAt: dueAt === Infinity ? null : Math.ceil(dueAt) };
  }

  /** Rolls the match back by dropping it: its next use opens it from the database. */
  private doubt(error: unknown): never {
    this.live = undefined;
    this.inDoubt = true;
    throw error;
  }
}
